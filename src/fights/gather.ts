import { fightSite } from "../actions/identity";
import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { randomId, sameName, shorten } from "../base/text";
import type { Creature } from "../creatures/creature";
import { isDown } from "../creatures/health";
import type { Gathered, StatBlock } from "../creatures/stat-block";
import { divided } from "../reading/stat-blocks/divide";
import { hitPointsOf } from "../reading/stat-blocks/numbers";
import { sectionOf } from "../reading/stat-blocks/section";
import { usualChoices, type Blocks, type Encounter, type Fight } from "./fight";
import { asPrepared, nameGiver, presentIn } from "./members";

export interface Gathering {
  fight: Encounter;
  blocks: Blocks;
}

export function newFight(id: string, name: string, fights: Fight[]): Encounter {
  if (fights.length >= limits.fights)
    refuse(`You have ${limits.fights} fights. Delete one in the deck first.`);
  return {
    id,
    name: nameGiver(fights.map((other) => other.name))(shorten(name, limits.titleLength - 5)),
    members: [],
    players: (fights[0]?.players ?? []).map((player) => ({ name: player.name })),
    choices: fights[0]?.choices ?? usualChoices,
    blocks: { stamp: "", bytes: 0 },
  };
}

export const usualHitPointsOf = (block: StatBlock | undefined): number | undefined =>
  (block && hitPointsOf(divided(sectionOf(block)))) || undefined;

const lacks =
  (name: string) =>
  (member: Creature): boolean =>
    !member.block && !member.isLeaving && sameName(member.name, name);

function withOne({ fight, blocks }: Gathering, { name, count, block }: Gathered): Gathering {
  if (fight.members.length + count > limits.fightCreatures)
    refuse(`A fight holds at most ${limits.fightCreatures} creatures.`);
  const isSame = (known: StatBlock): boolean =>
    isEqual(known, block) || (!!block && known.uncorrected === block.text);
  const [id = block && randomId(), own = block] =
    Object.entries(blocks).find(([, known]) => isSame(known)) ?? [];
  const sheet = { block: id, usualHitPoints: usualHitPointsOf(own) };
  const last = Math.max(
    0,
    ...fight.members.flatMap((member) => (member.name === name ? (member.copy ?? 1) : [])),
  );
  const places = Math.max(0, ...fight.members.map(({ place = 0 }) => place));
  const members = [
    ...fight.members.map((member) =>
      block && lacks(name)(member)
        ? { ...member, ...sheet, health: member.health ?? asPrepared({ ...member, ...sheet }).health }
        : member,
    ),
    ...Array.from({ length: count }, (_, index) =>
      asPrepared({
        name,
        site: fightSite(fight.id),
        copy: last + 1 + index,
        place: places + 1 + index,
        ...sheet,
      }),
    ),
  ];
  return { fight: { ...fight, members }, blocks: id && own ? { ...blocks, [id]: own } : blocks };
}

/** A single stat block that the fight has been waiting for goes to those that lack it, and adds nobody. */
export function withGathered(before: Gathering, gathered: Gathered[]): Gathering {
  const [only, other] = gathered;
  const isAwaited =
    !other &&
    only?.block &&
    only.count === 1 &&
    !only.isListed &&
    before.fight.members.some(lacks(only.name));
  return (isAwaited ? [{ ...only, count: 0 }] : gathered).reduce(withOne, before);
}

export const lackingBlocks = (fight: Encounter): string[] => [
  ...new Set(presentIn(fight).flatMap(({ name, block }) => (block ? [] : name))),
];

/** "3 × Goblin, Wolf" */
export function castOf(fight: Encounter): string {
  const names = presentIn(fight).map(({ name }) => name);
  return [...new Set(names)]
    .map((name) => {
      const { length } = names.filter((other) => other === name);
      return length > 1 ? `${length} × ${name}` : name;
    })
    .join(", ");
}

/** Those with the old average get the new one, less their wounds. */
export function withCorrectedBlock(
  { fight, blocks }: Gathering,
  id: string,
  corrected: StatBlock,
): Gathering {
  const { text, uncorrected = text } = blocks[id] ?? refuse("That creature has left the fight.");
  const max = usualHitPointsOf(corrected);
  const members = fight.members.map((member) => {
    const { block, health, ownHitPoints, usualHitPoints } = member;
    if (block !== id || !max) return member;
    if (ownHitPoints || health?.max !== usualHitPoints) return { ...member, usualHitPoints: max };
    const wounds = (usualHitPoints ?? 0) - (health?.current ?? 0);
    if (wounds >= max && !isDown(member))
      refuse(
        `${member.name} has taken ${wounds} damage, which ${max} hit points would not survive. Check them, or heal it first.`,
      );
    return {
      ...member,
      usualHitPoints: max,
      health: { ...health, max, current: isDown(member) ? 0 : max - wounds },
    };
  });
  return { fight: { ...fight, members }, blocks: { ...blocks, [id]: { ...corrected, uncorrected } } };
}
