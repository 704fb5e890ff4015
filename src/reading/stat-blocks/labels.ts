// The labels of a block's header, in each game.

import type { Game } from "../../actions/parts";
import { pattern, signed } from "./page-text";

const ability = "Str(?:ength)?|Dex(?:terity)?|Con(?:stitution)?|Int(?:elligence)?|Wis(?:dom)?|Cha(?:risma)?";
const number = String.raw`\d`;
/** "Immunity to Charm" and "Skills of the Master" are titles. */
const list = String.raw`(?!(?:to|of|against)\b)[\w(—–-]`;
const attack = String.raw`(?:${signed}|\(\d+d)`;

const everyGame = /./;
const notFifthEdition = /pathfinder|other/;
const olderGames = /pathfinder1|other/;

/** Each field with its labels, how its value begins, and the games that have it. Of two that fit, the first holds. */
const labels = [
  ["armourClass", "Armou?r [Cc]lass|[EK]?AC", number],
  ["hitPoints", "Hit [Pp]oints|Hit Dice|HP|hp|HD", String.raw`[\d½¼]|\((?:\d|[a-z]+\) \d)`],
  ["speed", "Speed", String.raw`\d|(?:walk|fly|swim|climb|burrow):? \d`],
  ["initiative", "Init(?:iative)?(?: Bonus| Modifier)?", signed],
  [
    "scores",
    `${ability}|Abilities|Mod(?= +Save)`,
    String.raw`\(?\d|${signed}|(?:${ability})\b|(?:Mod|Save|Score)\W+(?:\d|Mod|Save|${ability})`,
  ],
  ["saves", "Saving [Tt]hrows?|Saves|SV", String.raw`(?:${ability}|Fort\w*)\W{0,3}(?:${signed}|\d)`],
  ["saves", "Fort(?:itude)?", String.raw`${signed}|0\b|—`],
  ["skills", "Skills", list],
  ["senses", "Senses", list],
  ["senses", "Passive Perception", number],
  ["senses", "Perception", signed],
  ["conditions", "Condition Immunit(?:y|ies)", list],
  ["immunity", "(?:Damage )?Immun(?:e|ity|ities)", list],
  ["resistance", "(?<!Legendary |Magic |Spell )(?:Damage )?Resist(?:ances?|ant)?", list],
  ["weakness", "(?:Damage )?Vulnerab(?:le|ility|ilities)|Weakness(?:es)?", list],
  ["reduction", "DR|Damage Reduction", number],
  ["hardness", "Hardness", number],
  ["qualities", "Defensive Abilities|Special Qualities|SQ", list, olderGames],
  ["abilities", "Special Attacks?|Aura|Offensive Abilities", list, olderGames],
  ["manoeuvres", "CMB|Grp|Grapple|Base At(?:tac)?k(?:/Grapple)?", signed, olderGames],
  ["strikes", "Melee|Ranged", `[^.;]{0,120}?${attack}`, notFifthEdition],
  [
    "strikes",
    "(?:Full )?At(?:tac)?ks?|Multiattack",
    `(?!bonus|[^+]{0,60}(?:Skills|Base|CMB))[^.;,]{0,60}?${attack}(?!; CMB)`,
    olderGames,
  ],
  [
    "spells",
    // A tradition starts its label, so a word before one ends the line above.
    "(?!(?:[A-Z][a-z]+ )+(?:Arcane|Divine|Occult|Primal) )(?:[A-Z][a-z]+ ){0,3}(?:Spell-Like Abilities|Spells(?: Known| Prepared)?|Rituals)",
    String.raw`\(?(?:CL|DC|attack|caster)\b|\d`,
    notFifthEdition,
  ],
  [
    "challenge",
    String.raw`Challenge(?: Rating)?|CR|XP|Proficiency(?: Bonus)?(?: \(PB\))?|PB`,
    String.raw`[\d½¼+—–]`,
  ],
  [
    "other",
    "SR|Spell Resistance|CMD|Space(?:/Reach)?|Reach|Level Adjustment",
    String.raw`[\d+—]`,
    olderGames,
  ],
  [
    "other",
    "Languages|(?:Combat |Other )?Gear|Items|Feats|Size(?:/Type)?|Alignment|Environments?|Habitat|Organization|Treasure|Advancement|Source|Recall Knowledge|Racial Modifiers?",
    list,
  ],
] as const;

export type Field = (typeof labels)[number][0];

const inCapitalsToo = (words: string): string =>
  words.includes("[A-Z]") ? words : `${words}|${words.toUpperCase()}`;

const compiled = labels.map(([field, label, value, games = everyGame]) => ({
  field,
  games,
  isAnyList: value === list,
  // A page may set a list of damage types right against its label.
  label: pattern(`(?:${inCapitalsToo(label)})(?:(?![A-Za-z])|(?<=[icsg]es)(?=[a-z]{4}))[ :.]{0,4}`, "y"),
  value: pattern(value, "iy"),
}));
const anyLabel = labels.map(([, label]) => inCapitalsToo(label)).join("|");

/** Finds the places at which `labelAt` is worth asking. */
export const labelStarts = pattern(`(?<![A-Za-z-])(?=${anyLabel})`);
const wholeLabel = pattern(String.raw`\b(?:${anyLabel})\b`, "");
const beforeNumber = labels.flatMap(([, label, value]) =>
  /^(?:\\\(\?|\[)?\\d/.test(value) ? inCapitalsToo(label) : [],
);
const lastLabel = pattern(String.raw`\b(?:${beforeNumber.join("|")}|MOD|Save|SAVE|Score)[:.]?$`, "");

export const hasLabel = (line: string): boolean => wholeLabel.test(line);
/** With a label whose value is a number. */
export const endsInLabel = (line: string): boolean => lastLabel.test(line);

export interface Label {
  field: Field;
  words: string;
  /** Where its value starts. */
  body: number;
  /** `any` is a value that running text could pass for, and `none` one such as "Hit Points half its maker's". */
  value: "fitting" | "any" | "none";
}

/** `text` has spaces for its line ends. */
export function labelAt(text: string, at: number, game: Game): Label | undefined {
  let bare: Label | undefined;
  for (const { field, games, label, value, isAnyList } of compiled) {
    label.lastIndex = at;
    const words = games.test(game) && label.exec(text)?.[0].replace(/[ :.]+$/, "");
    if (!words) continue;
    const body = (value.lastIndex = label.lastIndex);
    if (value.test(text)) return { field, words, body, value: isAnyList ? "any" : "fitting" };
    if (/armourClass|hitPoints|speed|saves|initiative/.test(field))
      bare ??= { field, words, body, value: "none" };
  }
  return bare;
}
