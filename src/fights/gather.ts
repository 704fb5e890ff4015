import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { randomId, sameName, shorten } from "../base/text";
import type { Gathered, StatBlock } from "../creatures/stat-block";
import { usualChoices, type Blocks, type Fight, type Member } from "./fight";
import { fullHealth, isDown, presentIn, unlike } from "./members";

export interface Gathering {
  fight: Fight;
  blocks: Blocks;
}

export function newFight(id: string, name: string, fights: Fight[]): Fight {
  if (fights.length >= limits.fights)
    refuse(`You have ${limits.fights} fights. Delete one in the deck first.`);
  return {
    id,
    name: unlike(
      shorten(name, limits.titleLength - 5),
      fights.map((other) => other.name),
    ),
    members: [],
    players: fights[0]?.players ?? [],
    choices: fights[0]?.choices ?? usualChoices,
    blocks: { stamp: "", bytes: 0 },
  };
}

const lacks =
  (name: string) =>
  (member: Member): boolean =>
    !member.block && !member.isLeaving && sameName(member.name, name);

function withOne({ fight, blocks }: Gathering, { name, count, block }: Gathered): Gathering {
  if (fight.members.length + count > limits.fightCreatures)
    refuse(`A fight holds at most ${limits.fightCreatures} creatures.`);
  const id = block && (Object.keys(blocks).find((key) => isEqual(blocks[key], block)) ?? randomId());
  const own = { block: id, health: fullHealth(block) };
  const last = Math.max(0, ...fight.members.flatMap((member) => (member.name === name ? member.copy : [])));
  const places = Math.max(0, ...fight.members.map(({ place }) => place));
  const members = [
    ...fight.members.map((member) =>
      block && lacks(name)(member) ? { ...member, ...own, health: member.health ?? own.health } : member,
    ),
    ...Array.from({ length: count }, (_, index) => ({
      name,
      copy: last + 1 + index,
      place: places + 1 + index,
      ...own,
    })),
  ];
  return { fight: { ...fight, members }, blocks: id && block ? { ...blocks, [id]: block } : blocks };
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

export const lackingBlocks = (fight: Fight): string[] => [
  ...new Set(presentIn(fight).flatMap(({ name, block }) => (block ? [] : name))),
];

/** "3 × Goblin, Wolf" */
export function castOf(fight: Fight): string {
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
  const before = fullHealth(blocks[id] ?? refuse("That creature has left the fight."))?.max;
  const { max } = fullHealth(corrected) ?? {};
  const members = fight.members.map((member) => {
    const { block, health, ownHitPoints } = member;
    if (block !== id || !max || ownHitPoints || health?.max !== before) return member;
    const wounds = (before ?? 0) - (health?.current ?? 0);
    return { ...member, health: { ...health, max, current: isDown(member) ? 0 : Math.max(0, max - wounds) } };
  });
  return { fight: { ...fight, members }, blocks: { ...blocks, [id]: corrected } };
}
