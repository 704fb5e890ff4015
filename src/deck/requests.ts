import type { Action } from "../actions/action";
import type { Counted } from "../creatures/counting";
import { identityOf } from "../creatures/lookup";
import type { Sheet } from "../creatures/sheet";
import { slotsLeft } from "../creatures/slots";
import type { Choice, Play } from "./row";

/** A card's count of slots is the sheet's, which knows nothing of those that were used since. */
function withSlotsLeft(play: Play, left: number | undefined): Play {
  if (left === undefined || !play.fields) return play;
  const fields = play.fields.map((field) =>
    field.role === "slotsLeft"
      ? { ...field, value: field.value.replace(/^\d+/, `${Math.max(0, left)}`) }
      : field,
  );
  return { ...play, fields };
}

/** What a click on the sheet would ask for, with the announcement of its cast before it. */
export function actionsOf(
  { play, announcement, slot }: Choice,
  sheet: Sheet,
  creature: Counted = {},
): Action[] {
  const level = slot ?? ("spellLevel" in play ? play.spellLevel : undefined);
  const left = level ? slotsLeft(sheet.slots, creature, level) : undefined;
  return [...(announcement ? [announcement] : []), withSlotsLeft(play, left && left - Number(!!slot))].map(
    (one) => ({
      ...one,
      ...identityOf(sheet),
      game: sheet.game,
      wildShape: sheet.wildShape,
    }),
  );
}
