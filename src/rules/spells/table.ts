// Finding a spell in the tables. A sheet's own words win over them.

import type { Game } from "../../actions/parts";
import { featureKey } from "../../creatures/feature-key";
import type { Edition } from "../../creatures/profile";
import { in2014, in2024, inBothEditions, othersWithConcentration } from "./fifth-edition";
import { mechanicsIn, nameIn, spellsIn, type Mechanics } from "./notation";
import { withDice, withoutDice } from "./second-edition";

const wizards =
  /^(?:bigby|drawmij|evard|leomund|melf|mordenkainen|nystul|otiluke|otto|rary|tasha|tenser|[a-z]+\.)'?s /;
const renamed: Record<string, string> = {
  hand: "arcane hand",
  sword: "arcane sword",
  "magic aura": "arcanist's magic aura",
};

/** The books put a wizard's name before some spells, and the reference documents leave it out. */
export function spellKey(name: string): string {
  const key = featureKey(name)
    .replace(/ ?\(.*\)$|[*†]+$/, "")
    .replace(/ ?\/ ?/, "/");
  const bare = key.replace(wizards, "");
  return (bare !== key && renamed[bare]) || bare;
}

const tables: Record<Edition | "pathfinder2", string[]> = {
  2014: [inBothEditions, in2014],
  2024: [inBothEditions, in2024],
  pathfinder2: [withDice, withoutDice],
};

/** Each is indexed at its first use, which most starts of the worker never come to. */
const indexes = new Map<string, Map<string, string>>();

export function tableOf(rules: keyof typeof tables): Map<string, string> {
  const index =
    indexes.get(rules) ?? new Map(tables[rules].flatMap(spellsIn).map((one) => [spellKey(nameIn(one)), one]));
  indexes.set(rules, index);
  return index;
}

/** An edition never borrows from the other. */
export function mechanicsOf(name: string, game: Game, edition: Edition): Mechanics | undefined {
  const rules = game === "dnd5e" ? edition : game === "pathfinder2" && game;
  const written = rules && tableOf(rules).get(spellKey(name));
  return written ? mechanicsIn(written) : undefined;
}

export function needsConcentration(name: string, edition: Edition): boolean {
  const others = [othersWithConcentration.both, othersWithConcentration[edition]].flatMap(spellsIn);
  return (
    mechanicsOf(name, "dnd5e", edition)?.needsConcentration ?? others.map(spellKey).includes(spellKey(name))
  );
}
