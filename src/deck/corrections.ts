import type { AnyRoll } from "../actions/action";
import type { Game, Roll } from "../actions/parts";
import { modifierRoll, subjects } from "../actions/rolls";
import { ifReadable } from "../base/refusal";
import type { Correction } from "../creatures/own";
import { parseDice } from "../dice/parse";
import { choiceOf, printedAs, remembering, type Choice, type Play, type Row } from "./row";
import { typedDamage } from "./typed-roll";

/** Dice of a row that the user can correct. They may stand in several of its choices, as an attack's damage does. */
export interface Correctable {
  name: string;
  kind: AnyRoll["kind"];
  /** Empty for damage that the sheet does not have. */
  rolls: Roll[];
}

const nouns: Partial<Record<AnyRoll["kind"], string>> = {
  attack: "Attack",
  damage: "Damage",
  healing: "Healing",
};
const isAmount = (kind: AnyRoll["kind"]): boolean => kind === "damage" || kind === "healing";
const printed = (rolls: Roll[]): string => printedAs(rolls, true);

function diceIn(play: Play): Omit<Correctable, "name">[] {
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
    const place = distinct.filter(({ kind }) => kind === one.kind).indexOf(one);
    const words = [
      nouns[one.kind] ?? "Roll",
      place > 0 && place + 1,
      variant && isAmount(one.kind) && `at ${variant}`,
    ];
    return { ...one, name: words.filter(Boolean).join(" ") };
  });
}

/** Refuses what cannot be read. Damage keeps its type unless another is typed. */
export function correctedRolls({ kind, rolls: [first] }: Correctable, formula: string, game: Game): Roll[] {
  if (kind === "damage")
    return typedDamage(formula, game).map((roll, index) => ({
      ...roll,
      type: roll.type ?? (index ? undefined : first?.type),
    }));
  if (kind === "healing")
    return [{ type: first?.type, dice: parseDice(formula.replace(first?.type ?? "", "")) }];
  const isBonus = /^[+\-−]? ?\d+$/.test(formula.trim());
  return isBonus ? modifierRoll(formula) : [{ dice: parseDice(formula.replace(/^\s*(?=[+-])/, "1d20")) }];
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
    const formula = own.find((one) => one.dice === dice.name)?.formula;
    const rolls = formula && ifReadable(() => correctedRolls(dice, formula, game));
    return rolls ? { dice, rolls } : [];
  });
  const choices = row.choices(variant).map((choice) => ({ ...choice, play: replaced(choice.play, changes) }));
  const added = changes.find(({ dice }) => dice.rolls.length === 0);
  if (!added) return choices;
  const attack = choices.find(({ play }) => play.kind === "attack")?.play as AnyRoll | undefined;
  const damage = {
    ...subjects.damage(row.name),
    source: attack?.source ?? "spell",
    part: 0,
    rolls: added.rolls,
  };
  return choices.toSpliced(1, 0, choiceOf(damage));
}

/** A correction holds when the sheet changes. The row then says so, since it may be out of date. */
export function withCorrections(row: Row, all: Correction[], game: Game): Row {
  const own = all.filter((correction) => correction.row === row.key);
  if (own.length === 0) return row;
  const overtaken = (row.variants ?? [undefined])
    .flatMap((variant) => correctablesOf(row, variant))
    .find(({ name, rolls }) => own.some(({ dice, was }) => dice === name && was !== printed(rolls)));
  return {
    ...row,
    isCorrected: true,
    isStale: row.isStale || !!overtaken,
    remark: overtaken
      ? `Your correction holds, and the sheet now says ${printed(overtaken.rolls)}.`
      : undefined,
    choices: remembering((variant) => correctedChoices(row, variant, own, game)),
  };
}
