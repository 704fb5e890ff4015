import { limits } from "../base/limits";
import { withNeverCritical } from "./idioms";
import type { Scanner as TextScanner } from "./scanner";
import type { Comparison, DiceModifier } from "./types";

const comparedByCode = { ro: "rerollOnce", r: "reroll", cs: "critical", cf: "fumble", f: "failure" } as const;
const explodingByCode = { "!!": "compound", "!p": "penetrate", "!": "explode" } as const;

interface Scanner extends TextScanner {
  /** Reads arithmetic in brackets. */
  workedOut(): number;
}

function wholeNumber(scanner: Scanner, digits: string | number): number {
  if (!Number.isInteger(Number(digits)) || Number(digits) < 0)
    scanner.fail("expected a whole number before this");
  return Number(digits) > limits.diceSides ? scanner.fail("the number is too large") : Number(digits);
}

/** `<` means "at most" as in Roll20; the `<=` that other rollers write is the same. */
function readComparison(scanner: Scanner): Comparison | undefined {
  const match = scanner.take(/^(?:([<>])=?|=)?(\d+)/) ?? scanner.take(/^(?:([<>])=?|=)(?=\()/);
  if (!match) return undefined;
  const is = match[1] === "<" ? "atMost" : match[1] === ">" ? "atLeast" : "exactly";
  return { is, value: wholeNumber(scanner, match[2] ?? scanner.workedOut()) };
}

function readModifier(scanner: Scanner): DiceModifier | undefined {
  const selection = scanner.take(/^([kd])([hl]?)(\d+|(?<=[hl]))/i);
  if (selection) {
    const [, action, end, count] = selection.map((part) => part.toLowerCase());
    const high = end ? end === "h" : action === "k";
    const type = action === "k" ? "keep" : "drop";
    return { type, end: high ? "high" : "low", count: wholeNumber(scanner, count || "1") };
  }
  const exploding = scanner.take(/^![!p]?/i)?.[0].toLowerCase() as keyof typeof explodingByCode | undefined;
  if (exploding) {
    const on = readComparison(scanner);
    return { type: explodingByCode[exploding], ...(on && { on }) };
  }
  const compared = scanner.take(/^(ro|r|cs|cf|f)(?=[<>=\d])/i)?.[0].toLowerCase();
  const type = comparedByCode[compared as keyof typeof comparedByCode] as
    (typeof comparedByCode)[keyof typeof comparedByCode] | undefined;
  if (type || /^[<>=]/.test(scanner.rest)) {
    return { type: type ?? "success", on: readComparison(scanner) ?? scanner.fail("expected a number") };
  }
  const reroll = scanner.take(/^ro?(?![a-z])/i)?.[0];
  if (reroll) return { type: reroll.length > 1 ? "rerollOnce" : "reroll", on: { is: "exactly", value: 1 } };
  const sort = scanner.take(/^s([ad]?)/i);
  return sort ? { type: "sort", descending: sort[1]?.toLowerCase() === "d" } : undefined;
}

export function readModifiers(scanner: Scanner): DiceModifier[] {
  const modifiers: DiceModifier[] = [];
  for (let modifier = readModifier(scanner); modifier; modifier = readModifier(scanner)) {
    if (modifiers.push(modifier) > limits.diceModifiers)
      scanner.fail(`more than ${limits.diceModifiers} modifiers on one term`);
  }
  return withNeverCritical(modifiers);
}
