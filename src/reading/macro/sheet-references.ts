import { limits } from "../../base/limits";
import { ifReadable, refuse } from "../../base/refusal";
import { sameName, withCommas } from "../../base/text";
import { parseDice } from "../../dice/parse";
import { fixedValue } from "../../dice/walk";
import { scan, type Token } from "./scan";

/** A field of the sheet. A computed one holds a formula over others. */
export type LookUp = (name: string) => { value: string; computed: boolean } | undefined;

const reference = /@\{([^{}]*)\}/g;
const macroSyntax = /\[\[|\]\]|\{\{|\}\}|[&?%]\{|^\s*\/[a-z]/;
/** Fields that refer to each other twice over would otherwise take for ever to fill in. */
const mostLookUps = 2000;

const withRollsAsBrackets = (tokens: Token[]): string =>
  tokens
    .map((token) => (token.kind === "roll" ? `(${withRollsAsBrackets(token.inner)})` : token.source))
    .join("");

/** Fills in the `@{name}` references of one button. */
export class SheetReferences {
  private lookUps = 0;

  constructor(
    private readonly lookUp: LookUp,
    private readonly character: string,
  ) {}

  /** Puts in the fields that hold macro text, and leaves those that hold a number or words for their place to decide. */
  withMacrosFilledIn(text: string, trail: string[] = []): string {
    const filled = text.replace(reference, (whole, name: string) => {
      const field = this.find(name, trail, false);
      if (!field || field.isName) return whole;
      const value = this.withMacrosFilledIn(field.value, [...trail, name]);
      if (!macroSyntax.test(value)) return whole;
      // A computed formula is one number wherever it stands, so it must come in brackets if it comes in now.
      if (!field.computed || /\{\{|&\{|^\s*\//.test(value)) return value;
      return value.includes("?{") ? `(${value})` : whole;
    });
    if (filled.length > limits.textLength)
      refuse(`With its fields filled in, it is longer than ${withCommas(limits.textLength)} characters.`);
    return filled;
  }

  /** Drops the switches at the start of a line that are off. One that is on has been filled in as macro text. */
  withSwitchesSet(line: string): string {
    const [switches = ""] = /^(@\{[^{}]*\}\s*)+/.exec(line) ?? [];
    return /^[0\s]*$/.test(this.inText(switches)) && line !== switches ? line.slice(switches.length) : line;
  }

  /** `words` are what follows the formula in a field of words, such as the name of a skill. */
  inFormula(text: string): { formula: string; words: string } {
    const [, formula = text, comment = ""] =
      /^([^]*?[\d)}\]])(\s+(?![dD]\d)\p{L}[^]*@\{[^]*)$/u.exec(
        text.length > limits.textLength / 4 ? "" : text,
      ) ?? [];
    const isComment = !/[+*-]\s*(@|\d)/.test(comment) && formula.lastIndexOf("[") <= formula.lastIndexOf("]");
    return isComment
      ? { formula: this.numbersIn(formula, []), words: this.inText(comment) }
      : { formula: this.numbersIn(text, []), words: "" };
  }

  inText(text: string, trail: string[] = []): string {
    const filled = text.replace(reference, (whole, name: string) => {
      const { value = "", computed, isName } = this.find(name, trail, true) ?? {};
      if (isName) return value;
      const number =
        computed && value ? ifReadable(() => fixedValue(parseDice(this.numbersIn(whole, trail)))) : undefined;
      return number === undefined || Number.isNaN(number)
        ? this.inText(value, [...trail, name])
        : `${number}`;
    });
    return filled.length > limits.textLength ? refuse("With its fields filled in, it is too long.") : filled;
  }

  private numbersIn(text: string, trail: string[]): string {
    const filled = text.replace(
      /\[[^[\]]*\]|@\{([^{}]*)\}/g,
      (whole, name: string | undefined, at: number) => {
        if (name === undefined) return `[${this.inText(whole.slice(1, -1), trail).replace(/[[\]]/g, "")}]`;
        const { value = "", computed } = this.find(name, trail, true) ?? {};
        // An empty field may stand for "nothing more", but never for a number.
        if (!value.trim() && !/[\d\])}]\s*$/.test(text.slice(Math.max(0, at - 5), at)))
          refuse(`The field “${name}” is empty.`);
        const inner = this.numbersIn(withRollsAsBrackets(scan(value)), [...trail, name]);
        return computed && inner ? `(${inner})` : inner;
      },
    );
    if (filled.length > limits.formulaLength)
      refuse(`With its fields filled in, it is longer than ${limits.formulaLength} characters.`);
    return filled;
  }

  private find(
    written: string,
    trail: string[],
    needed: boolean,
  ): { value: string; computed?: boolean; isName?: boolean } | undefined {
    if (trail.some((earlier) => sameName(earlier, written)))
      refuse(`Its fields refer to each other in a cycle: “${[...trail, written].join(" → ")}”.`);
    if (++this.lookUps > mostLookUps) refuse("It refers to too many fields.");
    const [owner = "", ...rest] = written.split("|");
    const isOwn =
      rest.length > 0 && rest[0] !== "max" && (owner === "selected" || sameName(owner, this.character));
    const name = (isOwn ? rest.join("|") : written).replace(/\|max$/i, "_max");
    // Roll20 supplies these itself.
    if (/^(character_(name|id)|token_name)$/i.test(name))
      return { value: /id$/i.test(name) ? "" : this.character, isName: true };
    return this.lookUp(name) ?? (needed ? refuse(`The sheet has no field named “${written}”.`) : undefined);
  }
}
