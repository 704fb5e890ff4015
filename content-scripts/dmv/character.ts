import { all, required, textAt, textOf } from "../shared/dom";
import { selectors } from "./selectors";

/** Older builds leave an unnamed character without a name; this is the one that newer builds make up. */
export function nameIn(summary: Element): string {
  const classes = all(summary, selectors.className).map(
    (name) => `${textOf(name)} ${textAt(name.parentElement, selectors.classLevel).replace(/\D/g, "")}`,
  );
  const described = `${textAt(summary, selectors.race)} ${classes.join(" / ")}`.trim();
  return textAt(summary, selectors.characterName) || described;
}

/** The character whose sheet holds `element`. */
export function characterOf(element: Element): string {
  const item = element.closest(selectors.listItem);
  let sheet = item ?? element.parentElement;
  while (!item && sheet && !sheet.querySelector(selectors.summary)) sheet = sheet.parentElement;
  return nameIn(required(sheet, selectors.summary, "the character's name"));
}
