import { abilities, abilityNamed, type Ability } from "../abilities";
import { damageTypes, formulaPattern } from "../prose";

// The wordings in which a spell's text deals damage or heals. Anything else is left unread on purpose.

export interface Clause {
  kind: "damage" | "healing" | "roll";
  formula: string;
  type?: string;
  addsModifier: boolean;
  /** Part of the same blow as the clause before: "2d8 bludgeoning damage and 4d6 cold damage". */
  joined: boolean;
  /** Where the formula starts. */
  at: number;
  end: number;
}

const oneType = `(?:${damageTypes})`;
const types = `(?<type>${oneType}(?:(?:,? or |, )${oneType})*)`;
const modifier = String.raw`(?<modifier> (?:\+|plus) your spellcasting (?:ability )?modifier)?`;

function wordings(amount: string): [Clause["kind"], string, type?: string][] {
  const dice = `(?<formula>${amount})`;
  const damage = String.raw`${dice}${modifier} (?:points of )?(?:${types} )?damage(?: or (?<other>${oneType})\b)?`;
  return [
    ["damage", String.raw`\b(?:takes?|taking|suffers?|deals) ${damage}`],
    ["damage", String.raw`\bdeals? an extra ${dice} ${types} damage`],
    ["damage", String.raw`\b(?:takes?|taking|deals) (?:${types} )?damage equal to ${dice}${modifier}`],
    ["damage", String.raw`(?<= damage(?: immediately| \([^)]*\))?,?) (?<joiner>and|plus|or) ${damage}`],
    ["damage", String.raw`(?<=(?:takes ${types} damage equal to[^]*)?)\bbase damage is ${dice}`],
    ["healing", String.raw`\bregains? (?:a number of )?hit points equal to ${dice}${modifier}`],
    ["healing", String.raw`\bregains? ${dice}${modifier} hit points`],
    ["healing", String.raw`\bcurrent hit points increase by ${dice}`],
    [
      "healing",
      String.raw`(?<!also )\bgains? ${dice}${modifier} temporary hit points`,
      "temporary hit points",
    ],
    ["roll", String.raw`\bRoll ${dice}; the total is how many hit points`, "hit points affected"],
  ];
}

/** The caster's own mishap, an amount for each of something, or a sum that goes on: none is the spell's plain effect. */
function isQualified(text: string, start: number, end: number, kind: Clause["kind"]): boolean {
  const after = text.slice(end, end + 60);
  const goesOn = /^,? ?(per\b|for (each|every)\b|times\b|[+×]|plus (?!\d*d\d))/i.test(after);
  const toSelf =
    /\b(you|you and [^.,]* each) $/i.test(text.slice(Math.max(0, start - 60), start)) &&
    /^(take|suffer)/i.test(text.slice(start));
  return goesOn || (kind === "damage" && (toSelf || /^ to you\b/.test(after)));
}

function clausesOf(text: string, amount: string): Clause[] {
  return wordings(amount)
    .flatMap(([kind, wording, fixedType]) =>
      [...text.matchAll(new RegExp(wording, "dgi"))].flatMap(
        ({ 0: found, index, groups = {}, indices }): Clause | [] => {
          const end = index + found.length;
          if (isQualified(text, index, end, kind)) return [];
          const delayed =
            /^,? ?(at the|if\b|when\b|unless\b|against\b|to (each|any|all|another)\b|\(if)/i.test(
              text.slice(end),
            );
          return {
            kind,
            formula: groups.formula ?? "",
            type:
              fixedType ??
              ([groups.type, groups.other].filter(Boolean).join(" or ").toLowerCase() || undefined),
            addsModifier: !!groups.modifier,
            joined: /^(and|plus)$/i.test(groups.joiner ?? "") && !delayed,
            at: indices?.groups?.formula?.[0] ?? index,
            end,
          };
        },
      ),
    )
    .sort((first, second) => first.at - second.at);
}

/** The clauses with dice; in a text without dice, those with a plain number. */
export function findClauses(text: string): Clause[] {
  return clausesOf(text, new RegExp(formulaPattern).test(text) ? formulaPattern : String.raw`\d+`);
}

/** Dice that no clause accounts for. A passing "the damage increases by 1d10" leaves the base damage as it is. */
export function hasUnreadDice(text: string, clauses: Clause[]): boolean {
  return [...text.matchAll(new RegExp(formulaPattern, "g"))].some(
    ({ 0: formula, index }) =>
      !clauses.some(({ at }) => at === index) &&
      !(text.slice(0, index).endsWith("damage increases by ") && text[index + formula.length] === "."),
  );
}

/** The saves against the caster's DC, with their places. One with a DC of its own is not among them. */
export function findSaves(text: string): { ability: Ability; at: number }[] {
  const pattern = new RegExp(
    String.raw`\b(?:makes?|succeeds? on|fails?|attempts?) an? (${abilities.join("|")}) (?:saving throw|save)\b`,
    "gi",
  );
  return [...text.matchAll(pattern)].flatMap(({ 1: name = "", index }) => {
    const ability = abilityNamed(name);
    return ability ? { ability, at: index } : [];
  });
}
