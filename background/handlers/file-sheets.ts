import type { Identity } from "../../src/actions/action";
import { refuse } from "../../src/base/refusal";
import { withSheets } from "../../src/library/file-sheets";
import { fileSite, type FileSheet } from "../../src/reading/files/file-sheet";
import { characterFor, findCharacter, withCharacter } from "../../src/rules/characters";
import type { Handler } from "../context";

const whose = ({ id, name }: FileSheet): Identity => ({ character: name, site: fileSite, sheetId: id });

/** A character that is imported again keeps its effects, its tie, and the damage that it has taken here. */
export const importSheets: Handler<"importSheets"> = async ({ store, tabs }, { sheets }) => {
  const { sheets: before, characters: known } = store.documents;
  const characters = sheets.reduce((all, sheet) => {
    const character = characterFor(all, whose(sheet));
    const [{ current = 0, max = 0, temp } = {}, filed] = [
      character.health,
      before.find(({ id }) => id === sheet.id)?.health,
    ];
    const isUnchanged =
      sheet.health && filed && filed.max - filed.current === sheet.health.max - sheet.health.current;
    const health =
      sheet.health && isUnchanged
        ? { ...sheet.health, temp, current: Math.max(0, sheet.health.max - (max - current)) }
        : sheet.health;
    return withCharacter(all, { ...character, game: sheet.game, health });
  }, known);
  await store.commit({ documents: { sheets: withSheets(before, sheets), characters } });
  return sheets.map(({ id, name }) => ({
    id,
    name,
    isNew: !before.some((sheet) => sheet.id === id),
    tab: tabs.sheets.find(({ who }) => who?.site === fileSite && who.sheetId === id)?.tab,
  }));
};

export const removeSheet: Handler<"removeSheet"> = ({ store }, { id }) => {
  const { sheets, characters } = store.documents;
  return store.commit({
    documents: {
      sheets: sheets.filter((sheet) => sheet.id !== id),
      characters: characters.filter(({ site, sheetId }) => site !== fileSite || sheetId !== id),
    },
  });
};

export const fileSheet: Handler<"fileSheet"> = ({ store: { documents } }, { id }, { site }) => {
  const sheet =
    documents.sheets.find((one) => one.id === id && site === fileSite) ??
    refuse("This character is not here. Import its file under Options → Characters.");
  return { sheet, health: findCharacter(documents.characters, whose(sheet))?.health ?? sheet.health };
};
