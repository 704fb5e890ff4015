import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { creatureKey } from "../creatures/lookup";
import type { Sheet } from "../creatures/sheet";
import { editsFollowing } from "../deck/following-edits";

export const fileCount = (sheets: Sheet[]): number => sheets.filter(({ file }) => file).length;

export const tooManyFiles = `That would make more than ${limits.fileSheets} characters from files. Remove some first.`;

/** One that is there already is replaced where it stands, and keeps what the user has added to it. */
export function withImportedSheets(own: Sheet[], incoming: Sheet[]): Sheet[] {
  const byKey = new Map(own.map((sheet) => [creatureKey(sheet), sheet]));
  for (const sheet of incoming) {
    const before = byKey.get(creatureKey(sheet));
    byKey.set(creatureKey(sheet), before ? { ...sheet, own: editsFollowing(before, sheet) } : sheet);
  }
  const sheets = [...byKey.values()];
  return fileCount(sheets) <= limits.fileSheets ? sheets : refuse(tooManyFiles);
}
