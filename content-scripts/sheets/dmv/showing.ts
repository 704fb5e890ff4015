import { limits } from "../../../src/base/limits";
import { shorten } from "../../../src/base/text";
import type { Entry } from "../../../src/creatures/entry";
import type { Showing } from "../../../src/creatures/sheet";
import type { ActionsIn } from "../shared/adapter";
import { all, textAt, textOf } from "../shared/dom";
import {
  checksAmong,
  featureEntry,
  isWithinLimits,
  partsWhere,
  printedEntry,
  timeUnderHeading,
  wholeNumberIn,
  withinLimits,
} from "../shared/showing";
import { sheetIdOf } from "./character";
import { selectors } from "./selectors";
import { castingIn } from "./spell-facts";
import { slotsIn, spellCard } from "./spells";
import { usesOf } from "./uses";

const tabs = {
  scores: "summary",
  initiative: "combat",
  weapons: "combat",
  skills: "proficiencies",
  spells: "spells",
  features: "features",
  items: "equipment",
};

function spellEntry(row: Element): Entry[] {
  const heading = textOf(row.closest("table")?.previousElementSibling);
  const [found, digit = "0"] = /^([1-9])\w\w level|^cantrip/i.exec(heading) ?? [];
  const name = textOf(row.firstElementChild);
  const next = row.nextElementSibling;
  const details = next?.matches(selectors.spellRow) ? null : next?.querySelector(selectors.spellBox);
  const { text, fields } = details ? spellCard("", name, details) : ({} as Partial<Entry>);
  const level = found ? Number(digit) : undefined;
  return [
    {
      kind: "spell",
      part: "spells",
      name,
      text,
      fields,
      spell: { level, takesSlot: !!level, ...castingIn(row) },
    },
  ];
}

function itemEntry(row: Element, actionsIn: ActionsIn): Entry[] {
  const next = row.nextElementSibling;
  const [opened] = next && !next.matches(selectors.itemRow) ? featureEntry("items", actionsIn(next)) : [];
  return [opened ?? { kind: "feature", part: "items", name: textOf(row.firstElementChild) }];
}

const defenceHeadings = {
  "Damage Resistances": "resistance",
  "Damage Immunities": "immunity",
  "Damage Vulnerabilities": "weakness",
} as const;

/** The Vault heads each list with an icon and a label, and leaves out one that is empty. */
function defencesIn(page: Element): Showing["defences"] {
  return all(page, "img + span").flatMap((label) => {
    const [, kind] = Object.entries(defenceHeadings).find(([heading]) => heading === textOf(label)) ?? [];
    const words = kind && textOf(label.parentElement?.parentElement?.nextElementSibling);
    return kind && words ? { kind, words: shorten(words, limits.fieldLength) } : [];
  });
}

export function showingOf(element: Element, actionsIn: ActionsIn): Showing {
  const page = element.closest(selectors.listItem) ?? document.body;
  const icons = all(page, selectors.openTabIcon).map((icon) => icon.getAttribute("src"));
  const isOpen = (icon: string): boolean => icons.some((source) => source?.includes(icon));
  const weapons = all(page, `${selectors.weaponRow}, ${selectors.tileRow}`).flatMap((row) =>
    printedEntry("attack", "weapons", actionsIn(row)),
  );
  const items = all(page, selectors.itemRow).flatMap((row) => itemEntry(row, actionsIn));
  const others = all(page, selectors.rollButton).filter(
    (button) => !button.closest(`${selectors.weaponRow}, ${selectors.tileRow}, ${selectors.spellRow}`),
  );
  const checks = checksAmong(others.flatMap(actionsIn), "scores").map((check) => ({
    ...check,
    part: check.kind === "skill" ? "skills" : check.kind === "initiative" ? check.kind : "scores",
  }));
  const whole = {
    scores: page.querySelector(selectors.saveName),
    initiative: checks.some(({ kind }) => kind === "initiative"),
    weapons: isOpen("sword-clash") || (isOpen("backpack") && weapons.length > 0),
    skills: isOpen("juggler"),
    spells: isOpen("spell-book"),
    features: isOpen("vitruvian"),
    items: isOpen("backpack"),
  };
  const armour = textAt(page, selectors.armourClass);
  const namesOf = (entries: Entry[]): string => entries.map(({ name }) => name).join();
  return {
    checks,
    entries: withinLimits([
      ...weapons,
      ...all(page, selectors.spellRow).flatMap(spellEntry),
      ...all(page, selectors.entry).flatMap((entry) =>
        featureEntry("features", actionsIn(entry), { time: timeUnderHeading(entry) }),
      ),
      ...items,
    ]),
    slots: slotsIn(page),
    uses: all(page, selectors.entry).flatMap(usesOf).filter(isWithinLimits),
    armourClass: wholeNumberIn(armour),
    defences: isOpen("sword-clash") || whole.features ? defencesIn(page) : undefined,
    whole: partsWhere(whole),
    tabs,
    address: `${location.origin}/pages/dnd/5e/characters/${sheetIdOf(element)}`,
    equipment: {
      ...(armour && { armour }),
      ...(whole.weapons && { weapons: namesOf(weapons) }),
      ...(whole.items && { items: namesOf(items) }),
    },
  };
}
