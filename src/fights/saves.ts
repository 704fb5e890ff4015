// One save for many creatures: who failed, and what each of them takes.
import * as z from "zod/mini";
import { everyDamageType } from "../actions/damage-types";
import {
  damagePartsSchema,
  degreeSchema,
  onSuccessSchema,
  type DamagePart,
  type Game,
} from "../actions/parts";
import { ifReadable, refuse } from "../base/refusal";
import { between, nameSchema } from "../base/schemas";
import { oneLine } from "../base/text";
import type { Die } from "../dice/fair-die";
import { parseDice } from "../dice/parse";
import { rollDice } from "../dice/roll";
import { untyped, type Defence } from "../reading/stat-blocks/defences";
import { gameRules } from "../rules/games/list";
import type { Degree } from "../rules/games/saves";

/** What the GM chooses. */
export const demandSchema = z.object({
  save: nameSchema,
  difficulty: z
    .int("The DC must be a whole number")
    .check(z.gte(1, "The DC must be from 1 to 99"), z.lte(99, "The DC must be from 1 to 99")),
  /** What a success leaves of the damage. */
  outcome: onSuccessSchema,
});

/** `ticked` has the words of the defences that count. */
export const rulingSchema = z.object({
  degree: degreeSchema,
  ticked: z.array(z.string()),
  damage: between(0, 99_999),
});

export const savesSchema = z.object({
  ...demandSchema.shape,
  id: z.string(),
  damage: damagePartsSchema,
  rows: z.array(
    z.object({
      member: z.string(),
      total: z.number(),
      degree: degreeSchema,
      /** The defences that the GM left ticked, once the damage has been applied. */
      ticked: z.optional(z.array(z.string())),
      /** What changed its roll or its result. */
      remark: z.optional(z.string()),
    }),
  ),
  /** What each has lost, once the GM has applied it. */
  lost: z.optional(z.array(z.object({ member: z.string(), current: z.int(), temp: z.int() }))),
});

export type Demand = z.infer<typeof demandSchema>;
export type Ruling = z.infer<typeof rulingSchema>;
export type Saves = z.infer<typeof savesSchema>;

/** From "28 fire", "8d6 fire" or "14 fire + 9 radiant". A word that is no type is refused, since no resistance would meet it. */
export function damageIn(typed: string, die: Die): DamagePart[] {
  const text = oneLine(typed)
    .toLowerCase()
    .replace(/ damage\b/g, "");
  const pieces = text ? text.split(/,|\b(?:and|plus)\b|(?<=[a-z]{3}) ?\+/) : [];
  return pieces.map((piece) => {
    const [, formula = "", type] = /^(.*?)\s*([a-z]{3,})?$/.exec(piece.trim()) ?? [];
    if (type && !everyDamageType.includes(type))
      refuse(`“${type}” is not a type of damage that Dicewire knows. Leave it out, or mend it.`);
    const dice =
      ifReadable(() => parseDice(formula)) ??
      refuse(`Cannot read the damage “${piece.trim()}”. Write 28 fire, or 8d6 fire.`);
    const amount = Math.floor(rollDice(dice, die).total);
    return amount >= 0 && amount <= 99_999
      ? { amount, type }
      : refuse("The damage must be from 0 to 99,999.");
  });
}

/** Evasion helps only against a save of its kind that halves the damage. */
export function defencesAgainst(
  { damage, save, outcome }: Pick<Saves, "damage"> & Partial<Demand>,
  defences: Defence[],
): Defence[] {
  return defences.filter(
    (defence) =>
      damage.some(({ type = untyped }) => defence.types.includes(type)) &&
      (defence.kind !== "evasion" || (!!save && (defence.save ?? save) === save && outcome !== "none")),
  );
}

function afterDefences(amount: number, defences: Defence[], game: Game): number {
  if (amount === 0 || defences.some(({ kind }) => kind === "immunity")) return 0;
  const amountsOf = (wanted: Defence["kind"]): number[] =>
    defences.flatMap((one) => (one.kind === wanted ? (one.amount ?? 0) : []));
  return gameRules[game].saves.afterDefences(amount, amountsOf("resistance"), amountsOf("weakness"));
}

/** `defences` are those that the GM has left ticked. */
export function damageTaken(
  { damage, outcome }: Pick<Saves, "damage" | "outcome">,
  degree: Degree,
  defences: Defence[],
  game: Game,
): number {
  const ofKind = (wanted: Defence["kind"]): Defence | undefined =>
    defences.find(({ kind }) => kind === wanted);
  const evasion = ofKind("evasion");
  const share = {
    criticalFailure: outcome === "basic" ? 2 : 1,
    failure: defences.some(({ halvesFailure }) => halvesFailure) ? 0.5 : 1,
    success: outcome === "none" || evasion ? 0 : 0.5,
    criticalSuccess: 0,
  }[degree];
  const against = (type: string): Defence[] =>
    defences.filter(({ kind, types }) => kind !== "evasion" && kind !== "hardness" && types.includes(type));
  // What no defence meets is halved together, so that it is rounded down once.
  const amounts = new Map<string | undefined, number>();
  for (const { type = untyped, amount } of damage) {
    const key = against(type).length > 0 ? type : undefined;
    amounts.set(key, (amounts.get(key) ?? 0) + amount);
  }
  const taken = [...amounts].map(([type, amount]) => {
    const least = share > 0 ? Math.min(gameRules[game].saves.leastDamage, amount) : 0;
    return afterDefences(
      Math.max(least, Math.floor(amount * share)),
      type === undefined ? [] : against(type),
      game,
    );
  });
  return Math.max(0, taken.reduce((sum, amount) => sum + amount, 0) - (ofKind("hardness")?.amount ?? 0));
}

const defenceWords = {
  immunity: "Immune to",
  resistance: "Resists",
  weakness: "Weak to",
  hardness: "Hardness",
  evasion: "Has",
};

export const defenceLabels = Object.entries(defenceWords);
export const describeDefence = ({ kind, words }: Defence): string =>
  /^(?:DR \d|vulnerab)/i.test(words) ? words : `${defenceWords[kind]} ${words}`;
