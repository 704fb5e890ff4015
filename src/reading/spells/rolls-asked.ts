import { abilities, abilityNamed, type Ability } from "../../actions/abilities";
import { sentenceBefore } from "./clauses";

// The d20 rolls that a spell's text asks for.

const ability = `(?:${abilities.join("|")})`;
const savePattern = new RegExp(
  String.raw`\b(${ability})(?: or (?:an? )?(${ability}))? sav(?:ing throws?|es?)\b|\bsaving throw of (${ability})`,
  "gi",
);
const asksForSave =
  /\b(?:mak(?:es?|ing)|succeed(?:s|ing)?(?: on| at)?|fail(?:s|ing)?|attempts?|pass(?:es)?|rolls?|with|on(?= an? (?:successful|failed))|or) (?:(?:an?|another|its|their|the|new|successful|failed|second) ){0,3}$|^\W*$/i;
/** A save that the spell only changes, or one of the caster's own. */
const isNotAgainstSpell =
  /\b(advantage (on|to)|bonus (on|to)|automatically|proficien)(?![^,]*\b(must|and makes?)\b)[^,]*$|\b(when|whenever|time) [^,]*\b(?<!must )makes? an? $|(^|, |\band |\bthen )you (must )?(make|succeed on) an? $/i;

/** The saves against the caster's DC, with their places. One with a DC of its own is not among them. */
export function findSaves(text: string): { abilities: Ability[]; at: number }[] {
  return [...text.matchAll(savePattern)]
    .slice(0, 40)
    .flatMap(({ 1: first = "", 2: second = "", 3: third = "", index }) => {
      const before = sentenceBefore(text, index).slice(-120);
      if (!asksForSave.test(before) || isNotAgainstSpell.test(before)) return [];
      return { abilities: [first, second, third].flatMap((name) => abilityNamed(name) ?? []), at: index };
    });
}

const attackPattern =
  /\b(?:mak(?:es?|ing)|roll|attack with|requires?) (?:[\w-]+ ){1,4}?spell attacks?\b|\b(?:melee|ranged) spell attack(?: roll)?:|\battack bonus is equal to your spellcasting/i;

/** Where the text has the caster make a spell attack. */
export function findAttack(text: string): number | undefined {
  const found = attackPattern.exec(text);
  return found &&
    !/\b(when(ever)?|if|next time) (you|an? \w+|the \w+|it) $/i.test(sentenceBefore(text, found.index))
    ? found.index
    : undefined;
}
