import { readSheetMacro } from "../../src/roll20/sheet-macro";
import type { Reading } from "../shared/adapter";
import { textOf } from "../shared/dom";
import { PageFields } from "./fields";
import { selectors } from "./selectors";

export function characterNear(button: Element): string {
  const fields = new PageFields(button);
  return fields.find("character_name").length > 0 ? fields.inText("@{character_name}").trim() : "";
}

export function readRollButton(target: Element): Reading | undefined {
  const button = target.closest<HTMLButtonElement>(selectors.sheetButton);
  const { activeElement } = document;
  // Enter in a form's field makes the browser click the form's first button, which the player did not choose.
  if (
    !button ||
    (button.form && activeElement instanceof HTMLInputElement && activeElement.form === button.form)
  )
    return undefined;
  const name =
    button.name
      .replace(/^roll_/i, "")
      .replaceAll("_", " ")
      .trim() ||
    textOf(button) ||
    "Roll";
  const read = (): ReturnType<typeof readSheetMacro> =>
    readSheetMacro(button.value, { name, character: characterNear(button) }, new PageFields(button));
  // To a browser `type="roll"` is a submit button, and submitting would wipe the sheet and the notice.
  return { label: name, action: () => read().action, hidden: () => read().hidden, keptFromSite: true };
}
