import type { AnyRoll } from "../actions/action";
import type { Game, Roll } from "../actions/parts";
import { modifierRoll, subjects } from "../actions/rolls";
import { ifReadable, reasonOf, refuse } from "../base/refusal";
import { sameName } from "../base/text";
import type { Correction, OwnRoll } from "../creatures/own";
import { parseDice } from "../dice/parse";
import { poolsOf } from "../dice/walk";
import { choiceOf, printedAs, remembering, type Choice, type Listed, type Play, type Row } from "./row";
import { typedDamage, typedHealing } from "./typed-damage";

/** Dice of a row that the user can correct. They may stand in several of its choices, as an attack's damage does. */
export interface Correctable extends Pick<Correction, "of" | "place" | "level"> {
  /** What the form calls them: "Damage at 3rd". */
  name: string;
  kind: AnyRoll["kind"];
  /** Empty for damage that the sheet does not have. */
  rolls: Roll[];
}

type Dice = Pick<Correctable, "kind" | "rolls">;

const nouns = { attack: "Attack", damage: "Damage", healing: "Healing", roll: "Roll" };
const groupOf = ({ kind }: Dice): Correction["of"] =>
  kind === "attack" || kind === "damage" || kind === "healing" ? kind : "roll";
const levelOf = (row: Row, variant = row.variants?.[0]): number | undefined =>
  variant ? Number.parseInt(variant) : row.level;
const isAmount = (kind: AnyRoll["kind"]): boolean => kind === "damage" || kind === "healing";
const printed = (rolls: Roll[]): string => printedAs(rolls, true);

function diceIn(play: Play): Dice[] {
  if (play.kind === "card") return [];
  const { kind, rolls, damage, otherDamage = [] } = play as AnyRoll;
  const onHit = [damage ?? [], ...otherDamage.map((other) => other.rolls)].filter(({ length }) => length > 0);
  return [{ kind, rolls }, ...onHit.map((one) => ({ kind: "damage" as const, rolls: one }))];
}

/** `row` is as the sheet has it. An amount is corrected for one level of a spell, and an attack for all. */
export function correctablesOf(row: Row, variant = row.variants?.[0]): Correctable[] {
  const all = row.choices(variant).flatMap(({ play }) => diceIn(play));
  const distinct = [...new Map(all.map((one) => [`${one.kind} ${printed(one.rolls)}`, one])).values()];
  const mayDeal = row.section === "Attacks" || row.section === "Spells";
  if (mayDeal && !distinct.some(({ kind }) => isAmount(kind))) distinct.push({ kind: "damage", rolls: [] });
  return distinct.map((one) => {
    const of = groupOf(one);
    const place = distinct.filter((other) => groupOf(other) === of).indexOf(one);
    const hasLevel = isAmount(one.kind);
    const words = [nouns[of], place > 0 && place + 1, variant && hasLevel && `at ${variant}`];
    const level = hasLevel ? levelOf(row, variant) : undefined;
    return { ...one, of, place, level, name: words.filter(Boolean).join(" ") };
  });
}

export function corrects(correction: Correction, row: Row, dice: Correctable): boolean {
  const level = isAmount(dice.kind) ? (correction.level ?? levelOf(row)) : undefined;
  return (
    correction.row === row.key &&
    correction.of === dice.of &&
    correction.place === dice.place &&
    level === dice.level
  );
}

export const allCorrectablesOf = (row: Row): Correctable[] =>
  (row.variants ?? [undefined]).flatMap((variant) => correctablesOf(row, variant));

function correctedDamage([first]: Roll[], formula: string, game: Game): Roll[] {
  const rolls = typedDamage(formula, game);
  const [own] = rolls;
  if (first?.type && own?.type && own.type !== first.type && poolsOf(own.dice).length > 1)
    refuse(
      `Is all of that ${own.type}? Give each part its type, as in 1d6+1 ${first.type} plus 1d4 ${own.type}.`,
    );
  return rolls.map((roll, index) => ({ ...roll, type: roll.type ?? (index ? undefined : first?.type) }));
}

/** Refuses what cannot be read whole. Damage keeps its type unless another is typed, and a row without any may heal. */
export function correctedDice({ kind, rolls }: Dice, formula: string, game: Game): Dice {
  const [first] = rolls;
  const healing = typedHealing(formula);
  if (kind === "healing" || (healing && !first)) {
    const dice = healing ?? parseDice(formula.replace(first?.type ?? "", ""));
    return { kind: "healing", rolls: [{ ...first, dice }] };
  }
  if (kind === "damage") return { kind, rolls: correctedDamage(rolls, formula, game) };
  const isBonus = /^[+\-−]? ?\d+$/.test(formula.trim());
  return {
    kind,
    rolls: isBonus ? modifierRoll(formula) : [{ dice: parseDice(formula.replace(/^\s*(?=[+-])/, "1d20")) }],
  };
}

