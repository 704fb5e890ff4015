// What makes two entries of a stored list the same thing. A restore merges by this, and an undo reverts by it.

import { nameKey } from "../base/text";
import { creatureKey } from "../creatures/lookup";
import type { Correction, WeaponMarks } from "../creatures/own";

type KeyOf = (entry: never) => string;

const byId = ({ id }: { id: string }): string => id;
const byName = ({ name }: { name: string }): string => nameKey(name);
const byFirst = ([first]: [string]): string => first;
const itself = (text: string): string => text;

/** By the name of the field that holds the list. */
const listKeys = {
  creatures: creatureKey,
  sheets: creatureKey,
  campaigns: byId,
  fights: byId,
  bestiary: byId,
  siteDecks: ({ pattern }: { pattern: string }) => pattern,
  connections: ({ campaign }: { campaign: string }) => campaign,
  hosts: ({ pattern }: { pattern: string }) => pattern,
  effects: byName,
  macros: byName,
  triggers: byName,
  recentLines: itself,
  // In a creature, and in its sheet's edits.
  playsIn: itself,
  rolls: byId,
  answers: byId,
  corrections: ({ row, of, place, level }: Correction) => `${row} ${of} ${place} ${level}`,
  marks: ({ weapon }: WeaponMarks) => weapon,
  favourites: itself,
  // In the settings.
  swappedKeys: itself,
  controlPlaces: ({ host }: { host: string }) => host,
  markers: ({ tabletop, name }: { tabletop: string; name: string }) => `${tabletop} ${nameKey(name)}`,
  // In the aliases.
  merges: byFirst,
  patterns: byFirst,
  playedBy: byFirst,
  players: itself,
  characters: itself,
} satisfies Record<string, KeyOf>;

export type ListName = keyof typeof listKeys;

export const isList = (field: string): field is ListName => Object.hasOwn(listKeys, field);

export function byKey<Entry>(list: ListName, entries: Entry[] = []): Map<string, Entry> {
  const keyOf = listKeys[list] as (entry: Entry) => string;
  return new Map(entries.map((entry) => [keyOf(entry), entry]));
}
