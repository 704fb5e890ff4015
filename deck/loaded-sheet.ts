import { isEqual } from "../src/base/equal";
import { identityOf } from "../src/creatures/lookup";
import type { Edition } from "../src/creatures/profile";
import type { Sheet } from "../src/creatures/sheet";
import type { Monster } from "../src/deck/monster";
import type { Row } from "../src/deck/row";
import { rowsOf, uncorrectedRows } from "../src/deck/rows";
import type { DeckView } from "../src/protocol/deck-views";
import { ask } from "../ui/extension";

/** A creature's sheet, with what is worked out from it. */
export interface LoadedSheet {
  sheet: Sheet;
  rows: Row[];
  /** The same rows, without the user's corrections. */
  plain: Row[];
  /** For a creature of a fight. */
  monster?: Monster;
  /** What it was worked out from. */
  basis?: [Sheet, Edition];
}

/** A site that has only one edition has that of 2014, whatever the setting is. */
function editionOf({ character, edition }: DeckView, { file, profile }: Sheet): Edition {
  return (
    character?.edition.told ?? character?.edition.chosen ?? (file || profile?.detailed ? edition : "2014")
  );
}

/** The same object for as long as the sheet is the same. */
export async function loadedSheetOf(
  view: DeckView,
  before: LoadedSheet | undefined,
): Promise<LoadedSheet | undefined> {
  const { sheet: stored } = view;
  if (!stored) return undefined;
  const basis: LoadedSheet["basis"] = [stored, editionOf(view, stored)];
  if (isEqual(basis, before?.basis)) return before;
  const sheet = !stored.apart
    ? stored
    : stored.apart.stamp === before?.sheet.apart?.stamp
      ? { ...stored, entries: before.sheet.entries }
      : await ask("wholeSheet", identityOf(stored));
  const plain = uncorrectedRows(sheet, basis[1]);
  return { sheet, plain, basis, rows: rowsOf(sheet, plain) };
}
