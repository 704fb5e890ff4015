import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { oneLine } from "../base/text";
import { constant, eachAtLeast, sumOf, termsOf } from "./build";
import { faultOf } from "./faults";
import { groupOf } from "./idioms";
import { readModifiers } from "./parse-modifiers";
import { Scanner } from "./scanner";
import type { Dice, Pool, Term, functionNames } from "./types";
import { fixedValue } from "./walk";

/** Labels reach the chat unescaped, so they hold nothing that means something there. */
export function safeLabel(text: string): string {
  return oneLine(text.replaceAll("'", "’").replace(/[^\p{L}\p{N}’.,+-]+/gu, " "));
}

function isEmptyPool({ dice }: Term): boolean {
  return dice.type === "pool" && dice.count === 0 && dice.sides === 0;
}

class Parser extends Scanner {
  private depth = 0;

  sum(): Dice {
    const terms: Term[] = [];
    do {
      const sign = this.sign();
      terms.push({ sign, dice: this.product() });
    } while (/^\s*[+-]/.test(this.rest));
    return sumOf(terms);
  }

  /** Folds `--`, `+-` and the like, which Roll20 would answer with 0. */
  private sign(): 1 | -1 {
    const signs = this.take(/^[\s+-]*/)?.[0] ?? "";
    return signs.split("-").length % 2 === 0 ? -1 : 1;
  }

  private product(): Dice {
    let left = this.power();
    for (let match; (match = this.take(/^\s*([*/%])/));) {
      const start = this.index;
      const right = sumOf([{ sign: this.sign(), dice: this.power() }]);
      left = this.checked({ type: "operation", operator: match[1] as "*" | "/" | "%", left, right }, start);
    }
    return left;
  }

  private power(): Dice {
    const left = this.labelled();
    if (!this.take(/^\s*\*\*/)) return left;
    const right = this.nested(() => sumOf([{ sign: this.sign(), dice: this.power() }]));
    return { type: "operation", operator: "**", left, right };
  }

  private labels(): string {
    let labels = "";
    for (let match; (match = this.take(/^\s*\[([^[\]]*)\]/));) labels += ` ${match[1]}`;
    return labels;
  }

  private labelled(): Dice {
    const before = this.labels();
    const dice = before ? sumOf([{ sign: this.sign(), dice: this.atom() }]) : this.atom();
    const written = before + this.labels();
    const label = written && safeLabel(written);
    return label && (dice.type === "pool" || dice.type === "constant") ? { ...dice, label } : dice;
  }

