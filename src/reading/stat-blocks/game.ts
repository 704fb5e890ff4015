import type { Game } from "../../actions/parts";
import { pattern, signed } from "./page-text";

const between = String.raw`[*†]?(?: ?\([^()\n]{0,120}\))?[\s,;]{1,4}`;
const save = (name: string): string => String.raw`${name}[\s:.]{0,3}(?:(${signed}|0\b)|[—–-])`;
export const threeSaves = pattern(
  [save("\\bFort(?:itude)?"), save("Ref(?:lex)?"), save("Will")].join(between),
  "gdi",
);

/** Undefined when the words do not tell. */
export function gameOf(text: string): Game | undefined {
  const hasThreeSaves = text.search(threeSaves) >= 0;
  if (
    !hasThreeSaves &&
    /\d to hit|Attack Roll:|\b(Strength|Dexterity|Constitution|Intelligence|Wisdom|Charisma) [Ss]aving [Tt]hrow|Challenge\s\d/.test(
      text,
    )
  )
    return "dnd5e";
  // Starfinder, with its EAC, prints abilities as the second edition does, and attacks as the first.
  if (/flat-footed:? \d|Base At|caster level|\bHit Dice:|\bEAC:? \d/i.test(text)) return "pathfinder1";
  if (
    /\b(Creature|NPC) [-−–]?\d|\bStr\W{0,2}[+−–-]\d.{0,80}\bDex\W|\bDamage \d+d|basic (Fort|Ref|Will)|Heightened \(/.test(
      text,
    ) &&
    (hasThreeSaves || !/\d \([+−–-]\d/.test(text))
  )
    return "pathfinder2";
  return hasThreeSaves ? "pathfinder1" : undefined;
}
