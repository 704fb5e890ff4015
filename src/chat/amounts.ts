// From a card's labelled numbers to the damage or healing that it offers.

import { everyDamageType } from "../actions/damage-types";
import type { Amount } from "./card";

/** A number with what the card says of it, such as "Fire Critical Damage". */
export interface Labelled {
  amount: number;
  label: string;
}

const isTwoHanded = ({ label }: Labelled): boolean => /\b(?:two|2)[- ]hand|\b2H\b|\bversatile\b/i.test(label);
/** It holds only sometimes, or in place of another. */
const isConditional = ({ label }: Labelled): boolean =>
  /\b(?:if|or|vs|when|against|half|alt\w*|instead)\b/i.test(label);
export const isCritical = ({ label }: Labelled): boolean => /\bcrit/i.test(label);
/** It repeats a sum. */
const isTotal = ({ label }: Labelled): boolean => /^(?:total|combined)\b/i.test(label.trim());

function kindOf({ label }: Labelled): Amount["kind"] {
  if (/\btemp(?:hp|orary| hp)/i.test(label)) return "temporary";
  return /\bheal(?:s|ing)?\b/i.test(label) ? "healing" : "damage";
}

/** Undefined unless the label names exactly one. "Sneak/Radiant" is the label of a sum. */
export function typeIn(label: string): string | undefined {
  if (label.includes("/")) return undefined;
  const words = label
    .toLowerCase()
    .replace("cold iron", "")
    .split(/[^a-z]+/);
  const [only, other] = everyDamageType.filter((type) => words.includes(type));
  return other ? undefined : only;
}

export const bareNumber = (amount: number): Amount => ({ kind: "number", parts: [{ amount }] });

/** If one part has no known type, no defence could be weighed rightly, so the whole is a bare number. */
function damageOf(numbers: Labelled[], weaponType: string | undefined): Amount {
  const byType = new Map<string | undefined, number>();
  for (const one of numbers) {
    const isWeapons = isTwoHanded(one) || /^\s*(?:sneak|rage|hunter.s mark)[^/]*$/i.test(one.label);
    const type = typeIn(one.label) ?? (isWeapons ? weaponType : undefined);
    byType.set(type, (byType.get(type) ?? 0) + one.amount);
  }
  const parts = [...byType].map(([type, amount]) => ({ amount, type }));
  return byType.has(undefined) || parts.some(({ amount }) => amount < 0)
    ? bareNumber(parts.reduce((sum, { amount }) => sum + amount, 0))
    : { kind: "damage", parts };
}

/** Several only where they are alternatives: one hand or two, a part with a condition, or the damage and the healing of one card. */
export function amountsOf(all: Labelled[]): Amount[] {
  const numbers = all.filter((one) => !isTotal(one));
  const sure = sureAmountsOf(numbers.filter((one) => !isConditional(one)));
  const sometimes = numbers
    .filter(isConditional)
    .flatMap((one) => sureAmountsOf([one]).map((amount) => ({ ...amount, name: one.label })));
  return [...sure, ...sometimes];
}

function sureAmountsOf(given: Labelled[]): Amount[] {
  // Beside healing, a feature's name with no type of damage adds to that.
  const isHealing =
    given.some((one) => kindOf(one) === "healing") &&
    !given.some((one) => kindOf(one) === "damage" && typeIn(one.label));
  const numbers = given.map((one) =>
    isHealing && kindOf(one) === "damage" ? { ...one, label: "healing" } : one,
  );
  const harm = numbers.filter((one) => kindOf(one) === "damage");
  const oneHanded = harm.filter((one) => !isTwoHanded(one));
  const weapon = [oneHanded.find((one) => !isCritical(one)), oneHanded.find(isCritical)];
  const type = typeIn(harm[0]?.label ?? "");
  const hasBoth = oneHanded.length > 0 && oneHanded.length < harm.length;
  const damage = hasBoth
    ? [
        { ...damageOf(oneHanded, type), name: "one hand" },
        {
          ...damageOf(
            harm.filter((one) => !weapon.includes(one)),
            type,
          ),
          name: "two hands",
        },
      ]
    : harm.slice(0, 1).map(() => damageOf(harm, type));
  const help = (["healing", "temporary"] as const).flatMap((kind) => {
    const own = numbers.filter((one) => kindOf(one) === kind);
    return own.length > 0
      ? { kind, parts: [{ amount: own.reduce((sum, { amount }) => sum + amount, 0) }] }
      : [];
  });
  return [...damage, ...help];
}
