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

/** The site may mark one formula in pieces, as in "(1d12 + 4" plus "1d8)". */
function joined(marks: Mark[], { text, rolls }: Prose): Mark[] {
  const whole: Mark[] = [];
  for (const mark of marks) {
    const last = whole.at(-1);
    if (!last || !rolls.some((roll) => overlaps(roll, last) && overlaps(roll, mark))) {
      whole.push(mark);
      continue;
    }
    const between = text.slice(last.end, mark.start);
    whole[whole.length - 1] = {
      ...last,
      end: mark.end,
      notation: last.notation + (between.trim() ? between : "+") + mark.notation,
      kind: last.kind === "roll" ? mark.kind : last.kind,
      type: last.type ?? mark.type,
    };
  }
  return whole;
}

/** A mark that only repeats its own piece of the text says nothing against the rest of the formula. */
function repeatsItsText({ start, end, kind }: Mark, dice: Dice, text: string): boolean {
  const own = diceInProse(
    (kind === "attack" ? "1d20" : "") + text.slice(start, end).replace(/[()]/g, "").trim(),
  );
  return !!own && sameDice(own, dice);
}

/** Puts the site's own dice in the place of those read from its text. A notation that cannot be read leaves the text to decide. */
export function withMarks(prose: Prose, marks: Mark[]): Prose {
  let { rolls, unread } = prose;
  for (const mark of joined(marks, prose)) {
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
    const goesOn =
      read && (read.start < mark.start || read.end > mark.end) && repeatsItsText(mark, dice, prose.text);
    const stated = goesOn ? (read.written ?? read.dice) : dice;
    rolls = [...rolls.filter((roll) => !replaced.includes(roll)), markedRoll(mark, stated, read)];
    unread = unread.filter((piece) => !overlaps(piece, mark));
  }
  return { ...prose, rolls: rolls.toSorted((first, second) => first.start - second.start), unread };
}
