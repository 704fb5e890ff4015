// Immunities, resistances and weaknesses, and what else changes the damage that a creature takes.

import { damageTypes } from "../../actions/damage-types";
import type { Game } from "../../actions/parts";
import { valueOf, type Divided } from "./divide";
import type { Part } from "./part";
import { asName } from "./titles";

export interface Defence {
  kind: "immunity" | "resistance" | "weakness" | "hardness" | "evasion";
  /** The damage types that it is against. Damage without a type is `untyped`. */
  types: string[];
  /** In Pathfinder: how much it takes off or adds. */
  amount?: number;
  /** It holds only sometimes, as against weapons that are not magical. */
  isConditional: boolean;
  /** As the block has it. */
  words: string;
  /** For evasion: the one save that it helps, and whether it also halves what a failure deals. */
  save?: string;
  halvesFailure?: boolean;
}

export const untyped = "";

const physical = ["bludgeoning", "piercing", "slashing"];
const energy = ["acid", "cold", "electricity", "fire", "sonic"];
/** Pathfinder 2e has renamed two types, and its books use both names. */
const twins = [
  ["positive", "vitality"],
  ["negative", "void"],
];
const condition =
  /\b(from|except|that|which|while|when|unless|against|vs|by|non-?\w+|see|only|if|area|splash|weapons?|critical|persistent)\b|[(/*]/i;

const everyType = (game: Game): string[] => [...damageTypes[game], untyped];

function typesIn(words: string, game: Game): string[] {
  // Cold iron is a metal, and "negative energy" only one type.
  const own = words
    .toLowerCase()
    .replace(/cold[ -](iron|forged|wrought)|(?<=(?:nega|posi)tive) energy|energy drain/g, "");
  const groups: [RegExp, string[]][] = [
    [/\bphysical\b|^weapon damage|\bb\/p\/s\b/, [...physical, ...(game === "pathfinder2" ? ["bleed"] : [])]],
    [/\benergy\b/, [...energy, ...(game === "pathfinder2" ? ["force", ...twins.flat()] : [])]],
    ...twins.map((pair): [RegExp, string[]] => [
      new RegExp(`\\b(${pair.join("|")})\\b`),
      game === "pathfinder2" ? pair : [],
    ]),
  ];
  const types = [
    ...damageTypes[game].filter((type) => own.split(/\W+/).includes(type)),
    ...groups.flatMap(([name, group]) => (name.test(own) ? group : [])),
  ];
  const isAll = /^all(?: damage| \d|$)|\b(?:area|splash) damage|^(?:non-?magical )?damage from/.test(own);
  return types.length === 0 && isAll ? everyType(game) : [...new Set(types)];
}

/** In D&D a condition holds for all of a list, as far back as its first kind of weapon. Pathfinder gives each its own. */
function itemsOf(words: string, game: Game): string[] {
  if (game !== "dnd5e")
    return words.split(/(?:(?<!except [^;()]{0,80}),|;(?! double))(?![^(]*\))|(?<=\d) and /);
  // A page may draw a list's commas with its styles, and then its words run together.
  const parted = words.replace(new RegExp(`(${damageTypes[game].join("|")})(?=[a-z]{3})`, "g"), "$1, ");
  return parted.split(/;(?![^(]*\))/).flatMap((part) => {
    const weapons = part.search(
      /\b(?:non-?magic(?:al)? )?(?:bludgeoning|piercing|slashing|B\/P\/S)\b|(?<=^|, )damage from/i,
    );
    const last = part.search(/[^,]*$/);
    // "cold, fire (in sunlight)" has a condition for its last item alone.
    const from = weapons < 0 && !condition.test(part.slice(0, last)) ? last : weapons;
    return from > 0 && condition.test(part.slice(from)) ? [part.slice(0, from), part.slice(from)] : part;
  });
}

function defencesOfItem(kind: Defence["kind"], item: string, game: Game): Defence[] {
  const words = item.replace(/^\s*(and )?|[\s,.|]+$/g, "");
  if (!/\p{L}{2}/u.test(words) || /^none$/i.test(words)) return [];
  const [, own = words, exceptions = "", doubled] =
    /^(.*?) ?\(?except ([^;)]*)(?:[;)] ?\(?double (?:resistance )?([^)]*))?/i.exec(words) ?? [];
  // An exception that names a type or a material is the rare case. Magic is not, so that one stays the GM's to tick.
  const isRare = !!exceptions && !/\bmagic|\b(?:when|while|if)\b/i.test(exceptions);
  const excepted = exceptions
    .split(/,|\b(?:or|and)\b/)
    .flatMap((one) => (/^ ?\S+(?: damage)? ?$/.test(one) ? typesIn(one.trim(), game) : []));
  const types = typesIn(own.replace(/\(.*?(\)|$)/g, ""), game).filter((type) => !excepted.includes(type));
  const amount = (kind !== "immunity" && game !== "dnd5e" && Number(/\d+/.exec(own)?.[0])) || undefined;
  const defence = {
    kind,
    types,
    amount,
    words,
    isConditional: condition.test(isRare ? own : words) || game === "other",
  };
  const twice = {
    ...defence,
    amount: 2 * (amount ?? 0),
    isConditional: true,
    words: `twice as much ${doubled}`,
  };
  return doubled && amount ? [defence, twice] : [defence];
}

/** From a list in words, such as "cold, fire" or "fire 5". */
export const defencesIn = (kind: Defence["kind"], words: string, game: Game): Defence[] =>
  itemsOf(words, game).flatMap((item) => defencesOfItem(kind, item, game));

export function evasion(words: string, game: Game): Defence[] {
  const [, improved, avoidance] = /^(?:(improved )?evasion|(avoidance))$/i.exec(words) ?? [];
  if (!avoidance && !/^(improved )?evasion$/i.test(words)) return [];
  const save = avoidance ? undefined : game === "dnd5e" ? "Dexterity" : "Reflex";
  const halvesFailure = game === "dnd5e" || (game === "pathfinder1" && !!improved);
  return [
    { kind: "evasion", types: everyType(game), isConditional: game === "other", words, save, halvesFailure },
  ];
}

function hardness(value: string, game: Game): Defence[] {
  const amount = Number(/^\d+/.exec(value)?.[0]);
  return [{ kind: "hardness", types: everyType(game), amount, isConditional: false, words: `${amount}` }];
}

/** Pathfinder 2e prints an undead's immunity to void damage beside its hit points. */
function voidHealing(value: string, game: Game): Defence[] {
  const [words] = (game === "pathfinder2" && /\b(?:negative|void) healing\b/i.exec(value)) || [];
  return words ? [{ kind: "immunity", types: ["negative", "void"], isConditional: false, words }] : [];
}

function reduction(value: string): Defence[] {
  return value.split(/[,;] (?:and )?(?=\d)/).map((item) => {
    const words = `DR ${item.replace(/[,;].*|[\s.]+$/g, "")}`;
    const isConditional = !/^DR \d+ ?\/ ?[—–-]+$/.test(words);
    return { kind: "resistance", types: physical, amount: parseInt(item), isConditional, words };
  });
}

/** D&D 3.5 lists all in one line: "damage reduction 10/magic, immunity to acid and fire, evasion". */
function qualities(value: string, game: Game): Defence[] {
  const wording = /\b(?:(immun(?:ity|e) to|resistance to|vulnerab\w+ to)|(damage reduction|DR)|(hardness)) /i;
  let listed: Defence["kind"] | undefined;
  return value.split(/[,;] ?(?![^(]*\))/).flatMap((item) => {
    const [lead = "", kind, isReduction, isHardness] = wording.exec(item) ?? [];
    const rest = item.slice(item.indexOf(lead) + lead.length);
    if (kind) listed = /^imm/i.test(kind) ? "immunity" : /^vul/i.test(kind) ? "weakness" : "resistance";
    else if (!/^(?:and )?\w+(?: \d+)?(?: and \w+(?: \d+)?)?$/.test(item) || typesIn(item, game).length === 0)
      listed = undefined;
    if (listed) return defencesIn(listed, rest, game);
    if (!/^\d/.test(rest)) return evasion(item.trim(), game);
    return isReduction ? reduction(rest) : isHardness ? hardness(rest, game) : [];
  });
}

function defencesOfPart(block: Divided, part: Part): Defence[] {
  const { game } = block;
  const { field, kind, title } = part;
  if (kind === "entry") return evasion(asName(title), game);
  const value = field ? valueOf(block, part) : "";
  if (field === "hitPoints") return voidHealing(value, game);
  if (field === "reduction") return reduction(value);
  if (field === "hardness") return hardness(value, game);
  if (field === "qualities") return qualities(value, game);
  if (field !== "immunity" && field !== "resistance" && field !== "weakness") return [];
  return defencesIn(field, value, game);
}

/** Those against no type of damage, such as "sleep" or "silver 5", are kept for the GM to read. */
export const defencesOf = (block: Divided): Defence[] =>
  block.parts.flatMap((part) => defencesOfPart(block, part));
