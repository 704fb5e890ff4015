import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import type { Entry } from "./entry";
import type { Profile } from "./profile";
import type { Check, Sheet, Showing } from "./sheet";

// How a stored sheet follows its site, which draws only one tab at a time.

type Change = NonNullable<Sheet["changed"]>["what"];

const serialOf = ({ changed }: Sheet): number => changed?.serial ?? 0;

/** The sheet has changed since this was last seen. What no site showed is never in doubt. */
export const isStale = (sheet: Sheet, { serial }: { serial?: number }): boolean =>
  serial !== undefined && serial < serialOf(sheet);

const after = (sheet: Sheet, what: Change | undefined): Sheet =>
  what ? { ...sheet, changed: { serial: serialOf(sheet) + 1, what } } : sheet;

function changeIn({ profile: before }: Sheet, profile: Profile): Change | undefined {
  const differs = (key: "classes" | "species" | "modifiers"): boolean =>
    before?.[key] !== undefined && profile[key] !== undefined && !isEqual(before[key], profile[key]);
  if (differs("classes")) return "level";
  return differs("modifiers") || differs("species") ? "abilities" : undefined;
}

export const withProfile = (sheet: Sheet, profile: Profile): Sheet => ({
  ...after(sheet, changeIn(sheet, profile)),
  profile,
});

/** A builder's numbers may never be saved, so they are not taken. They put those of the sheet in doubt. */
export const afterBuilding = (sheet: Sheet, profile: Profile | undefined): Sheet =>
  after(sheet, profile ? changeIn(sheet, profile) : "build");

const checkKey = ({ kind, name }: Check): string => `${kind} ${name}`;
const entryKey = ({ kind, name, part, spell }: Entry): string => `${part} ${kind} ${name} ${spell?.level}`;

/** A bonus that has moved by itself tells of an item, as a cloak of protection's does. */
function changeShown(sheet: Sheet, { checks, equipment }: Showing): Change | undefined {
  const known = new Map(sheet.checks.map((check) => [checkKey(check), check]));
  const hasMoved = checks.some((check) => {
    const before = known.get(checkKey(check));
    return before && !isStale(sheet, before) && before.bonus !== check.bonus;
  });
  const isRefitted = Object.entries(equipment).some(([place, text]) => {
    const before = sheet.equipment?.[place];
    return before && !isStale(sheet, before) && before.text !== text;
  });
  return isRefitted ? "equipment" : hasMoved ? "abilities" : undefined;
}

/** What is shown takes the place of what was known of it. Of a part that is shown whole, nothing else stays. */
function merged<Fact extends { part?: string }>(
  known: Fact[],
  shown: Fact[],
  whole: string[],
  keyOf: (fact: Fact) => string,
): Fact[] {
  const keys = new Set(shown.map(keyOf));
  const kept = known.filter((fact) => !keys.has(keyOf(fact)) && !whole.includes(fact.part ?? ""));
  // Parts keep their order, so that rows do not move when another tab is opened.
  const parts = [...new Set([...known, ...shown].map(({ part }) => part))];
  const all = [...kept, ...shown];
  const places = new Map(known.map((fact, index) => [keyOf(fact), index]));
  const placeOf = (fact: Fact): number =>
    whole.includes(fact.part ?? "") ? 0 : (places.get(keyOf(fact)) ?? known.length);
  return parts.flatMap((part) =>
    all.filter((fact) => fact.part === part).sort((first, second) => placeOf(first) - placeOf(second)),
  );
}

/** `sheet` has its entries with it. */
export function withShowing(before: Sheet, showing: Showing, now: number): Sheet {
  const sheet = after(before, changeShown(before, showing));
  const serial = serialOf(sheet);
  const { whole } = showing;
  const known = sheet.entries ?? [];
  const worded = new Map(known.filter(({ text }) => text).map((entry) => [entryKey(entry), entry]));
  const entries = showing.entries.map((entry) => {
    // A row shows its text only while it is open.
    const { text, fields } = entry.text === undefined ? (worded.get(entryKey(entry)) ?? entry) : entry;
    return { ...entry, text, fields, serial };
  });
  const checks = [
    ...new Map(showing.checks.map((check) => [checkKey(check), { ...check, serial }])).values(),
  ];
  const slots = (whole.includes("spells") ? [] : (sheet.slots ?? [])).filter(
    ({ level }) => !showing.slots.some((shown) => shown.level === level),
  );
  const equipment = Object.entries(showing.equipment).map(
    ([place, text]) => [place, { text, serial }] as const,
  );
  const allEntries = merged<Entry>(known, entries, whole, entryKey).slice(0, limits.sheetEntries);
  // A count that is not on this tab stays for as long as its feature does.
  const kept = (sheet.uses ?? []).filter(({ name }) => allEntries.some((entry) => entry.name === name));
  const uses = [...new Map([...kept, ...(showing.uses ?? [])].map((one) => [one.name, one])).values()];
  return {
    ...sheet,
    checks: merged<Check>(sheet.checks, checks, whole, checkKey).slice(-limits.sheetRolls),
    entries: allEntries,
    uses: uses.length > 0 ? uses.slice(0, limits.sheetFeatures) : undefined,
    slots: [...slots, ...showing.slots].sort((first, second) => first.level - second.level),
    armourClass: showing.armourClass ?? sheet.armourClass,
    defences: showing.defences ?? sheet.defences,
    wildShape: showing.wildShape,
    tabs: showing.tabs ?? sheet.tabs,
    address: showing.address ?? sheet.address,
    equipment: { ...sheet.equipment, ...Object.fromEntries(equipment) },
    seen: { ...Object.fromEntries(whole.map((part) => [part, now])), ...sheet.seen },
  };
}

/** The tabs that were never open, and those that have not been since the sheet changed. */
export function tabsToOpen(sheet: Sheet): Record<"unseen" | "stale", string[]> {
  const facts = [...sheet.checks, ...(sheet.entries ?? [])];
  const tabsWhere = (test: (part: string) => boolean): string[] => [
    ...new Set(Object.entries(sheet.tabs ?? {}).flatMap(([part, tab]) => (test(part) ? tab : []))),
  ];
  const unseen = tabsWhere((part) => !(part in sheet.seen));
  const stale = tabsWhere((part) => facts.some((fact) => fact.part === part && isStale(sheet, fact)));
  return { unseen, stale: stale.filter((tab) => !unseen.includes(tab)) };
}
