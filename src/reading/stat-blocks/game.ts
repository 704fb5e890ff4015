import type { Game } from "../../actions/parts";
import { pattern, signed } from "./page-text";

const between = String.raw`[*†]?(?: ?\([^()\n]{0,120}\))?[\s,;]{1,4}`;
const save = (name: string): string => String.raw`${name}[\s:.]{0,3}(?:(${signed}|0\b)|[—–-])`;
export const threeSaves = pattern(
  [save("\\bFort(?:itude)?"), save("Ref(?:lex)?"), save("Will")].join(between),
  "gdi",
);

/** Starfinder, 4e, Dungeon Crawl Classics and the old editions. */
const otherGames =
  /\bEAC:? \d|\bKAC:? \d|\bTHAC0|\bMorale:? \d|\bML:? \d|\bAct \dd\d|\d vs\.? (?:AC|PD|MD|Fortitude|Reflex|Will)\b[;:—]|\bMV:? (?:\d|near)/;
const fifthEdition =
  /\d\sto\shit|Attack\sRoll:|\b(Strength|Dexterity|Constitution|Intelligence|Wisdom|Charisma)\s[Ss]aving\s[Tt]hrow|Challenge:?\s\d/;

/** Undefined when the words do not tell. */
export function gameOf(text: string): Game | undefined {
  const hasThreeSaves = text.search(threeSaves) >= 0;
  if (otherGames.test(text)) return "other";
  if (!hasThreeSaves && fifthEdition.test(text)) return "dnd5e";
  if (/flat-footed:? \d|Base At|caster level|\bHit Dice:/i.test(text)) return "pathfinder1";
  if (
    /\b(Creature|NPC|Hazard) [-−–]?\d|\bStr\W{0,2}[+−–-]\d.{0,80}\bDex\W|\bDamage \d+d|basic (Fort|Ref|Will)|Heightened \(/.test(
      text,
    ) &&
    (hasThreeSaves || !/\d \([+−–-]\d/.test(text))
  )
    return "pathfinder2";
  if (hasThreeSaves) return "pathfinder1";
  return /passive Perception|\d\s?\([+−–-]\d+\)|\bCR \S+ \(XP/i.test(text) ? "dnd5e" : undefined;
}
