import { limits } from "../../../src/base/limits";
import type { Listed } from "../../../src/creatures/profile";
import type { ProfileReader } from "../shared/adapter";
import { all, textAt } from "../shared/dom";
import { modifiersOf, nameOf } from "../shared/profile";
import { modifierIn } from "./checks";
import { readCompanions, readHealth } from "./health";
import { selectors } from "./selectors";
import { showings } from "./showing";

const kinds = { class: "class", "racial-trait": "species", feat: "feat" } as const;

/** An action's summary ends in its activation: "Sacred Weapon: 1 Action". */
function choiceOf(choice: Element): string {
  const heading = choice.querySelector(selectors.choiceName);
  return heading
    ? nameOf(heading.firstChild)
    : nameOf(choice).replace(/: ?(\d.*|special|\(?no action\)?)$/i, "");
}

function listed(snippet: Element): Listed {
  const heading = snippet.firstElementChild;
  const choices = [...new Set(all(snippet, selectors.snippetChoice).map(choiceOf))].slice(
    0,
    limits.sheetFeatures,
  );
  return {
    name: nameOf(heading?.firstChild),
    kind: Object.entries(kinds).find(([suffix]) => snippet.matches(`.ct-feature-snippet--${suffix}`))?.[1],
    book: nameOf(heading?.querySelector(selectors.snippetBook)) || undefined,
    choices: choices.length > 0 ? choices : undefined,
  };
}

function conditionsShown(): string[] | undefined {
  const [summary, pane] = [selectors.conditions, selectors.conditionPane].map((selector) =>
    document.querySelector(selector),
  );
  if (summary) return all(summary, selectors.condition).map(nameOf);
  return pane ? all(pane, selectors.paneCondition).map(nameOf) : undefined;
}

export const profile: ProfileReader = {
  parts: [
    selectors.classes,
    selectors.species,
    selectors.ability,
    selectors.conditions,
    selectors.conditionPane,
    selectors.defences,
    selectors.snippet,
    selectors.healthBox,
    selectors.paneHealth,
    selectors.save,
    selectors.extraRow,
    selectors.creatureHealth,
    ...[selectors.row, selectors.skill, selectors.armourClass, selectors.sidebar, selectors.inventory],
    ...[selectors.actionsTab, selectors.spellsTab, selectors.featuresTab],
  ].join(),
  showings,
  health: readHealth,
  companions: readCompanions,
  featuresTab: "Features & Traits",

  // The builder saves each choice as it is made.
  rebuiltBy() {
    const [, sheetId] = /\/characters\/(\d{1,30})\/(?:.*\/)?builder/.exec(location.pathname) ?? [];
    return sheetId ? { character: "", sheetId } : undefined;
  },

  read() {
    const classes = nameOf(document.querySelector(selectors.classes));
    if (!classes) return undefined;
    const features = all(document, selectors.snippet).slice(0, limits.sheetFeatures).map(listed);
    return {
      classes,
      species: nameOf(document.querySelector(selectors.species)),
      modifiers: modifiersOf(
        all(document, selectors.ability).map((box) => [textAt(box, selectors.abilityName), modifierIn(box)]),
      ),
      features,
      // Only its All filter has both.
      complete:
        ["class", "species"].every((wanted) => features.some(({ kind }) => kind === wanted)) || undefined,
      conditions: conditionsShown(),
      detailed: true,
    };
  },
};