  private atom(): Dice {
    this.take(/^\s*/);
    const start = this.index;
    if (this.take(/^\{/)) return this.group();
    const name = this.take(/^(floor|ceil|round|abs)\(/i)?.[1]?.toLowerCase();
    if (name) return this.call(name as (typeof functionNames)[number]);
    const count = this.amount();
    if (this.take(/^d(?=[\d(%]|f(?!ire|orce))/i)) return this.pool(count ?? constant(1), start);
    return this.checked(count ?? this.fail("expected dice or a number"), start);
  }

  /** `round(x, 2)` becomes `round(x*100)/100`, which needs nothing more of a tabletop. */
  private call(name: (typeof functionNames)[number]): Dice {
    const argument = this.nested(() => this.sum());
    const places =
      name === "round" && this.take(/^\s*,\s*/)
        ? (this.take(/^[0-6](?![\d.])/) ?? this.fail("expected 0 to 6 places"))
        : ["0"];
    if (!this.take(/^\s*\)/)) this.fail("expected “)”");
    const right = constant(10 ** Number(places[0]));
    if (right.value === 1) return { type: "call", name, argument };
    const scaled: Dice = { type: "operation", operator: "*", left: argument, right };
    return { type: "operation", operator: "/", left: { type: "call", name, argument: scaled }, right };
  }

  private amount(): Dice | undefined {
    if (this.take(/^\(/)) return this.bracketed();
    const digits = this.take(/^(\d+(\.\d+)?|\.\d+)/)?.[0];
    return digits === undefined ? undefined : constant(Number(digits));
  }

  workedOut(): number {
    return fixedValue(this.amount() ?? constant(NaN));
  }

  private bracketed(): Dice {
    const inner = this.nested(() => this.sum());
    return this.take(/^\s*\)/) ? inner : this.fail("expected “)”");
  }

  private pool(count: Dice, start: number): Dice {
    const special = this.take(/^[f%]/i)?.[0];
    const sides = special ? (special === "%" ? 100 : "F") : this.workedOut();
    const pool: Pool = { type: "pool", count: fixedValue(count), sides, modifiers: readModifiers(this) };
    const minimum = this.take(/^min(\d{1,6})/i);
    pool.modifiers.push(...readModifiers(this));
    this.checked(pool, start);
    return minimum ? eachAtLeast(pool, Number(minimum[1])) : pool;
  }

  private group(): Dice {
    const members: Dice[] = [];
    // `0d0+10` is only Roll20's way to write a number among dice.
    do members.push(sumOf(termsOf(this.nested(() => this.sum())).filter((term) => !isEmptyPool(term))));
    while (this.take(/^\s*,/));
    if (!this.take(/^\s*\}/)) this.fail("expected “}”");
    const start = this.index;
    const modifiers = readModifiers(this);
    if (modifiers.some(({ type }) => !["keep", "drop", "success", "failure"].includes(type))) {
      this.fail("a group can only keep, drop or count successes", start);
    }
    return groupOf(members, modifiers);
  }

  private nested(read: () => Dice): Dice {
    if (++this.depth > limits.formulaNesting)
      this.fail(`more than ${limits.formulaNesting} levels of brackets`);
    const dice = read();
    this.depth--;
    return dice;
  }

  private checked(dice: Dice, start: number): Dice {
    const fault = faultOf(dice);
    return fault ? this.fail(fault, start) : dice;
  }
}

/** Reads the expression at the start of `text`; the scanner stands where it ends. */
function parseLeadingDice(text: string): { dice: Dice; scanner: Scanner } {
  if (text.length > limits.formulaLength) {
    refuse(`A formula may have ${limits.formulaLength} characters; this one has ${text.length}.`);
  }
  const parser = new Parser(text.replace(/[\u2010-\u2015\u2212]/g, "-").replaceAll("×", "*"));
  return { dice: parser.sum(), scanner: parser };
}

/** Reads all of `text` or refuses it. Roll20 itself would roll whatever prefix it understood. */
export function parseDice(text: string): Dice {
  const { dice, scanner } = parseLeadingDice(text);
  return scanner.rest.trim() ? scanner.fail("this is not part of a dice formula") : dice;
}

export const partDropped =
  "the chat would ignore everything from the first word on; put words in [brackets] or after the whole formula";

/** Whether the text after a formula looks like more of it. "for 2d6 damage" and "Longsword +1" do not. */
export function dropsPartOfFormula(after: string): boolean {
  if (!/^\s+[^\s\d!<>=)}\]]/.test(after)) return true;
  const words = after
    .trim()
    .replace(
      /\b(for|vs\.?|against|if|on|deals?|does|damage:?) \d*d\d+( ?[+-] ?\d+)?|\p{Lu}\p{L}{2,20} \+[1-3](?![\dd])/gu,
      "",
    );
  return /\b\d*d\d|[^\d\s]\s*[+*-]\s*\d|^([kd][hl]?|ro?|c[sf])[<>=]?\d/i.test(words);
}

/** Also takes words after the formula, unless they could be a part of it that the chat would drop. */
export function parseDiceWithComment(text: string): { dice: Dice; comment: string | undefined } {
  const { dice, scanner } = parseLeadingDice(text);
  const comment = scanner.rest.trim();
  if (comment && dropsPartOfFormula(scanner.rest)) scanner.fail(partDropped);
  return { dice, comment: comment || undefined };
}
