import { refuse } from "../base/refusal";
import { termsOf } from "../dice/build";
import { printDice } from "../dice/print";
import { abilityNamed } from "./abilities";
import type { AnyRoll } from "./action";
import { bothWays, decidingDie, replaceDie, withMode } from "./advantage";
import { keyOf, numberedName, whoOf } from "./identity";
import { menuSections, type MenuSection } from "./menu-sections";
import type { Mode, Roll } from "./parts";
import type { PreparedCard, PreparedRoll } from "./prepared";
import { card } from "./rolls";

// Cards made from many of a page's rolls at once.

/** `place` tells apart namesakes that nothing else does. */
export type ShownOnPage = AnyRoll & { place?: number };

/** The rolls of each creature on the page. A sheet can show one roll in two places. */
export function byCreature<Shown extends ShownOnPage>(rolls: Shown[]): Shown[][] {
  const creatures = new Map<string, Map<string, Shown>>();
  for (const roll of rolls) {
    const key = `${keyOf(roll)} ${roll.sheetId || roll.monster ? "" : roll.place}`;
    const own = creatures.get(key) ?? new Map<string, Shown>();
    creatures.set(key, own.set(JSON.stringify([roll.label, roll.rolls]), roll));
  }
  return [...creatures.values()].map((own) => [...own.values()]);
}

function sectionOf({ kind, name, source }: AnyRoll): MenuSection {
  if (source?.startsWith("spell")) return "Spells";
  if (kind === "check") return abilityNamed(name) ? "Abilities" : "Skills";
  return kind === "save" ? "Saves" : "Combat";
}

function rollsInMenu(roll: AnyRoll): Roll[] {
  const die = decidingDie(roll);
  if (!die) return roll.rolls;
  const withMark = (mode: Mode | undefined): Roll[] => replaceDie(roll, die, withMode(die, mode)).rolls;
  return roll.marked ? bothWays(roll.rolls, withMark(roll.marked), roll.marked) : withMark(roll.mode);
}

export function actionMenu(character: string, rolls: AnyRoll[], sections: MenuSection[]): PreparedCard {
  const buttons = menuSections
    .filter((section) => sections.includes(section))
    .flatMap((section) =>
      rolls
        .filter((roll) => roll.character === character && sectionOf(roll) === section && !roll.critical)
        // A button in the chat has fixed dice, and can ask nothing.
        .filter((roll) => roll.rolls.every(({ missing, questions }) => !missing && !questions))
        .map((roll) => ({
          section,
          kind: roll.kind,
          label: roll.label,
          note: roll.note,
          rolls: rollsInMenu(roll),
          caption: roll.kind === "check" || roll.kind === "save" ? roll.name : roll.label,
        })),
    );
  if (buttons.length === 0)
    refuse("The page shows no rolls of those sections. Open the sheet's tab that has them.");

  return {
    ...card(character, "Action menu", ""),
    ...whoOf(rolls[0] ?? { character }),
    buttons,
    toSelf: true,
  };
}

/** One row for each of `rolls`, which already have their creatures' effects in them. */
export function groupRoll(label: string, rolls: PreparedRoll[]): PreparedRoll {
  const { kind = "check", name = label, game = "dnd5e" } = rolls[0] ?? {};
  const rows = rolls.flatMap((roll, index) => {
    const {
      rolls: [first, second],
      mode,
      effects = [],
    } = roll;
    const type = [mode, ...effects].filter(Boolean).join(", ") || undefined;
    // Two characters may share a name too.
    const copy = rolls.slice(0, index + 1).filter((other) => other.character === roll.character).length;
    const who = roll.speaker || numberedName({ character: roll.character, copy });
    const ways =
      roll.bothWays && second ? [{ dice: second.dice, name: `${who}, ${second.name?.toLowerCase()}` }] : [];
    return first ? [{ dice: first.dice, type, name: who }, ...ways] : [];
  });
  const members = rolls.map(whoOf);
  // Not kind "initiative": the tracker would give every result to the one selected token.
  return { kind: "roll", game, character: "", name, label, rolls: rows, group: { kind, members } };
}

function bonusOf({ rolls: [first] }: AnyRoll): string {
  const terms = first ? termsOf(first.dice).slice(1) : [];
  return terms.map(({ sign, dice }) => `${sign < 0 ? "-" : "+"}${printDice(dice)}`).join("") || "+0";
}

export function partyReport(sheets: AnyRoll[][]): PreparedCard {
  const fields = sheets.map((rolls) => {
    const name = numberedName(rolls[0] ?? { character: "" });
    const own = rolls.filter(({ kind }) => kind === "check" || kind === "save" || kind === "initiative");
    const lines = menuSections.flatMap((section) => {
      const short = (roll: AnyRoll): string => (abilityNamed(roll.name) ? roll.name.slice(0, 3) : roll.name);
      const entries = own
        .filter((roll) => sectionOf(roll) === section)
        .map((roll) => `${short(roll)} ${bonusOf(roll)}`);
      return entries.length > 0 ? `${section}: ${entries.join(", ")}` : [];
    });
    return { name, value: lines.join("\n") };
  });
  return card("", "Party report", "", fields);
}
