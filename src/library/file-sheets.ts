import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { creatureKey } from "../creatures/lookup";
import type { Sheet } from "../creatures/sheet";

/** One that is there already is replaced where it stands, and keeps what the user has added to it. */
export function withImportedSheets(own: Sheet[], incoming: Sheet[]): Sheet[] {
  const byKey = new Map(own.map((sheet) => [creatureKey(sheet), sheet]));
  for (const sheet of incoming) {
    const before = byKey.get(creatureKey(sheet));
    // A backup has no entries of a site's sheet, and what this browser has read is newer.
    const facts = before?.apart ? before : sheet;
    byKey.set(creatureKey(sheet), { ...facts, own: sheet.own ?? before?.own });
  }
  const sheets = [...byKey.values()];
  return sheets.filter(({ file }) => file).length <= limits.fileSheets
    ? sheets
    : refuse(`That would make more than ${limits.fileSheets} characters from files. Remove some first.`);
}
