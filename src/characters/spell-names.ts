// Spells' names as people write them.

import { distance } from "fastest-levenshtein";
import { limits } from "../base/limits";
import { shorten } from "../base/text";
import type { Edition } from "../creatures/profile";
import { mechanicsIn, type Mechanics } from "../rules/spells/notation";
import { mechanicsOf, spellKey, tableOf } from "../rules/spells/table";
import { tidy } from "./figures";

export interface NamedSpell {
  name: string;
  mechanics?: Mechanics;
  /** What the player has written after a name that the table knows. */
  notes: string;
  /** The name as it was written, if that has a slip. */
  slip?: string;
}

const marks = /\[[RC]\]|<[RC]>|\((?:[RC]|ritual|conc\w*\.?)\)|[*†•©®✓]/gi;
const trailingWords = /(?: (?:ritual|conc|abj|con|div|enc|ench|evo|evoc|ill|nec|necro|trans)\.?)+$/i;
const lettersOf = (key: string): string => key.replace(/[^a-z]/g, "");
/** Shorter names of different spells are too much alike. */
const shortestWithSlip = 10;

function nearestName(name: string, edition: Edition, level: number | undefined): string | undefined {
  const letters = lettersOf(spellKey(name));
  const slips = letters.length >= shortestWithSlip ? 1 : 0;
  const [only, other] = [...tableOf(edition)].filter(
    ([key]) => Math.abs(key.length - letters.length) < 6 && distance(lettersOf(key), letters) <= slips,
  );
  const found = only && !other ? mechanicsIn(only[1]) : undefined;
  // Listed at another level, it is a spell of the player's own.
  return found && found.level === (level ?? found.level) ? found.name : undefined;
}

/** Without the marks for a ritual or concentration and, where the table knows the spell, without the player's notes. */
export function spellIn(written: string, edition: Edition, level?: number): NamedSpell {
  const whole = tidy(written.replace(marks, " ")).replace(/^[-\d.) ]+/, "");
  const [start = ""] = whole.split(/ ?[([,:;]| - | \d/);
  const bare = start.replace(trailingWords, "");
  const name = mechanicsOf(bare, "dnd5e", edition) ? bare : nearestName(bare, edition, level);
  if (!name) return { name: shorten(whole, limits.titleLength), notes: "" };
  return {
    name: shorten(name, limits.titleLength),
    mechanics: mechanicsOf(name, "dnd5e", edition),
    notes: whole.slice(start.length),
    slip: lettersOf(spellKey(name)) === lettersOf(spellKey(bare)) ? undefined : bare,
  };
}
