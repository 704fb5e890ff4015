import { abilityNamed } from "../actions/abilities";
import { saveField, siteField, spellField } from "../actions/fields";
import type { Field, Game } from "../actions/parts";
import { parseModifier, subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { ifReadable, refuse } from "../base/refusal";
import { oneLine, shorten } from "../base/text";
import type { Entry } from "../creatures/entry";
import type { OwnRoll } from "../creatures/own";
import type { Check, Weapon } from "../creatures/sheet";
import { parseDice } from "../dice/parse";
import { criticalNotation } from "../reading/damage/strike";
import { mechanicsOf } from "../rules/spells/table";
import { asPhrase, typedDamage, typedHealing } from "./typed-damage";

// A roll that the user has typed or pasted, as the facts that a sheet would give.

export type Typed = { check: Check } | { weapon: Weapon } | { entry: Entry };

function checkOf(name: string, bonus: number): Check {
  const [, saved] = /^(.+) sav(?:e|ing throw)$/i.exec(name) ?? [];
  if (saved) return { kind: "save", name: abilityNamed(saved) ?? saved, bonus };
  if (/^initiative$/i.test(name)) return { kind: "initiative", name: "Initiative", bonus };
  const plain = name.replace(/ check$/i, "");
  return { kind: abilityNamed(plain) ? "ability" : "skill", name: abilityNamed(plain) ?? plain, bonus };
}

/** The bonus is the last of those that stand together, so that "Longsword +1 +7 1d8+4" keeps its name. */
const withBonus =
  /^(.*?[^\s:,]):? (?:1?d20 ?)?([+\-−] ?\d{1,3}(?: ?\/ ?[+\-−] ?\d{1,3}){0,5})( to hit)?(?:[,;]? (?![+\-−]|\d+$)(.+))?$/i;
const withDice = /^(.*?[^\s:,])[:,]? (\d*d\d.*)$/i;

const saveAtEnd =
  /[,;]? \(?DC:? ?(\d{1,2}) (basic )?(\p{L}+)(?: sav(?:e|ing throw))?(,? (?:for )?half)?\)?$/iu;
const pathfinderSaves = ["Fortitude", "Reflex", "Will"];

/** Takes "DC 15 Dex" off the end of an amount. */
function withoutSave(written: string): { amount: string; fields?: Field[] } {
  const [found, difficulty = "", basic, word = "", half] = saveAtEnd.exec(written) ?? [];
  if (!found) return { amount: written };
  const save =
    abilityNamed(word) ??
    pathfinderSaves.find((name) => word.length > 2 && name.toLowerCase().startsWith(word.toLowerCase())) ??
    refuse(`“${word}” is not a save. Write it like DC 15 Dex.`);
  const field = saveField(save, difficulty, basic ? "basic" : half ? "half" : undefined);
  const value = [field.value, basic && "basic", half && "half on a success"].filter(Boolean).join(", ");
  return { amount: written.slice(0, -found.length), fields: [{ ...field, value }] };
}

function readLine(line: string, game: Game): Typed {
  const diceAt = line.search(/\b\d*d(?!20\b)\d/i);
  const [head, tail] =
    diceAt < 0 ? [line, ""] : [line.slice(0, diceAt).replace(/[,; ]+$/, ""), line.slice(diceAt)];
  const [, before = "", bonus, toHit, rest] = withBonus.exec(head) ?? [];
  const damage = [rest, tail].filter(Boolean).join(" ");
  if (bonus) {
    const name = before.replace(/ (spell )?attack$/i, "");
    const bonuses = bonus.split("/").map((one) => parseModifier(one.trim()));
    if (bonuses.length > 1 && !game.startsWith("pathfinder"))
      refuse(`An attack has one bonus in this game, and “${bonus}” has ${bonuses.length}.`);
    if (!toHit && !damage && name === before && bonuses.length === 1)
      return { check: checkOf(name, parseModifier(bonus)) };
    // In the first edition a weapon has its threat range and its multiplier after its dice.
    const critical = game === "pathfinder1" ? damage.match(criticalNotation)?.join("") : undefined;
    const dealt = critical ? damage.replace(criticalNotation, "") : damage;
    if (dealt) typedDamage(dealt, game);
    const source = / spell attack$/i.test(before) ? "spellAttack" : "weapon";
    return { weapon: { name, source, bonuses, damage: asPhrase(dealt), critical } };
  }
  const [, name = "", written = ""] =
    withDice.exec(line) ??
    refuse(
      `Cannot read “${shorten(line, 40)}”. Write a name and its numbers, such as Stealth +5 or Dagger +6 1d4+3 piercing.`,
    );
  if (/[+\-−]\d+\W*$/.test(name))
    refuse(`Cannot read the bonus in “${shorten(name, 40)}”. Write it like +7.`);
  const { amount, fields } = withoutSave(written);
  const healing = typedHealing(amount);
  const plain = !fields && amount.search(criticalNotation) < 0 && ifReadable(() => parseDice(amount));
  const roll = healing
    ? { ...subjects.healing(name), rolls: [{ dice: healing }] }
    : plain
      ? { kind: "roll" as const, name, label: name, rolls: [{ dice: plain }] }
      : {
          ...subjects.damage(name),
          source: "noAttack" as const,
          feature: name,
          rolls: typedDamage(amount, game),
        };
  return { entry: { kind: "feature", name, printed: [{ ...roll, fields, character: "" }] } };
}

const levelLine =
  /\bcantrip\b|\b([1-9])(?:st|nd|rd|th)(?:[- ]level\b|$)|\b(?:level|spell|rank):?\s+([1-9])\b/im;
const label = /^\**(Casting Time|Range(?:\/Area)?|Components|Duration)\b[:*\s]*(.*)$/i;
const bareLabel = /^(Level|School|Attack\/Save|Damage\/Effect)$/i;

export const isSpellText = (text: string): boolean =>
  text.trim().includes("\n") && /\bCasting Time\b|\bcantrip\b|\bTraditions\b|\d\w\w[- ]level\b/i.test(text);

/** Its name is its first line. A label's value may stand on the line after it, and a line may have been broken. */
function readSpellText({ text, attackBonus, saveDifficulty, modifier, characterLevel }: OwnRoll): Entry {
  const [name = "", ...lines] = text
    .split(/\r?\n|\r/)
    .map(oneLine)
    .filter(Boolean);
  const head: string[] = [];
  const fields: NonNullable<Entry["fields"]> = [];
  let at = 0;
  for (let line; (line = lines[at]) !== undefined; at++) {
    const [, what, value] = label.exec(line) ?? bareLabel.exec(line) ?? [];
    if (what) fields.push(siteField(what, shorten(value || (lines[++at] ?? ""), limits.fieldLength)));
    else if (fields.length === 0 && at < 3 && line.length < 80 && !line.endsWith(".")) head.push(line);
    else break;
  }
  const said = [...head, fields.find((field) => /^level$/i.test(field.name))?.value, name].join("\n");
  const [found, first, second] = levelLine.exec(said) ?? [];
  if (!found)
    refuse("The text does not say the spell's level. Put a line such as “3rd-level” under its name.");
  const level = Number(first ?? second ?? 0);
  const body = lines
    .slice(at)
    .join("\n")
    .replace(/(?<![.:!?])\n/g, " ");
  return {
    kind: "spell",
    name: shorten(name.replace(/^[#*\s]+|\*+$| (spell|cantrip) \d+$/gi, ""), limits.nameLength),
    text: body || refuse("The spell has no text under its heading."),
    fields: [spellField(head[0] ?? found), ...fields.filter(({ role }) => role)].slice(0, 10),
    spell: { level, takesSlot: level > 0, attackBonus, saveDifficulty, modifier, characterLevel },
  };
}

/** Refuses what it cannot read whole. */
export function readOwnRoll(roll: OwnRoll, game: Game): Typed {
  if (isSpellText(roll.text)) return { entry: readSpellText(roll) };
  const line = oneLine(roll.text);
  const { level } = mechanicsOf(line, game, "2024") ?? mechanicsOf(line, game, "2014") ?? {};
  if (level !== undefined && game === "dnd5e" && !/\d/.test(line)) {
    const { attackBonus, saveDifficulty, modifier, characterLevel } = roll;
    const spell = { level, takesSlot: level > 0, attackBonus, saveDifficulty, modifier, characterLevel };
    return { entry: { kind: "spell", name: line, spell } };
  }
  return line.length > limits.nameLength
    ? refuse(
        `A typed roll may have ${limits.nameLength} characters. A spell needs its name and its level on lines of their own.`,
      )
    : readLine(line, game);
}
