import { abilityNamed } from "../actions/abilities";
import type { Unowned } from "../actions/action";
import { modifierRoll, parseModifier, subjects } from "../actions/rolls";
import { rollOf } from "./damage/hit";
import { readBarePhrase } from "./damage/strike";
import { attacksInLine } from "./stat-blocks/first-edition";
import { isSkill } from "./stat-blocks/listed";
import { capitalised, pattern, signed } from "./stat-blocks/page-text";
import { strikesIn } from "./stat-blocks/second-edition";

const score = pattern(String.raw`^(?:(\p{L}+) )?(\d{1,2}) ?\( ?(${signed}) ?\)$`, "u");
const named = pattern(
  String.raw`^(\p{L}[\p{L}'’ -]{0,40}?(?: ?\([\p{L} ]+\))?):? ?(${signed})(?:\/${signed})*[,;.]?$`,
  "u",
);
const saves = ["Fortitude", "Reflex", "Will"];

function withBonus(words: string, bonus: string): Unowned {
  const name = capitalised(words);
  const rolls = modifierRoll(bonus);
  const save = saves.find((one) => name.length > 2 && one.toLowerCase().startsWith(name.toLowerCase()));
  if (/^init(iative)?$/i.test(name)) return { ...subjects.initiative(), rolls };
  if (save) return { ...subjects.save(save), rolls };
  // "Dex +5" may be a save as well as a check.
  return isSkill(name)
    ? { ...subjects.check(name), rolls }
    : { kind: "roll", name: words, label: words, rolls };
}

/** A few words from a stat block: "jaws +23", "17 (+3)", "slam +2 (1d2–2)", "2d12+12 piercing plus 2d6 fire". */
export function rollOfPhrase(text: string): Unowned | undefined {
  const [, ability = "", points, modifier] = score.exec(text) ?? [];
  if (modifier && (abilityNamed(ability) ?? parseModifier(modifier) === Math.floor(Number(points) / 2) - 5))
    return { ...subjects.check(abilityNamed(ability) ?? "Ability"), rolls: modifierRoll(modifier) };
  const [, words, bonus] = named.exec(text) ?? [];
  if (words && bonus) return withBonus(words, bonus);
  if (/to hit|Attack Roll/i.test(text)) return undefined;

  const bare = text.replace(/^(Melee|Ranged) /, "");
  const strikes = /\[|Damage \d/.test(text) ? strikesIn(text === bare ? `Melee ${text}` : text, []) : [];
  const attacks = (
    strikes.length > 0 ? strikes : /\(\d/.test(text) ? attacksInLine(bare, "pathfinder1") : []
  ).filter(({ action }) => action.kind === "attack");
  const [first] = attacks;
  if (first?.action.kind === "attack" && attacks.every(({ action }) => action.name === first.action.name))
    return { ...first.action, game: strikes.length > 0 ? "pathfinder2" : "pathfinder1" };

  const { parts, effects, unplaced } = readBarePhrase(text.replace(/^Damage /, ""), "pathfinder2");
  const isPlain = parts.every(
    ({ standing, condition, amount }) => standing === "sure" && !condition && amount.type,
  );
  return parts.length > 1 && isPlain && effects.length + unplaced.length === 0
    ? {
        kind: "damage",
        name: "Selection",
        label: "Damage",
        source: "noAttack",
        rolls: parts.map((part) => rollOf(part, "pathfinder2")),
      }
    : undefined;
}
