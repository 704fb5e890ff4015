import { refuse } from "../../../src/base/refusal";
import type { Answers } from "../../../src/reading/macro/questions";
import { readSheetButton, type SheetButton } from "../../../src/reading/macro/sheet-button";
import type { Reading } from "../shared/adapter";
import { textOf } from "../shared/dom";
import { fieldsNear } from "./fields";
import { selectors } from "./selectors";

export function characterNear(button: Element): string {
  return fieldsNear(button)("character_name")?.value.trim() ?? "";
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
  const readingWith = (answers: Answers): Reading => {
    let known: SheetButton | undefined;
    const read = (): SheetButton =>
      (known ??= readSheetButton(
        button.value,
        { name, character: characterNear(button) },
        fieldsNear(button),
        answers,
      ));
    return {
      label: name,
      action: () => read().action ?? refuse("It asks a question first."),
      hidden: () => !!read().hidden,
      asks: () => ({
        questions: read().questions ?? [],
        answered: (more) => readingWith([...answers, ...more]),
      }),
      // To a browser `type="roll"` is a submit button, and submitting would wipe the sheet and the notice.
      keptFromSite: true,
    };
  };
  return readingWith([]);
}
