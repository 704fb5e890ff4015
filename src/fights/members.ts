// A fight's creatures: finding them, naming them, and putting them back as they were prepared.

import { fightSite, isInFight, keyOf, type Identity } from "../actions/identity";
import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Creature } from "../creatures/creature";
import { creatureFor, creatureKey } from "../creatures/lookup";
import type { TokenLink } from "../creatures/token-link";
import { memberKey } from "../tokens/tracker";
import type { Encounter, Fight } from "./fight";

export interface Stored {
  fights: Fight[];
  creatures: Creature[];
}

const isMemberOf = ({ id }: Pick<Fight, "id">, { site, place }: Creature): boolean =>
  !!place && site === fightSite(id);
const byPlace = (first: Creature, second: Creature): number => (first.place ?? 0) - (second.place ?? 0);

export const encounterOf = (fight: Fight, { creatures }: Pick<Stored, "creatures">): Encounter => ({
  ...fight,
  members: creatures.filter((creature) => isMemberOf(fight, creature)).sort(byPlace),
});

/** The lists with the fight and its creatures in them. What has not changed stays the same object. */
export function withEncounter({ fights, creatures }: Stored, { members, ...fight }: Encounter): Stored {
  const unplaced = new Map(members.map((member) => [creatureKey(member), member]));
  const site = fightSite(fight.id);
  const kept = creatures.flatMap((creature) => {
    if (creature.site !== site) return creature;
    const member = unplaced.get(creatureKey(creature));
    unplaced.delete(creatureKey(creature));
    return isEqual(member, creature) ? creature : (member ?? []);
  });
  const all = [...kept, ...unplaced.values()];
  const isSame =
    all.length === creatures.length && all.every((creature, index) => creature === creatures[index]);
  return { fights: withFight(fights, fight), creatures: isSame ? creatures : all };
}

export function withFight(fights: Fight[], fight: Fight): Fight[] {
  const before = fights.find(({ id }) => id === fight.id);
  if (isEqual(before, fight)) return fights;
  return before ? fights.map((other) => (other === before ? fight : other)) : [fight, ...fights];
}

export const fightOf = (fights: Fight[], who: Pick<Identity, "site">): Fight | undefined =>
  isInFight(who) ? fights.find(({ id }) => fightSite(id) === who.site) : undefined;

export const fightIn = (fights: Fight[], campaign: string | null | undefined): Fight | undefined =>
  fights.find(({ run }) => run && run.campaign === campaign);

export const presentIn = ({ members }: Encounter): Creature[] =>
  members.filter(({ isLeaving }) => !isLeaving);

export const memberOf = (fight: Encounter, who: Identity): Creature | undefined =>
  presentIn(fight).find((member) => creatureKey(member) === keyOf(who));

export const memberWithKey = ({ members }: Encounter, key: string): Creature =>
  members.find((member) => memberKey(member) === key) ?? refuse("That creature has left the fight.");

export function withMember(fight: Encounter, key: string, change: (member: Creature) => Creature): Encounter {
  const member = memberWithKey(fight, key);
  return { ...fight, members: fight.members.map((one) => (one === member ? change(one) : one)) };
}

export const withMembers = (fight: Encounter, members: Creature[]): Encounter => ({
  ...fight,
  members: [...new Map([...fight.members, ...members].map((one) => [memberKey(one), one])).values()].sort(
    byPlace,
  ),
});

/** A fight runs in one game, so its creature has at most one link. */
export const linkOfMember = ({ links }: Creature): TokenLink | undefined => links?.[0];

/** "Goblin", "Goblin (2)" and so on, for each time that a name is asked for. */
export function nameGiver(taken: string[] = []): (name: string) => string {
  const given = new Set(taken);
  const counts = new Map<string, number>();
  return (name) => {
    let count = counts.get(name) ?? 1;
    const numbered = (): string => (count > 1 ? `${name} (${count})` : name);
    while (given.has(numbered())) count++;
    counts.set(name, count);
    given.add(numbered());
    return numbered();
  };
}

/** What each is called, by key: what its token is, if that tells it from the others, and otherwise "Goblin 2". */
export function labelsOf({ members }: Encounter): Map<string, string> {
  const tokenName = (member: Creature): string | undefined => linkOfMember(member)?.seen?.name;
  const uniqueName = nameGiver();
  return new Map(
    members.map((member) => {
      const { name, copy = 1 } = member;
      const isAlone = (nameOf: typeof tokenName): boolean =>
        !members.some((other) => other !== member && nameOf(other) === nameOf(member));
      const own = copy === 1 && isAlone((one) => one.name) ? name : `${name} ${copy}`;
      const label = (isAlone(tokenName) && tokenName(member)) || own;
      return [memberKey(member), uniqueName(shorten(label, limits.titleLength))];
    }),
  );
}

type Preparation = Pick<
  Creature,
  | "name"
  | "site"
  | "copy"
  | "place"
  | "block"
  | "usualHitPoints"
  | "ownHitPoints"
  | "isInLair"
  | "markersLeft"
>;

/** Unhurt, with nothing spent, and in no game. */
export function asPrepared({
  name,
  site,
  copy,
  place,
  block,
  usualHitPoints,
  ownHitPoints,
  isInLair,
  markersLeft,
}: Preparation): Creature {
  const current = ownHitPoints ?? usualHitPoints;
  return {
    ...creatureFor([], { character: name, site, monster: true, copy }),
    place,
    block,
    usualHitPoints,
    ownHitPoints,
    isInLair,
    markersLeft,
    health: current ? { current, max: Math.max(current, usualHitPoints ?? 0) } : undefined,
  };
}

/** Its creatures keep what their rows and tokens depend on, until the table has been cleared. */
export function ended(fight: Encounter): Encounter {
  return {
    ...fight,
    members: fight.members.map((member) => {
      const { links, health, initiative, isLeaving } = member;
      return { ...asPrepared(member), ...(links && { links, health, initiative }), isLeaving };
    }),
    players: fight.players.map(({ name }) => ({ name })),
    run: fight.run && {
      campaign: fight.run.campaign,
      isEnding: true,
      trackerOrder: fight.members.some(({ links }) => links) ? "" : undefined,
    },
    isOver: true,
    isOpen: undefined,
    saves: undefined,
    gatheredAt: undefined,
  };
}

/** Without what was waiting only for the table to be cleared. */
export function tidied(fight: Encounter): Encounter {
  const members = fight.members.filter(({ isLeaving, links }) => !isLeaving || links);
  const isCleared =
    fight.run?.isEnding && fight.run.trackerOrder === undefined && !members.some(({ links }) => links);
  return isCleared ? { ...fight, members: members.map(asPrepared), run: undefined } : { ...fight, members };
}

/** The one that "Add to fight" adds to. Without one it begins another. */
export const fightBeingGathered = ([latest]: Fight[]): Fight | undefined =>
  latest?.isOver ? undefined : latest;
