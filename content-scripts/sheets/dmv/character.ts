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

/** The smallest part of the page that holds both `element` and its character's summary. */
export function sheetOf(element: Element): Element | null {
  const item = element.closest(selectors.listItem);
  let sheet = item ?? element.parentElement;
  while (!item && sheet && !sheet.querySelector(selectors.summary)) sheet = sheet.parentElement;
  return sheet;
}

export function characterOf(element: Element): string {
  return nameIn(required(sheetOf(element), selectors.summary, "the character's name"));
}

/** The share link is drawn with the sheet, so it is right even while the address has moved on. Party pages have neither. */
export function sheetIdOf(element: Element): string | undefined {
  const item = element.closest(selectors.listItem);
  const link = (item ?? document).querySelector(selectors.shareLink)?.getAttribute("href");
  return /.*\/5e\/characters\/(\d{1,30})\b/.exec(link ?? (item ? "" : location.pathname))?.[1];
}
