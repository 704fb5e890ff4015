import type { Counter } from "./counter";
import { levelsIn } from "./profile";
import type { Sheet } from "./sheet";

const classesByDie = {
  12: ["barbarian"],
  10: ["fighter", "paladin", "ranger", "blood hunter"],
  8: ["artificer", "bard", "cleric", "druid", "monk", "rogue", "warlock"],
  6: ["sorcerer", "wizard"],
};

const prefix = "Hit dice d";

export const isHitDice = ({ name }: Counter): boolean => name.startsWith(prefix);

export function hitDieOf(className: string): number | undefined {
  const [sides] =
    Object.entries(classesByDie).find(([, names]) => names.includes(className.toLowerCase())) ?? [];
  return sides ? Number(sides) : undefined;
}

/** Largest first. A class that Dicewire does not know has none. */
export function hitDiceOf({ game, profile }: Sheet): { sides: number; counter: Counter }[] {
  const levels = game === "dnd5e" && profile ? levelsIn(profile) : new Map<string, number>();
  return Object.entries(classesByDie)
    .toReversed()
    .flatMap(([sides, classes]) => {
      const most = classes.reduce((sum, name) => sum + (levels.get(name) ?? 0), 0);
      return most > 0
        ? { sides: Number(sides), counter: { name: prefix + sides, most, renews: "long" } }
        : [];
    });
}
