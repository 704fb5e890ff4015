import type { Health } from "../../src/creatures/health";
import { creatureFor, identityOf, withCreature } from "../../src/creatures/lookup";
import { fileSite, type Sheet } from "../../src/creatures/sheet";
import { withImportedSheets } from "../../src/library/file-sheets";
import { withPactMoved } from "../../src/rules/pact-magic";
import type { Handler } from "../context";
import { removeUndoably } from "./undo";

const isFrom =
  (id: string) =>
  ({ site, sheetId }: Pick<Sheet, "site" | "sheetId">): boolean =>
    site === fileSite && sheetId === id;

const lossOf = ({ current, max = 0 }: Health): number => max - current;

/** The damage that it has taken here stays, unless the file itself shows other damage than it did. */
function healthAfterImport(
  played: Health | undefined,
  before: Sheet | undefined,
  after: Sheet,
): { health?: Health; note?: string } {
  const old = before?.file?.health;
  const filed = after.file?.health;
  if (!played || !filed || !old) return { health: filed };
  if (lossOf(old) === lossOf(filed))
    return { health: { ...filed, temp: played.temp, current: Math.max(0, filed.max - lossOf(played)) } };
  const isLost = ![lossOf(old), lossOf(filed)].includes(lossOf(played));
  const note = `The file's hit points have changed, so its ${filed.current} replace the deck's ${played.current}.`;
  return { health: filed, note: isLost ? note : undefined };
}

/** A character that is imported again keeps its effects and its tie. */
export const importSheets: Handler<"importSheets"> = async ({ store, tabs }, { sheets }) => {
  const { sheets: before, creatures: known } = store.documents;
  const notes = new Map<Sheet["sheetId"], string | undefined>();
  const creatures = sheets.reduce((all, sheet) => {
    const earlier = before.find(isFrom(sheet.sheetId ?? ""));
    const creature = withPactMoved(creatureFor(all, identityOf(sheet)), earlier, sheet.profile);
    const { health, note } = healthAfterImport(creature.health, earlier, sheet);
    notes.set(sheet.sheetId, note);
    return withCreature(all, { ...creature, name: sheet.name, health });
  }, known);
  await store.commit({ documents: { sheets: withImportedSheets(before, sheets), creatures } });
  return sheets.map(({ sheetId: id = "", name }) => ({
    id,
    name,
    isNew: !before.some(isFrom(id)),
    note: notes.get(id),
    tab: tabs.decks.find(({ who, frame }) => !frame && who && isFrom(id)(who))?.tab,
  }));
};

export const removeSheet: Handler<"removeSheet"> = (context, { id }) => {
  const { sheets, creatures } = context.store.documents;
  return removeUndoably(context, `Removed ${sheets.find(isFrom(id))?.name}.`, {
    sheets: sheets.filter((sheet) => !isFrom(id)(sheet)),
    creatures: creatures.filter((creature) => !isFrom(id)(creature)),
  });
};
