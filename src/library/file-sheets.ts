import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { creatureKey } from "../creatures/lookup";
import type { Sheet } from "../creatures/sheet";

/** One that is there already is replaced where it stands. */
export function withImportedSheets(own: Sheet[], incoming: Sheet[]): Sheet[] {
  const sheets = [...new Map([...own, ...incoming].map((sheet) => [creatureKey(sheet), sheet])).values()];
  return sheets.filter(({ file }) => file).length <= limits.fileSheets
    ? sheets
    : refuse(`That would make more than ${limits.fileSheets} characters from files. Remove some first.`);
}
