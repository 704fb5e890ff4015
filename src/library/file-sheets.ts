import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import type { FileSheet } from "../reading/files/file-sheet";

/** One that is there already is replaced where it stands. */
export function withSheets(own: FileSheet[], incoming: FileSheet[]): FileSheet[] {
  const sheets = [...new Map([...own, ...incoming].map((sheet) => [sheet.id, sheet])).values()];
  return sheets.length <= limits.fileSheets
    ? sheets
    : refuse(`That would make more than ${limits.fileSheets} characters from files. Remove some first.`);
}
