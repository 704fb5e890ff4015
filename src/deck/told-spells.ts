// A spell that neither its sheet nor the tables explain. The user is asked about it once.

import type { Game, SaveOutcome } from "../actions/parts";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Answer } from "../creatures/own";
import type { Edition } from "../creatures/profile";
import { parseDice } from "../dice/parse";
import { printDice } from "../dice/print";
import type { Dice } from "../dice/types";
import { effectIn, type Mechanics } from "../rules/spells/notation";
import { mechanicsOf, spellKey } from "../rules/spells/table";
import { typedDamage, typedHealing } from "./typed-damage";

export interface SpellRules {
  game: Game;
  edition: Edition;
  answers?: Answer[];
}

export interface SpellForm {
  /** "attack", a save's name, or nothing. */
  roll: string;
  outcome?: SaveOutcome;
  amount: string;
  /** What each higher level adds to the first dice. */
  step: string;
}

const idOf = (name: string): string => `spell ${spellKey(name)}`;

/** `level` is where the sheet lists it. In 5e a namesake of another level is some other spell. */
export function mechanicsFor(
  name: string,
  level: number | undefined,
  { game, edition, answers }: SpellRules,
): (Mechanics & { isTold?: boolean }) | undefined {
  const told = answers?.find(({ id }) => id === idOf(name));
  if (told)
    return {
      name,
      level: level ?? 1,
      needsConcentration: false,
      isFocus: level === undefined && game === "pathfinder2",
      isTold: true,
      effects: [effectIn(told.value)],
    };
  const listed = mechanicsOf(name, game, edition);
  return game !== "dnd5e" || (level ?? listed?.level) === listed?.level ? listed : undefined;
}

function plainly(dice: Dice): string {
  const written = printDice(dice);
  return /^\d[\dd+-]*$/.test(written)
    ? written
    : refuse(`Cannot keep “${written}”. Write plain dice, such as 3d8+2.`);
}

/** Refuses what it cannot read whole. */
export function answerOfForm(name: string, { roll, outcome, amount, step }: SpellForm, game: Game): Answer {
  const healing = typedHealing(amount);
  const rolls = healing
    ? [{ dice: healing, type: "healing" }]
    : amount.trim()
      ? typedDamage(amount, game)
      : [];
  if (step.trim() && rolls.length === 0) refuse("Give its dice before what a higher level adds to them.");
  const more = step.trim() && plainly(parseDice(step.replace(/^\s*\+/, "")));
  if (more.includes("-")) refuse("A higher level can only add.");
  const parts = rolls.map(
    ({ dice, type = "untyped" }, index) =>
      `${plainly(dice)}${more && index === 0 ? `^${more}` : ""} ${type.replaceAll(" ", "-")}`,
  );
  const word =
    roll === "attack" ? roll : roll.slice(0, /^(?:Fortitude|Will)$/.test(roll) ? 4 : 3).toLowerCase();
  const value = [word, roll !== "attack" && roll && outcome, ...parts].filter(Boolean).join(" ");
  if (value.length > limits.nameLength) refuse("That is too long to keep.");
  const caption = [
    roll && (roll === "attack" ? "An attack" : `${roll} save`),
    amount.trim(),
    more && `+${more} a level`,
  ]
    .filter(Boolean)
    .join(", ");
  return {
    id: idOf(name),
    value,
    question: `What does ${name} roll?`,
    caption: shorten(caption || "Nothing", limits.nameLength),
  };
}
