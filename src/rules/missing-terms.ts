import { abilityNamed } from "../actions/abilities";
import { levelsIn, type Profile } from "../creatures/profile";
import { add, constant, signed } from "../dice/build";
import type { Dice } from "../dice/types";
import { standingOf } from "./features/detect";

// What a text adds to its dice in words, such as "your fighter level", worked out from the character's sheet.

const factor = /^(?:times|multiplied by|[×x*]) ?(\d{1,4})(?: [a-z]+)?$/i;
const amount =
  /^(?:(?<times>half|twice|\d{1,2}(?= ?(?:×|times)))(?: ?×| times| of)? ?)?(?:PB|your (?<what>proficiency bonus|(?:\w+ ){0,2}level|\w+ modifier))\b(?<rest>.*)$/i;
/** Words after an amount that would change it. */
const arithmetic =
  /[\d×*/−–-]|\b(?:times|per|each|every|half|twice|double|multiplied|divided|minus|modifier|level|bonus|equal|or|if|when|up|minimum|maximum)\b/i;

function valueOf(what: string, profile: Profile): number | undefined {
  const levels = levelsIn(profile);
  const ability = abilityNamed(/^(\w+) modifier$/.exec(what)?.[1] ?? "");
  if (ability) return profile.modifiers?.[ability];
  if (levels.size === 0) return undefined;
  if (what === "proficiency bonus") return standingOf(profile).proficiency;
  return /^(character )?level$/.test(what)
    ? standingOf(profile).level
    : levels.get(what.replace(/ level$/, ""));
}

function numberFor(term: string, profile: Profile | undefined): number | undefined {
  if (/^\d{1,3}$/.test(term)) return Number(term);
  const found = amount.exec(term)?.groups;
  if (!found || !profile || arithmetic.test(found.rest ?? "")) return undefined;
  const value = valueOf(found.what?.toLowerCase() ?? "proficiency bonus", profile);
  const times = { half: 0.5, twice: 2 }[found.times?.toLowerCase() ?? ""] ?? Number(found.times ?? 1);
  return value === undefined ? undefined : Math.floor(value * times);
}

/** Undefined if any of the words cannot be worked out. */
export function withTerms(dice: Dice, terms: string[], profile: Profile | undefined): Dice | undefined {
  const [, times] = (terms.length === 1 && factor.exec(terms.join())) || [];
  if (times) return { type: "operation", operator: "*", left: dice, right: constant(Number(times)) };
  const numbers = terms
    .flatMap((term) => term.split(/ ?\+ ?| plus /))
    .map((term) => numberFor(term, profile));
  return numbers.every((number) => number !== undefined) ? add(dice, ...numbers.map(signed)) : undefined;
}
