// A weapon's name changes with its runes. The user's edits are about the weapon, so they go with it.

import { nameKey } from "../base/text";
import type { Own } from "../creatures/own";
import type { Sheet, Weapon } from "../creatures/sheet";
import { rowKey } from "./row";
import { baseWeaponOf } from "./weapon-rows";

interface Attack {
  name: string;
  base: string | undefined;
}

function attacksOf({ weapons, entries = [], game }: Sheet): Attack[] {
  const listed = entries.flatMap(({ kind, name }): Weapon[] =>
    kind === "attack" ? [{ name, source: "weapon", bonuses: [], damage: "" }] : [],
  );
  return [...weapons, ...listed].map((weapon) => ({ name: weapon.name, base: baseWeaponOf(weapon, game) }));
}

const lacking = (some: Attack[], others: Attack[]): Attack[] =>
  some.filter(({ name, base }) => base && !others.some((other) => nameKey(other.name) === nameKey(name)));

/** The share of their words that two names have in common. */
function likeness(first: Attack, second: Attack): number {
  const words = new Set(nameKey(first.name).split(" "));
  const others = nameKey(second.name).split(" ");
  return others.filter((word) => words.has(word)).length / new Set([...words, ...others]).size;
}

/** Undefined if two are equally close. */
function closestTo(attack: Attack, among: Attack[]): Attack | undefined {
  const [best, next] = among
    .filter(({ base }) => base === attack.base)
    .sort((first, second) => likeness(attack, second) - likeness(attack, first));
  return best && next && likeness(attack, best) === likeness(attack, next) ? undefined : best;
}

/** Each old name with its new one. Where more or fewer of a kind have come than gone, none is guessed. */
function renamesBetween(before: Sheet, after: Sheet): [string, string][] {
  const earlier = attacksOf(before);
  const later = attacksOf(after);
  const gone = lacking(earlier, later);
  const come = lacking(later, earlier);
  return gone.flatMap((attack): [string, string][] => {
    const countIn = (some: Attack[]): number => some.filter(({ base }) => base === attack.base).length;
    const heir = countIn(gone) === countIn(come) ? closestTo(attack, come) : undefined;
    return heir && closestTo(heir, gone) === attack ? [[attack.name, heir.name]] : [];
  });
}

/** The edits of `before`, as they are to be kept with `after`. Both sheets have their entries with them. */
export function editsFollowing(before: Sheet, after: Sheet): Own | undefined {
  const { own } = before;
  const renames = own ? renamesBetween(before, after) : [];
  if (!own || renames.length === 0) return own;
  const names = new Map(renames);
  const keys = new Map(renames.map(([from, to]) => [rowKey("Attacks", from), rowKey("Attacks", to)]));
  return {
    ...own,
    corrections: own.corrections?.map((one) => ({ ...one, row: keys.get(one.row) ?? one.row })),
    marks: own.marks?.map((one) => ({ ...one, weapon: names.get(one.weapon) ?? one.weapon })),
    favourites: own.favourites && [...new Set(own.favourites.map((key) => keys.get(key) ?? key))],
  };
}
