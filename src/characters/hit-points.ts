import { hitDieOf } from "../creatures/hit-dice";
import type { Sheet } from "../creatures/sheet";
import type { Basis } from "./basis";
import { figureIn, isBlank, numberIn } from "./figures";

const average = (sides: number): number => sides / 2 + 1;

/** The die's highest face at 1st level, and `rolled` after that. */
function hitPointsWith(basis: Basis, rolled: (sides: number) => number): number | undefined {
  const dice = basis.classes.flatMap(({ name, level }) =>
    Array.from({ length: level }, () => hitDieOf(name) ?? NaN),
  );
  const perLevel = (basis.modifiers.Constitution ?? NaN) + (basis.has(/^tough$/) ? 2 : 0);
  const total = dice.reduce(
    (sum, sides, index) => sum + Math.max(1, (index === 0 ? sides : rolled(sides)) + perLevel),
    0,
  );
  return total || undefined;
}

export function healthOf(basis: Basis): NonNullable<Sheet["file"]>["health"] {
  const { inquiry, written } = basis;
  const { max: maxText, current: currentText, temporary = "" } = written.hitPoints;
  // Either box may hold both numbers, as "17/24".
  const [, left, whole] = /^\s*(\d+) ?\/ ?(\d+)\s*$/.exec(isBlank(maxText) ? currentText : maxText) ?? [];
  const typed = whole
    ? Math.max(Number(left), Number(whole))
    : numberIn(maxText, "The hit point maximum", inquiry);
  const usual = hitPointsWith(basis, average);
  // Some roll the first die too.
  const least = (hitPointsWith(basis, () => 1) ?? 0) - (hitDieOf(basis.classes[0]?.name ?? "") ?? 0);
  const max =
    typed && usual && typed < least && written.filledBy !== "program"
      ? inquiry.ask(
          `A maximum of ${typed} hit points is too low for level ${basis.level}. Which is right?`,
          [`${typed}, as written`, typed],
          [`${usual}, the average`, usual],
        )
      : (typed ?? (written.filledBy === "paper" ? usual : undefined));
  if (!max || max < 0) return void inquiry.missing.add("hit points");
  if (typed === undefined) inquiry.workedOut.add("hit points");
  if ((figureIn(temporary)?.value ?? 0) > 0)
    inquiry.remark("Temporary hit points are not imported. Type them into the deck.");
  const current = Math.max(
    0,
    numberIn(currentText.replace(/ ?\/ ?\d+\s*$/, ""), "The box of current hit points", inquiry) ?? max,
  );
  if (current <= max) return { current: current === typed ? max : current, max };
  const most = inquiry.ask(
    `The sheet has ${current} hit points, and a maximum of ${max}. Which is the maximum?`,
    [`${max}`, max],
    [`${current}`, current],
  );
  return { current: most, max: most };
}
