import { refuse } from "../base/refusal";
import { termsOf } from "../dice/build";
import { printDice } from "../dice/print";
import { abilityNamed } from "./abilities";
import type { CardAction, RollAction } from "./action";
import { menuSections, type MenuSection } from "./menu-sections";
import { card } from "./rolls";

// Cards made from many of a page's rolls at once.

/** `place` tells namesakes on one page apart. */
export type ShownOnPage = RollAction & { place?: number };

/** The rolls of each creature on the page. A sheet can show one roll in two places. */
export function bySheet(rolls: ShownOnPage[]): RollAction[][] {
  const sheets = new Map<string, Map<string, RollAction>>();
  for (const { place, ...roll } of rolls) {
    const key = `${place} ${roll.character}`;
    sheets.set(
      key,
      (sheets.get(key) ?? new Map<string, RollAction>()).set(JSON.stringify([roll.label, roll.rolls]), roll),
    );
  }
  return [...sheets.values()].map((own) => [...own.values()]);
}

function sectionOf({ kind, name, source }: RollAction): MenuSection {
  if (source?.startsWith("spell")) return "Spells";
  if (kind === "check") return abilityNamed(name) ? "Abilities" : "Skills";
  return kind === "save" ? "Saves" : "Combat";
}

export function actionMenu(character: string, rolls: RollAction[], sections: MenuSection[]): CardAction {
  const buttons = menuSections
    .filter((section) => sections.includes(section))
    .flatMap((section) =>
      rolls
        .filter((roll) => roll.character === character && sectionOf(roll) === section && !roll.critical)
        .map(({ kind, name, label, rolls: dice, note }) => ({
          section,
          kind,
          label,
          note,
          rolls: dice,
          caption: kind === "check" || kind === "save" ? name : label,
        })),
    );
  if (buttons.length === 0)
    refuse("The page shows no rolls of those sections. Open the sheet's tab that has them.");
  const { monster, site, sheetId } = rolls.find((roll) => roll.character === character) ?? {};
  return {
    ...card(character, "Action menu", ""),
    monster,
    site,
    sheetId,
    buttons,
    toSelf: true,
  };
}

/** One row for each of `rolls`, which already have their characters' effects in them. */
export function groupRoll(label: string, rolls: RollAction[]): RollAction {
  const rows = rolls.flatMap(({ character, rolls: [first], mode, effects = [] }, index) => {
    const namesakes = rolls.slice(0, index).filter((other) => other.character === character).length;
    const type = [mode, ...effects].filter(Boolean).join(", ") || undefined;
    return first
      ? { dice: first.dice, type, name: namesakes > 0 ? `${character} (${namesakes + 1})` : character }
      : [];
  });
  // Not kind "initiative": the tracker would give every result to the one selected token.
  return {
    kind: "roll",
    character: "",
    name: label,
    label: `${label}, whole party`,
    rolls: rows,
    group: true,
    members:
      rolls[0]?.kind === "initiative"
        ? rolls.map(({ character, site, sheetId }) => ({ character, site, sheetId }))
        : undefined,
  };
}

function bonusOf({ rolls: [first] }: RollAction): string {
  const terms = first ? termsOf(first.dice).slice(1) : [];
  return terms.map(({ sign, dice }) => `${sign < 0 ? "-" : "+"}${printDice(dice)}`).join("") || "+0";
}

export function partyReport(sheets: RollAction[][]): CardAction {
  const fields = sheets.map((rolls) => {
    const name = rolls[0]?.character ?? "";
    const own = rolls.filter(({ kind }) => kind === "check" || kind === "save" || kind === "initiative");
    const lines = menuSections.flatMap((section) => {
      const short = (roll: RollAction): string =>
        abilityNamed(roll.name) ? roll.name.slice(0, 3) : roll.name;
      const entries = own
        .filter((roll) => sectionOf(roll) === section)
        .map((roll) => `${short(roll)} ${bonusOf(roll)}`);
      return entries.length > 0 ? `${section}: ${entries.join(", ")}` : [];
    });
    return { name, value: lines.join("\n") };
  });
  return card("", "Party report", "", fields);
}
