import { keyOf, ownerOf } from "../../src/actions/identity";
import { refuse } from "../../src/base/refusal";
import { withLeft } from "../../src/creatures/counts";
import {
  creatureFor,
  creatureKey,
  findSheet,
  identityOf,
  sheetFor,
  withCreature,
  withSheet,
} from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import { sheetOf } from "../../src/rules/creature-effects";
import type { Handler } from "../context";
import { changeCreature, whoIn } from "../creatures/change";
import { withGame } from "../creatures/players";
import { route } from "../pages/games";
import { entriesKey, tidyEntries, withEntries } from "../storage/entries";
import { removeUndoably } from "./undo";

// What the user does to a character in the deck.

const gone = "Dicewire no longer has this character's sheet.";

export const wholeSheet: Handler<"wholeSheet"> = ({ store }, who) =>
  withEntries(store, findSheet(store.documents.sheets, who) ?? refuse(gone));

export const changeOwn: Handler<"changeOwn"> = ({ store }, { own, ...request }, origin) => {
  const { sheets, creatures: known } = store.documents;
  const who = whoIn(request, origin);
  const sheet = findSheet(sheets, who) ?? refuse(gone);
  const creature = creatureFor(known, who);
  // A sheet that the user edits is their own, so the deck lists it.
  const creatures = withCreature(known, { ...creature, playsIn: creature.playsIn ?? [] });
  return store.commit({
    documents: {
      creatures,
      sheets: withSheet(sheets, { ...sheet, own: { ...sheet.own, ...own } }),
    },
  });
};

export const setCounters: Handler<"setCounters"> = (context, { counters, ...request }, origin) =>
  changeCreature(context, whoIn(request, origin), (creature) =>
    counters.reduce(
      (counted, { counter, left }) =>
        withLeft(sheetOf(creature, context.store.documents), counted, counter, left),
      creature,
    ),
  );

export const keepAnswer: Handler<"keepAnswer"> = ({ store }, { answer, ...request }, origin) => {
  const { sheets } = store.documents;
  const sheet = sheetFor(sheets, whoIn(request, origin));
  const answers = [...(sheet.own?.answers ?? []).filter(({ id }) => id !== answer.id), answer];
  return store.commit({
    documents: { sheets: withSheet(sheets, { ...sheet, own: { ...sheet.own, answers } }) },
  });
};

export const addToGame: Handler<"addToGame"> = (context, who, { campaign = route(context, who) }) =>
  changeCreature(context, who, (creature) => withGame(creature, campaign));

export const addCharacter: Handler<"addCharacter"> = (context) => context.openOptions("characters");

/** Its companions go with it. */
export const forgetCharacter: Handler<"forgetCharacter"> = async (context, who) => {
  const { store } = context;
  const { sheets, creatures } = store.documents;
  const isIts = (stored: Pick<Sheet, "name" | "site" | "sheetId" | "owner">): boolean =>
    [creatureKey(stored), keyOf(ownerOf(identityOf(stored)) ?? identityOf(stored))].includes(keyOf(who));
  const items: Record<string, unknown> = {};
  for (const sheet of sheets.filter((one) => one.apart && isIts(one)))
    items[entriesKey(sheet)] = (await withEntries(store, sheet)).entries;
  const kept = {
    sheets: sheets.filter((one) => !isIts(one)),
    creatures: creatures.filter((one) => !isIts(one)),
  };
  await removeUndoably(context, `Forgot ${who.character}.`, kept, items);
  await tidyEntries(store);
};
