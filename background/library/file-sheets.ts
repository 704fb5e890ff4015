import type { Health } from "../../src/creatures/health";
import { creatureFor, identityOf, withCreature } from "../../src/creatures/lookup";
import { fileSite, type Sheet } from "../../src/creatures/sheet";
import { withImportedSheets } from "../../src/library/file-sheets";
import type { Handler } from "../context";
import { removeUndoably } from "./undo";

const isFrom =
  (id: string) =>
  ({ site, sheetId }: Pick<Sheet, "site" | "sheetId">): boolean =>
    site === fileSite && sheetId === id;

/** The damage that it has taken here stays, unless the file itself shows other damage than it did. */
function healthAfterImport(
  played: Health | undefined,
  before: Sheet | undefined,
  after: Sheet,
): Health | undefined {
  const { current = 0, max = 0, temp } = played ?? {};
  const old = before?.file?.health;
  const filed = after.file?.health;
  const isUnchanged = filed && old && old.max - old.current === filed.max - filed.current;
  return isUnchanged ? { ...filed, temp, current: Math.max(0, filed.max - (max - current)) } : filed;
}

/** A character that is imported again keeps its effects and its tie. */
export const importSheets: Handler<"importSheets"> = async ({ store, tabs }, { sheets }) => {
  const { sheets: before, creatures: known } = store.documents;
  const creatures = sheets.reduce((all, sheet) => {
    const creature = creatureFor(all, identityOf(sheet));
    const health = healthAfterImport(creature.health, before.find(isFrom(sheet.sheetId ?? "")), sheet);
    return withCreature(all, { ...creature, name: sheet.name, health });
  }, known);
  await store.commit({ documents: { sheets: withImportedSheets(before, sheets), creatures } });
  return sheets.map(({ sheetId: id = "", name }) => ({
    id,
    name,
    isNew: !before.some(isFrom(id)),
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