function replaced(play: Play, changes: { dice: Correctable; rolls: Roll[] }[]): Play {
  if (play.kind === "card") return play;
  const swap = (rolls: Roll[], of: AnyRoll["kind"]): Roll[] =>
    changes.find(({ dice }) => dice.kind === of && printed(dice.rolls) === printed(rolls))?.rolls ?? rolls;
  if (play.kind !== "attack") return { ...play, rolls: swap(play.rolls, play.kind) };
  const damage = swap(play.damage ?? [], "damage");
  return {
    ...play,
    rolls: swap(play.rolls, "attack"),
    damage: damage.length > 0 ? damage : undefined,
    otherDamage: play.otherDamage?.map((other) => {
      const rolls = swap(other.rolls, "damage");
      return rolls === other.rolls ? other : { ...other, rolls, caption: printed(rolls) };
    }),
  };
}

function correctedChoices(row: Row, variant: string | undefined, own: Correction[], game: Game): Choice[] {
  const changes = correctablesOf(row, variant).flatMap((dice) => {
    const formula = own.findLast((one) => corrects(one, row, dice))?.formula;
    const corrected = formula && ifReadable(() => correctedDice(dice, formula, game));
    return corrected ? { dice, ...corrected } : [];
  });
  const choices = row.choices(variant).map((choice) => ({ ...choice, play: replaced(choice.play, changes) }));
  const added = changes.find(({ dice }) => dice.rolls.length === 0);
  if (!added) return choices;
  const attack = choices.find(({ play }) => play.kind === "attack")?.play as AnyRoll | undefined;
  const damage = {
    ...subjects[added.kind === "healing" ? "healing" : "damage"](row.name),
    source: attack?.source ?? "spell",
    part: 0,
    rolls: added.rolls,
  };
  return choices.toSpliced(1, 0, choiceOf(damage));
}

/** Why a stored correction is not used. */
function faultOf(dice: Correctable, { formula }: Correction, game: Game): string | undefined {
  try {
    correctedDice(dice, formula, game);
    return undefined;
  } catch (error) {
    return `Your correction is not used. ${reasonOf(error)}`;
  }
}

/** A row may show its damage type only while it is open, and dice that were once added may since have become known. */
function isAsBefore({ was, formula }: Correction, { rolls }: Correctable): boolean {
  const diceIn = (text: string): string => text.replace(/ plus /g, "+").replace(/ [a-z][a-z ]+|\s/gi, "");
  return was === printed(rolls) || diceIn(was || formula) === diceIn(printed(rolls));
}

/** A correction holds when the sheet changes. The row then says so, since it may be out of date. */
export function withCorrections(row: Row, all: Correction[], game: Game): Row {
  const ofRow = all.filter((correction) => correction.row === row.key);
  const pairs = (ofRow.length > 0 ? allCorrectablesOf(row) : []).flatMap((dice) => {
    const correction = ofRow.findLast((one) => corrects(one, row, dice));
    return correction ? { dice, correction } : [];
  });
  if (pairs.length === 0) return row;
  const [doubt] = pairs.flatMap(({ dice, correction }) => {
    const now = printed(dice.rolls);
    const overtaken = isAsBefore(correction, dice)
      ? []
      : `Your correction holds, and the sheet now says ${now}.`;
    return faultOf(dice, correction, game) ?? overtaken;
  });
  return {
    ...row,
    isCorrected: true,
    isStale: row.isStale || !!doubt,
    remark: doubt,
    choices: remembering((variant) => correctedChoices(row, variant, ofRow, game)),
  };
}

/** What the sheet's own row with the name of one of the user's has, in print. Empty if there is none. */
export function numbersOnSheet(own: Listed, rows: Row[]): string {
  const namesake = rows.find(
    (row) => !row.ownId && row.section === own.section && sameName(row.name, own.name),
  );
  return namesake ? numbersIn(namesake) : "";
}

const numbersIn = (row: Listed): string =>
  correctablesOf({ ...row, key: "" })
    .flatMap(({ rolls }) => printed(rolls) || [])
    .join(", ");

/** The user's own roll holds too, and says likewise if the sheet's roll of that name has changed. */
export function withSheetsWord(row: Row, { was }: OwnRoll, rows: Row[]): Row {
  const now = numbersOnSheet(row, rows);
  if (!now || now === was || now === numbersIn(row)) return row;
  return { ...row, isStale: true, remark: `Your own roll holds, and the sheet now says ${now}.` };
}
