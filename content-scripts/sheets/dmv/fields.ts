import { siteField } from "../../../src/actions/fields";
import type { Field } from "../../../src/actions/parts";
import { all, textOf } from "../shared/dom";
import { selectors } from "./selectors";

/** The "Label: value" pairs of an expanded row. */
export function fieldsIn(root: Element): Field[] {
  return all(root, selectors.fieldLabel).map((label) =>
    siteField(textOf(label).replace(/\s*:$/, ""), textOf(label.nextElementSibling)),
  );
}
