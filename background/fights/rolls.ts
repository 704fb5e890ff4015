import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { spentOf, withUsed } from "../../src/creatures/counting";
import type { Creature } from "../../src/creatures/creature";
import { newLink, withLink } from "../../src/creatures/token-link";
import type { Monster } from "../../src/deck/monster";
import { fairDie } from "../../src/dice/fair-die";
import { rollDice } from "../../src/dice/roll";
import { initiativeCard, rechargeCard, savesCard } from "../../src/fights/cards";
import type { Encounter, Fight } from "../../src/fights/fight";
import { freeTokens, newcomersIn, type Matches } from "../../src/fights/matching";
import { labelsOf, linkOfMember, memberWithKey, nameGiver, withMember } from "../../src/fights/members";
import { plainRowName } from "../../src/fights/rows";
import { damageIn } from "../../src/fights/saves";
import { gameRules } from "../../src/rules/games/list";
import { tabletopOf } from "../../src/tabletops/lookup";
import { memberKey } from "../../src/tokens/tracker";
import type { Context, Handler } from "../context";
import { boardOf } from "../creatures/boards";
import { blocksOf } from "../storage/stat-blocks";
import { campaignOf, obstacleToFight, storedFight, wasAnswered } from "./requests";
import { Throws, type Thrown } from "./throws";

/** One whose hit points the GM has typed keeps them. */
function withStartingHealth(member: Creature, { choices }: Fight, monster: Monster | undefined): Creature {
  const { average, dice } = monster?.health ?? {};
  if (choices.hitPoints !== "rolled" || !dice || member.ownHitPoints || member.health?.current !== average)
    return member;
  const points = Math.max(1, rollDice(dice, fairDie).total);
  return { ...member, health: { current: points, max: points } };
}

/** Gives each that has just rolled its token, or a row without one. */
function assignTokens(context: Context, fight: Encounter, campaign: string, chosen: Matches): Encounter {
  const style = tabletopOf(campaign)?.tokens;
  const { tokens = [], gm } = boardOf(context, campaign) ?? {};
  if (!style || !gm) return fight;
  const free = new Map(freeTokens(fight, tokens).map((token) => [token.id, token]));
  const rows = [...gm.rows, ...fight.members.map((member) => linkOfMember(member)?.row)];
  const uniqueName = nameGiver(rows.flatMap((row) => row?.plain ?? []));
  const labels = labelsOf(fight);
  const members = fight.members.map((member) => {
    if (member.links ?? member.isLeaving ?? member.initiative === undefined) return member;
    const id = chosen[memberKey(member)];
    if (!id)
      return withLink(member, {
        ...newLink(campaign),
        row: { plain: uniqueName(plainRowName(member, { fight, style, labels })) },
      });
    const { name, hidden } =
      free.get(id) ??
      refuse(`The token for ${member.name} is no longer free on this page. Look at the list again.`);
    free.delete(id);
    const adopts = fight.choices.hitPoints === "token" || undefined;
    return withLink(member, {
      ...newLink(campaign),
      fields: member.markersLeft ?? {},
      token: id,
      seen: { name, hidden, scene: gm.scene },
      adopts,
      row: {},
    });
  });
  const added = members.filter(
    (member, index) =>
      member !== fight.members[index] &&
      !gm.rows.some(({ token }) => token && token === chosen[memberKey(member)]),
  );
  if (gm.rows.length + added.length > limits.trackerRows)
    refuse(
      `The tracker has ${gm.rows.length} rows, and Dicewire can follow ${limits.trackerRows}. Take some out first.`,
    );
  return { ...fight, members };
}

