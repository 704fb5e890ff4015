import { fitOfWhole } from "../../src/deck/name-fit";
import type { DeckLink, Picked, RollOptions } from "../link";

/** As many as the list has room for. Another letter finds the rest. */
export const mostShown = 20;

/** One thing that Enter can do for the text in the box. */
export interface Option {
  key: string;
  title: string;
  numbers: string;
  /** For one that is a row of the sheet. */
  pick?: Picked;
  run(rollOptions: RollOptions): void;
}

/** Lower comes first. Its whole part is how well the name fits, and the rest says what wins among equal fits. */
export interface Ranked {
  rank: number;
  option: () => Option;
}

/** For what takes no bonus, which must not be dropped without a word. */
export function plainOption(
  link: DeckLink,
  title: string,
  numbers: string,
  run: (hidden: boolean) => void,
): Option {
  return {
    key: title,
    title,
    numbers,
    run: ({ bonus, hidden = false }) =>
      bonus ? link.fail(title, "Nothing can be added to this.") : run(hidden),
  };
}

export function named(words: string[], name: string, place: number, option: () => Option): Ranked[] {
  const fit = words.length > 0 ? fitOfWhole(words, name) : undefined;
  return fit === undefined ? [] : [{ rank: fit + place, option }];
}
