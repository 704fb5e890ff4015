import { randomId } from "../base/text";
import type { Sheet } from "./sheet";

// A file knows its character by name alone, so two characters may claim one place.

interface Kept {
  id: string;
  summary: string;
}

const wordsOf = (summary: string): string[] => summary.toLowerCase().match(/\p{L}+/gu) ?? [];

/** A level or a second class changes the summary too, but takes no word from it. */
const mayHaveBecome = (before: string, after: string): boolean =>
  wordsOf(before).every((word) => wordsOf(after).includes(word));

/** The sheet under the id of the one that it updates. `namesake` is someone else who has its place. */
export function placed(sheet: Sheet, kept: Kept[]): { sheet: Sheet; namesake?: Kept } {
  const id = sheet.sheetId ?? "";
  const summary = sheet.file?.summary ?? "";
  const named = kept.filter((other) => other.id === id || other.id.startsWith(`${id} ~`));
  const same = named.find((other) => mayHaveBecome(other.summary, summary));
  return same
    ? { sheet: { ...sheet, sheetId: same.id } }
    : { sheet, namesake: named.find((other) => other.id === id) };
}

/** The sheet under an id of its own. */
export const besideNamesake = (sheet: Sheet): Sheet => ({
  ...sheet,
  sheetId: `${sheet.sheetId} ~${randomId().slice(-6)}`,
});