export const rollInitiative: Handler<"rollInitiative"> = async (
  context,
  { id, fight: fightId, tokens, only },
  origin,
) => {
  if (wasAnswered(context, id)) return undefined;
  const before = storedFight(context, fightId);
  const campaign = campaignOf(context, before, origin);
  const obstacle = before.run?.isEnding
    ? "It is still being taken off the table."
    : obstacleToFight(context, before, campaign);
  if (obstacle || !campaign) refuse(obstacle ?? "");
  const throws = new Throws(context, await blocksOf(context.store, before));
  const { gm } = boardOf(context, campaign) ?? {};
  const isMeant = (member: Creature): boolean => only?.includes(memberKey(member)) ?? true;
  const rolls = new Map<string, Pick<Thrown, "total" | "sum"> & { keys: string[] }>();
  for (const member of newcomersIn(before).filter(isMeant)) {
    const key = memberKey(member);
    const { value } = gm?.rows.find(({ token }) => token && token === tokens[key]) ?? {};
    const group =
      before.choices.initiative === "kind" && value === undefined ? `${member.name} ${member.block}` : key;
    const kept = value === undefined ? undefined : { total: value, sum: "as in the tracker" };
    const roll = kept ?? rolls.get(group) ?? throws.roll(member, "initiative");
    if (roll) rolls.set(group, { ...roll, keys: [...(rolls.get(group)?.keys ?? []), key] });
  }
  const totals = new Map(
    [...rolls.values()].flatMap(({ total, keys }) => keys.map((key) => [key, Math.floor(total)])),
  );
  const members = throws.after(before).members.map((member) => {
    const initiative = totals.get(memberKey(member));
    return initiative === undefined
      ? member
      : { ...withStartingHealth(member, before, throws.monsterOf(member)), initiative };
  });
  const run = before.run ? { ...before.run, hasJoiners: true } : { campaign, trackerOrder: gm && "" };
  const fight = assignTokens(context, { ...before, members, run, isOver: undefined }, campaign, tokens);
  const left = [
    ...new Set(
      newcomersIn(fight)
        .filter(isMeant)
        .map(({ name }) => name),
    ),
  ].join(", ");
  const news = left ? `No stat block gives the initiative of ${left}.` : undefined;
  if (rolls.size === 0) refuse(news ?? "No creature is waiting for its initiative.");
  const labels = labelsOf(fight);
  const rows = [...rolls.values()].map(({ total, sum, keys: [first = "", ...others] }) => ({
    label:
      others.length > 0
        ? `${others.length + 1} × ${memberWithKey(fight, first).name}`
        : (labels.get(first) ?? ""),
    total,
    sum,
  }));
  await throws.commit(id, fight, campaign, initiativeCard(rows));
  return news;
};

export const rollSaves: Handler<"rollSaves"> = async (context, request, origin) => {
  const { id, save, difficulty, outcome, isMagic } = request;
  if (wasAnswered(context, id)) return;
  const fight = storedFight(context, request.fight);
  const throws = new Throws(context, await blocksOf(context.store, fight));
  const labels = labelsOf(fight);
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
      : gameRules[monster.block.game].saves.degreeOf({ ...thrown, total }, request.difficulty);
    const remark = [
      thrown.remark,
      bonus > 0 && `+${bonus} against magic`,
      remarks.length > 0 && `only in some cases: ${remarks.join(", ")}`,
    ];
    return { member: key, total, degree, remark: remark.filter(Boolean).join(", ") || undefined };
  });
  const saves = { id, save, difficulty, outcome, damage, rows };
  await throws.commit(
    id,
    { ...throws.after(fight), saves },
    campaignOf(context, fight, origin),
    savesCard(saves, labels),
  );
};

export const rollRecharge: Handler<"rollRecharge"> = async (
  context,
  { id, fight: fightId, member: key, name },
  origin,
) => {
  if (wasAnswered(context, id)) return undefined;
  const before = storedFight(context, fightId);
  const counter = spentOf(memberWithKey(before, key), { name });
  if (!counter?.mayRecharge) refuse(`${name} has had its roll in this turn.`);
  const face = fairDie(6);
  const isBack = face >= Number(counter.renews);
  const rolled = { ...counter, mayRecharge: undefined };
  const fight = withMember(before, key, (member) => withUsed(member, rolled, isBack ? 0 : counter.used));
  const card = rechargeCard(labelsOf(fight).get(key) ?? "", name, face, isBack);
  await new Throws(context, {}).commit(id, fight, campaignOf(context, fight, origin), card);
  return `${card.label}, with a ${face}.`;
};
