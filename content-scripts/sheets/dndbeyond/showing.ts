import { limits } from "../../../src/base/limits";
import { shorten } from "../../../src/base/text";
import type { Entry, Slots } from "../../../src/creatures/entry";
import type { Showing } from "../../../src/creatures/sheet";
import type { ActionsIn, ProfileReader } from "../shared/adapter";
import { all, textAt, textOf } from "../shared/dom";
import {
  checksAmong,
  featureEntry,
  isWithinLimits,
  partsWhere,
  printedEntry,
  printedIn,
  timeUnderHeading,
  wholeNumberIn,
  withinLimits,
} from "../shared/showing";
import { isWildShape, proficiencyBonus } from "./character";
import { selectors } from "./selectors";
import { castFields, featureUses, slotsLeft, spellLevelIn } from "./uses";

function spellEntry(row: Element, actionsIn: ActionsIn): Entry {
  const heading = textAt(row.closest(selectors.spellGroup), selectors.spellGroupLevel);
  const level = spellLevelIn([heading]);
  const button = textAt(row, selectors.castButton);
  const printed = printedIn(actionsIn(row));
  const attack = printed.find((action) => action.kind === "attack");
  const fields = castFields(heading, row);
  return {
    kind: "spell",
    part: "spells",
    name: textAt(row, selectors.rowName),
    fields,
    printed,
    spell: {
      level,
      // A spell that comes with a few uses of its own has a button that says "Use".
      takesSlot: !!level && !!button && !/use$/i.test(button),
      isListedByLevel: true,
      attackBonus: attack && wholeNumberIn(textAt(row, selectors.toHit).replace(/\s/g, "")),
      saveDifficulty: wholeNumberIn(textAt(row, selectors.saveDifficulty)),
    },
  };
}

