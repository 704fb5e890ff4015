import { parseDice } from "../../src/dice/parse";
import { fixedValue } from "../../src/dice/walk";
import { limits } from "../../src/limits";
import { refuse } from "../../src/refusal";
import type { SheetFields } from "../../src/roll20/sheet-macro";
import { all, textOf } from "../shared/dom";

const reference = /@\{([^}]*)\}/g;
/** Fields that refer to each other twice over would otherwise take for ever to fill in. */
const mostLookUps = 500;

function valueOf(fields: Element[]): string {
  const boxes = fields.filter((field) =>
    field.matches("[type=checkbox], [type=radio]"),
  ) as HTMLInputElement[];
  if (boxes.length > 0) return (boxes.find(({ checked }) => checked)?.value ?? "0").replace(/^on$/, "1");
  const field = fields.find((one) => "value" in one);
  return field ? (field as HTMLInputElement).value : textOf(fields[0]);
}

/** The `attr_` fields that one roll button can see. */
export class PageFields implements SheetFields {
  private lookUps = 0;

  constructor(private readonly button: Element) {}

  /** The nearest ones win, so that rows of a list, and several sheets on a page, each use their own. */
  find(name: string): Element[] {
    const selector = `[name="${CSS.escape(`attr_${name.replace(/\|max$/i, "_max")}`)}" i]`;
    let scope = this.button.parentElement;
    while (scope && !scope.querySelector(selector)) scope = scope.parentElement;
    return all(scope, selector);
  }

  inFormula(text: string, trail: string[] = []): string {
    const filled = text.replace(reference, (_, name: string) => {
      const { value, computed } = this.lookUp(name, trail);
      if (!value.trim()) refuse(`The field “${name}” is empty.`);
      const inner = this.inFormula(value, [...trail, name]);
      return computed ? `(${inner})` : inner;
    });
    if (filled.length > limits.formulaLength)
      refuse(`With its fields filled in, it is longer than ${limits.formulaLength} characters.`);
    return filled;
  }

  inText(text: string): string {
    return text.replace(reference, (whole, name: string) => {
      const { value, computed } = this.lookUp(name, []);
      if (!computed || !value.includes("@{")) return value;
      const formula = this.inFormula(whole);
      const number = fixedValue(parseDice(formula));
      return Number.isNaN(number) ? formula : `${number}`;
    });
  }

  private lookUp(name: string, trail: string[]): { value: string; computed: boolean } {
    if (trail.some((earlier) => earlier.toLowerCase() === name.toLowerCase())) {
      refuse(`Its fields refer to each other in a cycle: “${[...trail, name].join(" → ")}”.`);
    }
    if (++this.lookUps > mostLookUps) refuse(`It refers to more than ${mostLookUps} fields.`);
    const fields = this.find(name);
    if (fields.length === 0) refuse(`The sheet has no field named “${name}”.`);
    return { value: valueOf(fields), computed: fields.some((field) => field.matches("[disabled]")) };
  }
}
