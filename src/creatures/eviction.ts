// Which creatures make room for new ones. Nothing that the user made is ever among what goes.

import { isInFight } from "../actions/identity";
import { limits } from "../base/limits";
import type { Creature } from "./creature";
import { unmarkedHealth } from "./health";
import { creatureKey, findCreature, identityOf } from "./lookup";
import { fileSite, type Sheet } from "./sheet";

/** So many of the last played, and of the last opened, come before all others. */
const freshKept = 8;

/** `creatures` are as stored: those that have rolled lead, the latest first, and new ones are added at the end. */
export function mostWantedFirst(creatures: Creature[]): Creature[] {
  const characters = creatures.filter(({ monster }) => !monster);
  const played = characters.filter(({ playsIn, campaign }, place) => place === 0 || (playsIn ?? campaign));
  const opened = characters.filter((creature) => !played.includes(creature)).toReversed();
  return [
    ...played.slice(0, freshKept),
    ...opened.slice(0, freshKept),
    ...played.slice(freshKept),
    ...opened.slice(freshKept),
    ...creatures.filter(({ monster }) => monster),
  ];
}

function hasUsersChoices(creature: Creature): boolean {
  const { campaign, effects, isSynced, pendingInitiative, edition, mode, counters, site } = creature;
  const isSet = !!(campaign ?? isSynced ?? pendingInitiative ?? edition ?? mode ?? counters);
  // These hit points are kept nowhere else.
  const hasOwnHealth =
    site === fileSite ||
    isInFight(creature) ||
    unmarkedHealth(creature.health, creature.healthOnSheet).length > 0;
  return isSet || effects.length > 0 || hasOwnHealth;
}

const hasEdits = ({ own = {} }: Sheet): boolean => Object.values(own).some((list) => list?.length);

interface Stored {
  creatures: Creature[];
  sheets: Sheet[];
}

/** Past the limit, the least wanted go with their sheets. The freshest always stay, however many cannot go. */
export function withinLimit({ creatures, sheets }: Stored): Stored {
  const excess = creatures.filter((creature) => !isInFight(creature)).length - limits.characters;
  if (excess <= 0) return { creatures, sheets };
  const edited = new Set(sheets.filter(hasEdits).map(creatureKey));
  const mayGo = (creature: Creature): boolean =>
    creature !== creatures[0] && !hasUsersChoices(creature) && !edited.has(creatureKey(creature));
  const idle = mostWantedFirst(creatures).filter(
    (one, place) => (one.monster || place >= 2 * freshKept) && mayGo(one),
  );
  const gone = new Set(idle.slice(-excess));
  if (gone.size === 0) return { creatures, sheets };
  const kept = creatures.filter((creature) => !gone.has(creature));
  const isKept = (sheet: Sheet): unknown =>
    sheet.file ?? (hasEdits(sheet) || isInFight(sheet) || findCreature(kept, identityOf(sheet)));
  return { creatures: kept, sheets: sheets.filter(isKept) };
}
