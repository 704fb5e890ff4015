import type { Action } from "../actions/action";
import type { Counted } from "../creatures/counting";
import { identityOf } from "../creatures/lookup";
import type { Sheet } from "../creatures/sheet";
import { leftOf, slotCounter } from "../creatures/counts";
import { attackActionOf } from "./attack-actions";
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
export function actionsOf(choice: Choice, sheet: Sheet, creature: Counted = {}): Action[] {
  const { play, announcement, slot } = choice;
  const level = slot ?? ("spellLevel" in play ? play.spellLevel : undefined);
  const left = level ? leftOf(sheet, creature, slotCounter(level)) : undefined;
  const counted = (one: Play): Play => withSlotsLeft(one, left && left - Number(!!slot));
  // The one card of several attacks tells of their cast too.
  const attacks = attackActionOf(choice)?.plays.map((one) =>
    counted({ ...one, fields: one.fields ?? announcement?.fields } as Play),
  );
  return (attacks ?? [...(announcement ? [announcement] : []), counted(play)]).map((one) => ({
    ...one,
    ...identityOf(sheet),
    game: sheet.game,
    wildShape: sheet.wildShape,
  }));
}

/** All that the relay needs to play a choice, but for the keys that were held. */
export function requestOf(
  choice: Choice,
  sheet: Sheet,
  creature?: Counted,
): Pick<Choice, "slot" | "costs" | "isCast" | "concentrates"> & { actions: Action[]; attackAction?: string } {
  const { slot, costs, isCast, concentrates } = choice;
  return {
    actions: actionsOf(choice, sheet, creature),
    attackAction: attackActionOf(choice)?.label,
    slot,
    costs,
    isCast,
    concentrates,
  };
}