function slotsShown(): Slots {
  return [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((level) => {
    const [left, most] = slotsLeft(`${level}`)[0]?.value.split(" of ").map(wholeNumberIn) ?? [];
    return left === undefined ? [] : { level, left, most };
  });
}

/** The tab is open, and no filter hides any of it. While it shows a critical hit's dice, that row cannot be read. */
function isWhole(tab: string): boolean {
  const shown = document.querySelector(tab);
  const search = shown?.querySelector<HTMLInputElement>(selectors.spellSearch)?.value;
  const hindrance = [
    `${selectors.filterForAll}:not(${selectors.chosenFilter})`,
    selectors.spellFilter,
    selectors.criticalRow,
  ].join();
  return !!shown && !search && !shown.querySelector(hindrance);
}

/** Hit dice and death saves are rows of their own. Whatever else a pane shows belongs to a row of some tab. */
function paneEntries(actionsIn: ActionsIn): Entry[] {
  return all(document, selectors.sidebar)
    .filter((pane) => !pane.matches(selectors.creature))
    .flatMap((pane) =>
      pane.querySelector(selectors.hitDie)
        ? all(pane, selectors.hitDie).flatMap((die) => printedEntry("feature", "hit dice", actionsIn(die)))
        : printedEntry(
            "detail",
            "panes",
            actionsIn(pane).filter(({ kind }) => kind !== "save"),
          ),
    );
}

/** Each group has an icon, whose tooltip says its kind, and then its list. A star marks one that the player has added. */
function defencesShown(): Showing["defences"] {
  const summary = document.querySelector(selectors.defences);
  if (!summary) return undefined;
  const kinds = { Resistance: "resistance", Immunity: "immunity", Vulnerability: "weakness" } as const;
  return [...summary.children].flatMap(({ firstElementChild: icon, lastElementChild: list }) => {
    const title = all(document, selectors.defenceKind)
      .find((tooltip) => icon?.contains(tooltip))
      ?.getAttribute("data-original-title");
    const [, kind] = Object.entries(kinds).find(([name]) => name === title) ?? [];
    const items = [...(list?.children ?? [])].map((item) =>
      shorten(textOf(item).replace(/\*$/, ""), limits.nameLength),
    );
    return kind ? items.map((words) => ({ kind, words })) : [];
  });
}

function ownShowing(actionsIn: ActionsIn): Showing {
  const checksAt = (selector: string, part: string): Showing["checks"] =>
    checksAmong(all(document, selector).flatMap(actionsIn), part);
  const rows = all(document, selectors.row).filter((row) => !row.matches(selectors.criticalRow));
  const attacks = rows.flatMap((row) =>
    row.matches(selectors.listedSpell)
      ? []
      : printedEntry("attack", "actions", actionsIn(row), timeUnderHeading(row)),
  );
  const proficiency = proficiencyBonus();
  const features = all(document, selectors.snippet)
    .filter((snippet) => !snippet.closest(selectors.sidebar))
    .flatMap((snippet) =>
      featureEntry(snippet.closest(selectors.featuresTab) ? "features" : "actions", actionsIn(snippet), {
        proficiency,
        time: snippet.closest(selectors.actionsTab) ? timeUnderHeading(snippet) : undefined,
      }),
    );
  const whole = {
    scores: document.querySelector(selectors.save),
    skills: document.querySelector(selectors.skill),
    actions: isWhole(selectors.actionsTab),
    spells: isWhole(selectors.spellsTab),
    features: isWhole(selectors.featuresTab),
    "hit dice": document.querySelector(selectors.hitDie),
  };
  const mayHaveSpells =
    !document.querySelector(selectors.actionsButton) || !!document.querySelector(selectors.spellsButton);
  const armour = textAt(document, selectors.armourClass);
  return {
    checks: [
      ...checksAt(`${selectors.ability}, ${selectors.save}`, "scores"),
      ...checksAt(selectors.skill, "skills"),
      ...checksAt(selectors.initiative, "initiative"),
      ...checksAt(selectors.paneHeading, "death saves"),
    ],
    entries: withinLimits([
      ...attacks,
      ...rows.filter((row) => row.matches(selectors.listedSpell)).map((row) => spellEntry(row, actionsIn)),
      ...features,
      ...paneEntries(actionsIn),
    ]),
    slots: slotsShown(),
    uses: featureUses().filter(isWithinLimits),
    armourClass: wholeNumberIn(armour),
    defences: defencesShown(),
    whole: partsWhere(whole),
    tabs: {
      scores: "Abilities",
      skills: "Skills",
      actions: "Actions",
      ...(mayHaveSpells && { spells: "Spells" }),
      features: "Features & Traits",
    },
    address: location.origin + location.pathname,
    equipment: {
      ...(armour && { armour }),
      ...(whole.actions && {
        weapons: all(document, selectors.weaponRow)
          .map((row) => textAt(row, selectors.rowName))
          .join(),
      }),
      ...(isWhole(selectors.inventory) && {
        items: all(document, selectors.equippedItem).map(textOf).join(),
      }),
    },
  };
}

function companionShowing(pane: Element, actionsIn: ActionsIn): Showing {
  const entries = all(pane, `${selectors.creatureEntry}, ${selectors.creatureLine}`).flatMap((paragraph) => {
    const actions = actionsIn(paragraph).filter((action) => checksAmong([action], "pane").length === 0);
    return printedEntry(
      actions.some(({ kind }) => kind === "attack") ? "attack" : "feature",
      "pane",
      actions,
    );
  });
  const armour = all(pane, selectors.creatureLine).flatMap(
    (line) => /^(?:Armor Class|AC) ?(\d\d?)\b/.exec(textOf(line))?.[1] ?? [],
  );
  return {
    checks: checksAmong(actionsIn(pane), "pane"),
    entries: withinLimits(entries),
    slots: [],
    equipment: {},
    armourClass: wholeNumberIn(armour[0] ?? ""),
    whole: ["pane"],
    wildShape: isWildShape(pane),
  };
}

export const showings: ProfileReader["showings"] = (_element, actionsIn) => [
  { showing: ownShowing((part) => (part.closest(selectors.creature) ? [] : actionsIn(part))) },
  ...all(document, selectors.creature).flatMap((pane) => {
    const companion = textAt(pane, selectors.sidebarName);
    return companion ? { companion, showing: companionShowing(pane, actionsIn) } : [];
  }),
];
