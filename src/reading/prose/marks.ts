import { add } from "../../dice/build";
import type { Dice } from "../../dice/types";
import { diceInProse } from "./formulas";
import type { Prose, ProseRoll } from "./rolls";

/** A stretch of text for which the site states the dice itself. */
export interface Mark {
  start: number;
  end: number;
  notation: string;
  kind: ProseRoll["kind"];
  type?: string;
}

export const overlaps = (first: Pick<Mark, "start" | "end">, second: Pick<Mark, "start" | "end">): boolean =>
  first.start < second.end && second.start < first.end;

const sameDice = (first: Dice, second: Dice): boolean =>
  JSON.stringify(add(first)) === JSON.stringify(add(second));

function markedRoll(
  { start, end, notation, kind, type }: Mark,
  dice: Dice,
  read: ProseRoll | undefined,
): ProseRoll {
  const caption =
    kind === "attack"
      ? `${notation.replace(/^1?d20/, "") || "+0"} to hit`
      : `${notation} ${type ?? ""}`.trim();
  if (!read) return { start, end, wordsEnd: end, kind, dice, type, caption };
  // In another language the words do not tell what kind of roll it is.
  const known = read.kind === "roll" ? { ...read, kind, type } : { ...read, type: read.type ?? type };
  if (sameDice(dice, read.written ?? read.dice)) return known;
  const differs = `The site's own dice, ${notation}, are used; its text says ${read.caption}.`;
  return { ...known, dice, caption, note: [differs, read.note].filter(Boolean).join(" ") };
}

/** Puts the site's own dice in the place of those read from its text. A notation that cannot be read leaves the text to decide. */
export function withMarks(prose: Prose, marks: Mark[]): Prose {
  let { rolls, unread } = prose;
  for (const mark of marks) {
    const dice = diceInProse(mark.notation);
    if (!dice) continue;
    const covered = rolls.filter((roll) => overlaps(roll, mark));
    // One mark round several rolls may state only the first.
    const replaced =
      covered.length > 1 && !sameDice(dice, add(...covered.map((roll) => roll.dice)))
        ? covered.slice(0, 1)
        : covered;
    const [first] = replaced;
    const read = first && {
      ...first,
      dice: add(...replaced.map((roll) => roll.dice)),
      wordsEnd: replaced.at(-1)?.wordsEnd ?? first.wordsEnd,
    };
    rolls = [...rolls.filter((roll) => !replaced.includes(roll)), markedRoll(mark, dice, read)];
    unread = unread.filter((piece) => !overlaps(piece, mark));
  }
  return { ...prose, rolls: rolls.toSorted((first, second) => first.start - second.start), unread };
}
