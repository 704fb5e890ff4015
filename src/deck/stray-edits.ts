import type { Own } from "../creatures/own";
import { allCorrectablesOf, corrects } from "./corrections";
import { describeCorrection, describeMarks, nameInKey } from "./edit-words";
import type { Row } from "./row";

/** One entry of a list in `Own`. */
export interface Edit {
  list: keyof Own;
  entry: unknown;
  text: string;
}

/** The edits whose roll the sheet does not have now. They are kept, and count again if it comes back. */
export function strayEdits(
  { corrections = [], marks = [], favourites = [] }: Own,
  uncorrected: Row[],
): Edit[] {
  const rowOf = (key: string): Row | undefined => uncorrected.find((row) => row.key === key);
  return [
    ...corrections.flatMap((entry): Edit[] => {
      const row = rowOf(entry.row);
      const isUsed = row && allCorrectablesOf(row).some((dice) => corrects(entry, row, dice));
      return isUsed ? [] : [{ list: "corrections", entry, text: describeCorrection(entry) }];
    }),
    ...marks.flatMap((entry): Edit[] =>
      uncorrected.some(({ weapon }) => weapon === entry.weapon)
        ? []
        : [{ list: "marks", entry, text: describeMarks(entry) }],
    ),
    // One without a section is the id of a roll that the user has deleted.
    ...favourites.flatMap((entry): Edit[] =>
      rowOf(entry) || !/^[A-Z]/.test(entry)
        ? []
        : [{ list: "favourites", entry, text: `${nameInKey(entry)}: favourite` }],
    ),
  ];
}
