import type { Action } from "../../../src/actions/action";
import { limits } from "../../../src/base/limits";
import { checkOf } from "../../../src/creatures/checks";
import type { Entry } from "../../../src/creatures/entry";
import type { Check } from "../../../src/creatures/sheet";
import { textOf } from "./dom";

// From what a sheet's buttons ask for to the facts that are stored of it.

export function checksAmong(actions: Action[], part: string): Check[] {
  return actions.flatMap((action) => {
    const check = action.kind !== "card" && checkOf(action);
    return check ? { ...check, part } : [];
  });
}

/** Advantage that the site's own switch gives is of the moment, and is left out. */
export function printedIn(actions: Action[]): Action[] {
  return actions
    .filter(({ text = "" }) => text.length <= limits.textLength)
    .slice(0, limits.rollsPerAction)
    .map((action) => ({ ...action, character: "", ...(action.kind === "attack" && { mode: undefined }) }));
}

/** A row whose numbers the site has worked out. */
export function printedEntry(
  kind: Entry["kind"],
  part: string,
  actions: Action[],
  time?: Entry["time"],
): Entry[] {
  const [first] = actions;
  return first ? [{ kind, part, name: first.name, time, printed: printedIn(actions) }] : [];
}

/** Only its wording is kept. Its other buttons are worked out from that again. */
export function featureEntry(part: string, actions: Action[], more?: Partial<Entry>): Entry[] {
  const card = actions.find(({ kind }) => kind === "card");
  return card
    ? [{ kind: "feature", part, name: card.name, text: card.text, fields: card.fields, ...more }]
    : [];
}

/** One odd row must not cost the deck all the others. */
export const isWithinLimits = ({ name, text = "" }: Pick<Entry, "name" | "text">): boolean =>
  !!name && name.length <= limits.nameLength - 40 && text.length <= limits.textLength;

export const withinLimits = (entries: Entry[]): Entry[] =>
  entries.filter(isWithinLimits).slice(0, limits.sheetEntries);

export const wholeNumberIn = (text: string): number | undefined =>
  /^\+?\d{1,2}$/.test(text) ? Number(text) : undefined;

export const partsWhere = (shown: Record<string, unknown>): string[] =>
  Object.keys(shown).filter((part) => shown[part]);

const headings: Record<string, Entry["time"]> = {
  Actions: "action",
  "Bonus Actions": "bonus",
  Reactions: "reaction",
};

/** Both sites list a turn's actions under headings. Only their words are relied on. */
export function timeUnderHeading(element: Element): Entry["time"] {
  for (let part = element, depth = 0; part.parentElement && depth < 7; part = part.parentElement, depth++) {
    const first = part.parentElement.firstElementChild;
    const [heading] =
      (first !== part &&
        /^(?:Bonus Actions|Reactions|Actions(?! in))|^(?:Other|Features, .*)$/.exec(textOf(first))) ||
      [];
    if (heading) return headings[heading];
  }
  return undefined;
}
