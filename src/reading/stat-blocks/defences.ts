import { damageTypes } from "../../actions/damage-types";
import type { Game } from "../../actions/parts";
import { oneLine } from "../../base/text";
import { labelStart, pattern } from "./page-text";

// Immunities, resistances and weaknesses, in the wordings of each game.

export interface Defence {
  kind: "immunity" | "resistance" | "weakness";
  /** The damage types that it is against. */
  types: string[];
  /** In Pathfinder: how much it takes off or adds. */
  amount?: number;
  /** It holds only sometimes, as against weapons that are not magical. */
  isConditional: boolean;
  /** As the block has it. */
  words: string;
}

const labels = String.raw`(?:Damage[ \v])?(?:Immun(?:e|ity|ities)|Resist(?:ances?)?|Vulnerabilit(?:y|ies)|Vulnerable|Weakness(?:es)?)|DR|Damage Reduction`;
const otherLabels = "Condition Imm|Senses|Languages|Challenge|CR|Gear|SR|Speed|Defensive|Skills|Proficiency";
const list = String.raw`(?:(?!\b(?:${labels}|${otherLabels})\b|Condition Imm)[^\n]|\n(?=[a-z(]|\d{1,2}(?:[,;\n]| \(|$))|(?<=[,;] ?)\n){1,400}`;
const lines = pattern(String.raw`(?:${labelStart}|(?<=[\d),] ))(${labels})\b(?!\.)[:\s]{0,4}(${list})`);

const physical = ["bludgeoning", "piercing", "slashing"];
const condition = /\b(from|except|that|which|while|when|unless|against|vs|by|non-?\w+|see|only|if)\b|[(/*]/i;

function kindOf(label: string): Defence["kind"] {
  return /Immun/.test(label) ? "immunity" : /Vuln|Weak/.test(label) ? "weakness" : "resistance";
}

function typesIn(words: string, game: Game): string[] {
  // What stands in brackets is an exception: "all damage 5 (except force)".
  const own = words.toLowerCase().replace(/\(.*?(\)|$)/g, "");
  if (/\ball\b|\barea damage|\bdamage from spells/.test(own)) return damageTypes[game];
  const named = damageTypes[game].filter((type) => new RegExp(`\\b${type}\\b`).test(own));
  // Cold iron is a metal.
  const types = named.filter((type) => type !== "cold" || /\bcold\b(?![ -](iron|forged))/.test(own));
  return /\bphysical\b/.test(own) ? [...types, ...physical] : types;
}

/** In D&D a condition holds for all of a list, as far back as its first kind of weapon. Pathfinder gives each its own. */
function itemsOf(words: string, game: Game): string[] {
  if (game !== "dnd5e") return words.split(/[,;](?![^(]*\))/);
  return words.split(/;(?![^(]*\))/).flatMap((part) => {
    const weapons = part.search(/\b(?:non-?magical )?(?:bludgeoning|piercing|slashing)\b/i);
    return weapons > 0 && condition.test(part.slice(weapons))
      ? [part.slice(0, weapons), part.slice(weapons)]
      : part;
  });
}

/** A page may draw a list's commas with its styles, and then its words run together. */
function parted(text: string, game: Game): string {
  const types = new RegExp(damageTypes[game].join("|"), "g");
  return text.replace(
    /(?<=Immunities|Resistances|Vulnerabilities)[a-z]+/g,
    (run) => ` ${run.replace(types, "$&, ")}`,
  );
}

export function defencesIn(text: string, game: Game): Defence[] {
  return [...parted(text, game).matchAll(lines)].flatMap(({ 1: label = "", 2: listed = "" }) => {
    const isReduction = /^D(R|amage Red)/.test(label);
    return itemsOf(oneLine(listed), game).flatMap((item): Defence[] => {
      const words = item.replace(/^\s*(and )?|[\s,.]+$/g, "");
      const [kind, amount] = [kindOf(label), /\d+/.exec(words)?.[0]];
      const types = isReduction ? physical : typesIn(words, game);
      const hasAmount = kind !== "immunity" && game !== "dnd5e" && amount;
      if (types.length === 0 || (isReduction && !hasAmount)) return [];
      const isConditional = condition.test(words) || /\barea\b/.test(words) || game === "other";
      return [
        {
          kind,
          types,
          amount: hasAmount ? Number(amount) : undefined,
          isConditional,
          words: isReduction ? `DR ${words}` : words,
        },
      ];
    });
  });
}
