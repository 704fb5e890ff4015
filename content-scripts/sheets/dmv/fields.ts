import type { Field } from "../../../src/actions/action";
import { all, textOf } from "../shared/dom";
import { selectors } from "./selectors";

/** The "Label: value" pairs of an expanded row. */
export function fieldsIn(root: Element): Field[] {
  return all(root, selectors.fieldLabel).map((label) => ({
    name: textOf(label).replace(/\s*:$/, ""),
    value: textOf(label.nextElementSibling),
  }));
}
