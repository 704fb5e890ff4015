import type { LookUp } from "../../../src/reading/macro/sheet-references";
import { all, textOf } from "../shared/dom";

function valueOf(fields: Element[]): string {
  const boxes = fields.filter((field) =>
    field.matches("[type=checkbox], [type=radio]"),
  ) as HTMLInputElement[];
  const ticked = boxes.find(({ checked }) => checked);
  const field = fields.find((one) => "value" in one && !boxes.some((box) => box === one)) as
    HTMLInputElement | undefined;
  // Until a radio button is chosen, a hidden field of the same name holds the value.
  if (ticked || boxes.some(({ type }) => type === "checkbox" || !field))
    return (ticked?.value ?? "0").replace(/^on$/, "1");
  if (!field) return textOf(fields[0]);
  // A box for numbers reads as empty while it holds a formula.
  const written = field.getAttribute("value") ?? "";
  return field.value || (field.type === "number" && Number.isNaN(Number(written)) ? written : "");
}

/** The `attr_` fields that one roll button can see. The nearest win, so that rows of a list, and several sheets on a page, each use their own. */
export function fieldsNear(button: Element): LookUp {
  const known = new Map<string, ReturnType<LookUp>>();
  const find: LookUp = (name) => {
    const selector = `[name="${CSS.escape(`attr_${name}`)}" i]`;
    let scope = button.parentElement;
    while (scope && !scope.querySelector(selector)) scope = scope.parentElement;
    const fields = all(scope, selector);
    return fields.length > 0
      ? { value: valueOf(fields), computed: fields.some((field) => field.matches("[disabled]")) }
      : undefined;
  };
  return (name) => (known.has(name) ? known : known.set(name, find(name))).get(name);
}
