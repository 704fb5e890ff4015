import { refuse } from "../../src/base/refusal";
import { withUsesLeft } from "../../src/creatures/uses";
import type { Monster } from "../../src/deck/monster";
import { fairDie } from "../../src/dice/fair-die";
import { rollDice } from "../../src/dice/roll";
import { initiativeCard, rechargeCard, savesCard } from "../../src/fights/cards";
import type { Fight, Member } from "../../src/fights/fight";
import { freeTokens, newcomersIn, type Matches } from "../../src/fights/matching";
import { kindOf, labelsOf, memberKey, memberWithKey, presentIn, withMember } from "../../src/fights/members";
import { damageIn, degreeOf } from "../../src/fights/saves";
import { newSeat } from "../../src/fights/seats";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Context, Handler } from "../context";
import { boardOf } from "../creatures/boards";
import { blocksOf } from "../storage/stat-blocks";
import { campaignOf, obstacleToFight, storedFight, wasAnswered } from "./requests";
import { Throws, type Thrown } from "./throws";

/** One whose hit points the GM has typed keeps them. */
function withStartingHealth(member: Member, { choices }: Fight, monster: Monster | undefined): Member {
  const { average, dice } = monster?.health ?? {};
  if (choices.hitPoints !== "rolled" || !dice || member.ownHitPoints || member.health?.current !== average)
    return member;
  const points = Math.max(1, rollDice(dice, fairDie).total);
  return { ...member, health: { current: points, max: points } };
}

/** Gives each that has just rolled its token, or a plain row. */
function seated(context: Context, fight: Fight, campaign: string, chosen: Matches): Fight {
  const [style, { tokens = [], gm } = {}] = [tabletopOf(campaign)?.tokens, boardOf(context, campaign)];
  if (!style || !gm) return fight;
  return presentIn(fight).reduce((all, member) => {
    if (member.seat || member.initiative === undefined) return all;
    const id = chosen[memberKey(member)];
    const token = freeTokens(all, tokens).find((one) => one.id === id);
    if (id && !token)
      refuse(`The token for ${member.name} is no longer free on this page. Look at the list again.`);
    const taken = [...gm.rows, ...all.members.map(({ seat }) => seat)].flatMap((row) => row?.plain ?? []);
    const seat = newSeat(all, member, token && { ...token, scene: gm.scene }, style, taken);
    return withMember(all, memberKey(member), () => ({ ...member, seat }));
  }, fight);
}

export const rollInitiative: Handler<"rollInitiative"> = async (
  context,
  { id, fight: fightId, tokens },
  origin,
) => {
  if (wasAnswered(context, id)) return undefined;
  const before = storedFight(context, fightId);
  const campaign = campaignOf(context, before, origin);
  const obstacle = before.run?.isEnding
    ? "It is still being taken off the table."
    : obstacleToFight(context, before, campaign);
  if (obstacle || !campaign) refuse(obstacle ?? "");
  const throws = new Throws(context, before, await blocksOf(context.store, before));
  const [newcomers, rolls] = [newcomersIn(before), new Map<string, { thrown: Thrown; members: Member[] }>()];
  const members = before.members.map((member) => {
    const key = before.choices.initiative === "kind" ? kindOf(member) : memberKey(member);
    const thrown =
      newcomers.includes(member) && (rolls.get(key)?.thrown ?? throws.roll(member, "initiative"));
    if (!thrown) return member;
    rolls.set(key, { thrown, members: [...(rolls.get(key)?.members ?? []), member] });
    return {
      ...withStartingHealth(member, before, throws.monsterOf(member)),
      initiative: Math.floor(thrown.total),
    };
  });
  const run = before.run ? { ...before.run, hasJoiners: true } : { campaign };
  const fight = seated(context, { ...before, members, run, isOver: undefined }, campaign, tokens);
  const left = [...new Set(newcomersIn(fight).map(({ name }) => name))].join(", ");
  const news = left ? `No stat block gives the initiative of ${left}.` : undefined;
  if (rolls.size === 0) refuse(news ?? "No creature is waiting for its initiative.");
  const labels = labelsOf(fight);
  const rows = [...rolls.values()].map(({ thrown: { total, sum }, members: [first, ...others] }) => {
    const label =
      others.length > 0 ? `${others.length + 1} × ${first?.name}` : labels.get(memberKey(first as Member));
    return { label: label ?? "", total, sum };
  });
  await throws.commit(id, fight, campaign, initiativeCard(rows));
  return news;
};

export const rollSaves: Handler<"rollSaves"> = async (context, request, origin) => {
  const { id, save, difficulty, outcome, isMagic } = request;
  if (wasAnswered(context, id)) return;
  const fight = storedFight(context, request.fight);
  const [throws, labels] = [
    new Throws(context, fight, await blocksOf(context.store, fight)),
    labelsOf(fight),
  ];
  const damage = damageIn(request.damage, fairDie);
  const rows = [...new Set(request.members)].map((key) => {
    const member = memberWithKey(fight, key);
    const monster = throws.monsterOf(member);
    const thrown = throws.roll(
      member,
      "save",
      save,
      isMagic && monster?.hasMagicResistance ? "advantage" : undefined,
    );
    if (!thrown || !monster) refuse(`No stat block gives the ${save} save of ${labels.get(key)}. Untick it.`);
    const { againstMagic, remarks } = monster.saveBonuses;
    const bonus = (isMagic && againstMagic) || 0;
    const total = thrown.total + bonus;
    const degree = thrown.failsRegardless
      ? "failure"
      : degreeOf(monster.block.game, { ...thrown, total }, request);
    const remark = [
      thrown.remark,
      bonus > 0 && `+${bonus} against magic`,
      remarks.length > 0 && `only in some cases: ${remarks.join(", ")}`,
    ];
    return { member: key, total, degree, remark: remark.filter(Boolean).join(", ") || undefined };
  });
  const saves = { id, save, difficulty, outcome, damage, rows };
  await throws.commit(id, { ...fight, saves }, campaignOf(context, fight, origin), savesCard(saves, labels));
};

export const rollRecharge: Handler<"rollRecharge"> = async (
  context,
  { id, fight: fightId, member: key, name },
  origin,
) => {
  if (wasAnswered(context, id)) return undefined;
  const before = storedFight(context, fightId);
  const { uses, recharges } = memberWithKey(before, key);
  const limit = recharges?.includes(name) && uses?.find((one) => one.name === name);
  if (!limit) refuse(`${name} has had its roll in this turn.`);
  const face = fairDie(6);
  const isBack = face >= Number(limit.renews);
  const fight = withMember(before, key, (member) => ({
    ...member,
    uses: isBack ? withUsesLeft(uses, limit, limit.most) : uses,
    recharges: recharges?.filter((other) => other !== name),
  }));
  const card = rechargeCard(labelsOf(fight).get(key) ?? "", name, face, isBack);
  await new Throws(context, fight, {}).commit(id, fight, campaignOf(context, fight, origin), card);
  return `${card.label}, with a ${face}.`;
};
