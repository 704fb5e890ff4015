import type { Identity } from "../../src/actions/identity";
import { isEqual } from "../../src/base/equal";
import {
  candidatesFor,
  creatureFor,
  findCreature,
  findSheet,
  isAmbiguous,
  sheetFor,
  withCreature,
  withSheet,
} from "../../src/creatures/lookup";
import { remembered, type Profile } from "../../src/creatures/profile";
import { afterBuilding, withProfile, withShowing } from "../../src/creatures/seeing";
import { afterMarking } from "../../src/creatures/counts";
import { editionOf } from "../../src/rules/creature-effects";
import { conditionsShown } from "../../src/rules/features/conditions";
import { withPactMoved } from "../../src/rules/pact-magic";
import type { Context, Handler } from "../context";
import { storeSheet, withEntries } from "../storage/entries";
import { whoIn } from "./change";

// What a page tells of the sheet that it shows.

const nothingShown = { entries: [], slots: [], whole: [], equipment: {} };

/** A stored creature takes the name that its sheet shows now, and one without a sheet passes to this one. */
export async function noteName({ store }: Context, who: Identity): Promise<void> {
  const { creatures, sheets } = store.documents;
  const stored = findCreature(creatures, who);
  const sheet = findSheet(sheets, who);
  const creature = { ...creatureFor(creatures, who), name: who.character };
  if (!stored || isEqual(stored, creature)) return;
  const documents = {
    creatures: withCreature(creatures, creature),
    sheets: sheet && withSheet(sheets, { ...sheetFor(sheets, who), name: who.character }),
  };
  // The page still gets its view, which tells of the trouble with storage.
  await store.commit({ documents }).catch(() => {});
}

export const noteProfile: Handler<"noteProfile"> = async ({ store, now }, request, origin) => {
  const { documents } = store;
  const who = whoIn(request, origin);
  if (!who.character || isAmbiguous(documents.creatures, who)) return;
  const creature = creatureFor(documents.creatures, who);
  const sheet = sheetFor(documents.sheets, who);
  const profile = remembered(sheet.profile, request.profile);
  if (JSON.stringify(profile) === JSON.stringify(sheet.profile)) return;
  // The user's tick on a condition holds for as long as the sheet shows it.
  const names = (known: Profile | undefined): string[] =>
    conditionsShown(known?.conditions ?? [], editionOf(creature, documents)).map(({ name }) => name);
  const ended = names(sheet.profile).filter((name) => !names(profile).includes(name));
  const creatures = withCreature(documents.creatures, {
    ...withPactMoved(creature, sheet, profile),
    effects: creature.effects.filter(({ name }) => !ended.includes(name)),
    hinted: creature.hinted && sheet.profile?.classes === profile.classes,
  });
  const sheets = withSheet(documents.sheets, {
    ...withProfile(sheet, profile),
    seen: { ...sheet.seen, profile: now },
  });
  await store.commit({ documents: { creatures, sheets } });
};

/** A builder that shows no id may be changing any character of that name. */
export const noteBuilder: Handler<"noteBuilder"> = async ({ store }, { profile, ...request }, origin) => {
  const before = store.documents.sheets;
  const built = candidatesFor(before, whoIn(request, origin));
  const sheets = before.map((sheet) => (built.includes(sheet) ? afterBuilding(sheet, profile) : sheet));
  if (sheets.some((sheet, index) => sheet !== before[index])) await store.commit({ documents: { sheets } });
};

export const noteSheet: Handler<"noteSheet"> = async ({ store, now }, { showing, ...request }, origin) => {
  const { documents } = store;
  const who = whoIn(request, origin);
  if (!who.character || isAmbiguous(documents.creatures, who)) return;
  const before = await withEntries(store, sheetFor(documents.sheets, who));
  // A page without ids may show a namesake, so its rolls stay out of the deck.
  const isKnown = !!(who.sheetId ?? who.owner?.sheetId);
  const sheet = withShowing(before, isKnown ? showing : { ...nothingShown, checks: showing.checks }, now);
  if (isEqual(sheet, { entries: [], ...before })) return;
  const creature = creatureFor(documents.creatures, who);
  const changed = afterMarking(creature, before, sheet);
  await storeSheet(store, before, sheet, withCreature(documents.creatures, changed));
};
