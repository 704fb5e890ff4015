import { fightSite, isInFight, keyOf, type Identity } from "../actions/identity";
import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Health } from "../creatures/health";
import type { StatBlock } from "../creatures/stat-block";
import type { Limit } from "../creatures/uses";
import { divided } from "../reading/stat-blocks/divide";
import { hitPointsOf } from "../reading/stat-blocks/numbers";
import { sectionOf } from "../reading/stat-blocks/section";
import type { Blocks, Fight, Member } from "./fight";

type Named = Pick<Member, "name" | "copy">;

export const memberKey = ({ name, copy }: Named): string => `${name}#${copy}`;

/** The same for creatures of one name and one stat block. */
export const kindOf = ({ name, block }: Member): string => `${name} ${block}`;

export const identityIn = ({ id }: Pick<Fight, "id">, { name, copy }: Named): Identity => ({
  character: name,
  site: fightSite(id),
  monster: true,
  copy,
});

export const limitOf = (member: Member | undefined, limit: Limit): Limit =>
  member?.isInLair ? { ...limit, most: limit.inLair ?? limit.most } : limit;

export const isDown = ({ health }: Member): boolean => health?.current === 0;

export const presentIn = ({ members }: Fight): Member[] => members.filter(({ isLeaving }) => !isLeaving);

export const fightOf = (fights: Fight[], who: Identity): Fight | undefined =>
  isInFight(who) ? fights.find(({ id }) => fightSite(id) === who.site) : undefined;

export function memberOf(fight: Fight | undefined, who: Identity): Member | undefined {
  return fight && presentIn(fight).find((member) => keyOf(identityIn(fight, member)) === keyOf(who));
}

export const fightIn = (fights: Fight[], campaign: string | null | undefined): Fight | undefined =>
  fights.find(({ run }) => run && run.campaign === campaign);

export function withFight(fights: Fight[], fight: Fight): Fight[] {
  const before = fights.find(({ id }) => id === fight.id);
  if (isEqual(before, fight)) return fights;
  return before ? fights.map((other) => (other === before ? fight : other)) : [fight, ...fights];
}

export const memberWithKey = ({ members }: Fight, key: string): Member =>
  members.find((member) => memberKey(member) === key) ?? refuse("That creature has left the fight.");

export function withMember(fight: Fight, key: string, change: (member: Member) => Member): Fight {
  const member = memberWithKey(fight, key);
  return { ...fight, members: fight.members.map((one) => (one === member ? change(one) : one)) };
}

/** What each is called, by key: what its token is, if that tells it from the others, and otherwise "Goblin 2". */
export function labelsOf({ members }: Fight): Map<string, string> {
  const isAlone = (name: string | undefined, of: (member: Member) => string | undefined): boolean =>
    members.filter((other) => of(other) === name).length === 1;
  const labels = new Map<string, string>();
  for (const member of members) {
    const { name, copy, seat } = member;
    const own = copy === 1 && isAlone(name, (one) => one.name) ? name : `${name} ${copy}`;
    const label =
      seat?.token && isAlone(seat.token.name, (one) => one.seat?.token?.name) ? seat.token.name : own;
    labels.set(memberKey(member), unlike(shorten(label, limits.titleLength), [...labels.values()]));
  }
  return labels;
}

export function unlike(name: string, taken: string[]): string {
  let number = 1;
  const numbered = (): string => (number > 1 ? `${name} (${number})` : name);
  while (taken.includes(numbered())) number++;
  return numbered();
}

/** The hit points that the GM has given it. With average ones, a maximum above the stat block's tells of that too. */
export function ownHitPointsOf({ choices }: Fight, member: Member, blocks: Blocks): number | undefined {
  const { ownHitPoints, health: { max = 0 } = {}, block = "" } = member;
  const isRaised = choices.hitPoints === "average" && max > (fullHealth(blocks[block])?.max ?? 0);
  return ownHitPoints ?? (isRaised ? max : undefined);
}

export function startingHealth(
  block: StatBlock | undefined,
  ownHitPoints: number | undefined,
): Health | undefined {
  const usual = fullHealth(block);
  return ownHitPoints ? { current: ownHitPoints, max: Math.max(ownHitPoints, usual?.max ?? 0) } : usual;
}

export function asPrepared(fight: Fight, member: Member, blocks: Blocks): Member {
  const { name, copy, place, block, isInLair } = member;
  const ownHitPoints = ownHitPointsOf(fight, member, blocks);
  return {
    name,
    copy,
    place,
    block,
    isInLair,
    ownHitPoints,
    health: startingHealth(blocks[block ?? ""], ownHitPoints),
  };
}

/** As it was before it began, so that it can be run again. Its seats stay until the table has been cleared. */
export function ended(fight: Fight, blocks: Blocks): Fight {
  const members = fight.members.map((member) => ({
    ...asPrepared(fight, member, blocks),
    seat: member.seat,
    isLeaving: member.isLeaving,
  }));
  const run = fight.run && { campaign: fight.run.campaign, isEnding: true };
  return { ...fight, members, run, isOver: true, isOpen: undefined, saves: undefined, gatheredAt: undefined };
}

/** Without what was waiting only for the table to be cleared. */
export function tidied(fight: Fight): Fight {
  const members = fight.members.filter(({ isLeaving, seat }) => !isLeaving || seat);
  const isCleared = fight.run?.isEnding && !members.some(({ seat }) => seat);
  return { ...fight, members, run: isCleared ? undefined : fight.run };
}

export function fullHealth(block: StatBlock | undefined): Health | undefined {
  const average = block && hitPointsOf(divided(sectionOf(block)));
  return average ? { current: average, max: average } : undefined;
}
