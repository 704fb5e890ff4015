// A stat block's spells as rows, with its own DC, bonus, slots and uses.

import { nameKey, ordinal } from "../base/text";
import type { Cost } from "../creatures/counter";
import type { Edition } from "../creatures/profile";
import {
  slotsOfGroup,
  usesOfSpell,
  type Caster,
  type ListedSpell,
  type SpellGroup,
} from "../reading/stat-blocks/casting";
import { capitalised } from "../reading/stat-blocks/page-text";
import { mechanicsOf, spellKey } from "../rules/spells/table";
import type { Monster } from "./monster";
import { remembering, withKeys, type Listed, type Row } from "./row";
import { unknownSpell } from "./spell-rows";
import { tableChoices, type Cast } from "./table-spells";
import { mechanicsFor, type SpellRules } from "./told-spells";
import { withLaterAttacks } from "./weapon-rows";

/** The blocks of 2024 have a wording of their own. */
export const editionOfBlock = (text: string): Edition =>
  /Attack\sRoll:|Saving\sThrow:\sDC|\bCR:?\s\S+\s\(XP|\bInitiative:?\s[+−–-]\d+\s\(\d/.test(text)
    ? "2024"
    : "2014";

function numbersOf(
  caster: Caster,
  group: SpellGroup,
  { block, casters, checks }: Monster,
): Omit<Cast, "name" | "price"> {
  // A second way to cast goes by the numbers of the first.
  const { difficulty, attack, ability } =
    caster.difficulty === undefined && block.game === "dnd5e"
      ? (casters.find((one) => one.difficulty) ?? caster)
      : caster;
  const isFifthEdition = block.game === "dnd5e";
  // In 5e a DC is 8 more than the attack bonus, and a monster without a level goes by its challenge.
  const challenge = /\b(?:Challenge(?: Rating)?|CR):?\s(\d+)/.exec(block.text)?.[1];
  return {
    game: block.game,
    saveDifficulty: difficulty,
    attackBonus: attack ?? (isFifthEdition && difficulty ? difficulty - 8 : undefined),
    modifier: checks.find(({ kind, name }) => kind === "ability" && name === ability)?.bonus,
    characterLevel: isFifthEdition
      ? (caster.level ?? (challenge ? Number(challenge) : undefined))
      : group.rank && group.rank * 2,
  };
}

function spellRow(
  spell: ListedSpell,
  group: SpellGroup,
  caster: Caster,
  monster: Monster,
  rules: SpellRules,
): Listed {
  const listed = mechanicsOf(spell.name, rules.game, rules.edition);
  const own = spell.level ?? group.level;
  const mechanics = mechanicsFor(spell.name, listed?.level ?? own, rules);
  const name = listed && nameKey(listed.name) === nameKey(spell.name) ? listed.name : capitalised(spell.name);
  const level = own ?? mechanics?.level;
  const higher = caster.groups.filter(
    (other) => group.slots && other.slots && (other.level ?? 0) > (level ?? 0),
  );
  const groups = [group, ...higher.toSorted((first, second) => (first.level ?? 0) - (second.level ?? 0))];
  const variants = groups.map((one) => ordinal(one.level ?? 0));
  const entry = monster.rows.find((row) => row.name === caster.name);
  const choices = remembering((variant = "") => {
    const paying = groups[variants.indexOf(variant)] ?? group;
    const counter = slotsOfGroup(paying) ?? usesOfSpell(spell, group);
    const costs: Cost[] = [
      ...(counter ? [{ counter, count: 1 }] : []),
      ...(entry?.choices()[0]?.costs ?? []),
    ];
    const cast = {
      ...numbersOf(caster, group, monster),
      name,
      level: paying === group ? level : paying.level,
      price: { costs: costs.length > 0 ? costs : undefined },
    };
    return mechanics
      ? tableChoices(mechanics, cast).map((choice) =>
          mechanics.isTold ? { ...choice, concentrates: undefined } : choice,
        )
      : [unknownSpell(cast)];
  });
  return {
    section: "Spells",
    name,
    level,
    time: mechanics?.time,
    isUnknown: !mechanics,
    variants: variants.length > 1 ? variants : undefined,
    choices,
  };
}

/** The spells have rows of their own, so their list keeps its words and leaves the attacks. */
function asText(row: Row): Row {
  const choices = row
    .choices()
    .toSorted((first, second) => Number(second.play.kind === "card") - Number(first.play.kind === "card"));
  return row.heading === "Attacks"
    ? { ...row, section: "Features", heading: "Traits", time: undefined, choices: () => choices }
    : row;
}

/** All of its rows. An entry that only casts one spell gives way to that spell's row. */
export function rowsWithSpells(monster: Monster, answers: SpellRules["answers"]): Row[] {
  const { game, text } = monster.block;
  const rules = { game, answers, edition: editionOfBlock(text) };
  const all = monster.casters.flatMap((caster) =>
    caster.groups.flatMap((group) =>
      group.spells.map((spell) => spellRow(spell, group, caster, monster, rules)),
    ),
  );
  const keyOf = ({ name, level }: Listed): string => `${spellKey(name)} ${level}`;
  const spells = withKeys(
    all.filter((row, index) => all.findIndex((other) => keyOf(other) === keyOf(row)) === index),
  );
  const isCaster = ({ name }: Row): boolean => monster.casters.some((caster) => caster.name === name);
  const isReplaced = (row: Row): boolean =>
    isCaster(row) && spells.some(({ name }) => spellKey(name) === spellKey(row.name));
  return [
    ...monster.rows.flatMap((row) => (isReplaced(row) ? [] : isCaster(row) ? asText(row) : row)),
    ...spells
      .map((row) => (game === "pathfinder2" && row.level === 0 ? withLaterAttacks(row) : row))
      .sort((first, second) => (first.level ?? 11) - (second.level ?? 11)),
  ];
}
