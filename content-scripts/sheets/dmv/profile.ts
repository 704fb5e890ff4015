import { limits } from "../../../src/base/limits";
import { truncate } from "../../../src/base/text";
import type { Profile } from "../../../src/creatures/profile";
import type { ProfileReader } from "../shared/adapter";
import { all, textAt, textOf } from "../shared/dom";
import { modifiersOf, nameOf, pointsIn } from "../shared/profile";
import { nameIn, sheetOf } from "./character";
import { selectors } from "./selectors";
import { showingOf } from "./showing";

const isInBuilder = (): boolean => location.pathname.includes("builder");

function profileAt(element: Element): Profile | undefined {
  const sheet = sheetOf(element);
  // The summary's own parent need not hold the columns.
  const page = element.closest(selectors.listItem) ?? document;
  const summary = sheet?.querySelector(selectors.summary);
  const classes = all(summary, selectors.className).map(
    (name) => `${textOf(name)} ${textAt(name.parentElement, selectors.classLevel).replace(/\D/g, "")}`,
  );
  const modifiers = modifiersOf(
    all(page, selectors.ability).map((box) => [
      textAt(box, selectors.abilityName),
      textAt(box, selectors.abilityModifier),
    ]),
  );
  // Until its character arrives, the page shows a barbarian with scores of 0.
  const isPlaceholder = !!modifiers && Object.values(modifiers).every((modifier) => modifier === -5);
  if (classes.length === 0 || isPlaceholder) return undefined;
  const complete = !!page.querySelector(selectors.featuresTab) || undefined;
  return {
    classes: truncate(classes.join(" / "), limits.nameLength),
    subclasses: all(summary, selectors.subclass).map(nameOf).filter(Boolean),
    species: nameOf(summary?.querySelector(selectors.race)),
    modifiers,
    complete,
    features:
      complete &&
      all(page, selectors.entry)
        .slice(0, limits.sheetFeatures)
        .map((entry) => ({ name: nameOf(entry.querySelector(selectors.entryName)) })),
  };
}

export const profile: ProfileReader = {
  // Its tabs have no classes of their own, and the page changes only when the user does something.
  parts: "body",
  showings: (element, actionsIn) => [{ showing: showingOf(element, actionsIn) }],
  featuresTab: "features",

  health(element) {
    const box = (element.closest(selectors.listItem) ?? document).querySelector(selectors.health);
    const current = pointsIn(box?.querySelector("input")?.value ?? "");
    const max = pointsIn(textOf(box?.lastElementChild));
    return current + max >= 0 ? { current, max } : undefined;
  },

  read: (element) => (isInBuilder() ? undefined : profileAt(element)),
  inBuilder: (element) => (isInBuilder() ? profileAt(element) : undefined),

  rebuiltBy(target) {
    const isSaving =
      isInBuilder() &&
      all(document, selectors.saveIcon).some((icon) => icon.closest("button")?.contains(target));
    const summary = isSaving && document.querySelector(selectors.summary);
    return summary ? { character: nameIn(summary) } : undefined;
  },
};
