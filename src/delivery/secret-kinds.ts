import type { RollKind } from "../actions/parts";
import { deathSaveName } from "../actions/rolls";

/** The kinds of roll that the user can keep for the GM. An attack carries its damage, so those two are one. */
export const secretKinds = {
  deathSave: "Death saves",
  save: "All saves",
  check: "Checks",
  initiative: "Initiative",
  attack: "Attacks and damage",
  healing: "Healing",
  card: "Spell, item and feature cards",
} as const;

export type SecretKind = keyof typeof secretKinds;

export function isOfKinds({ kind, name }: { kind: RollKind; name?: string }, kinds: SecretKind[]): boolean {
  if (kind === "save" && name === deathSaveName && kinds.includes("deathSave")) return true;
  return kinds.some((secret) => secret === (kind === "damage" ? "attack" : kind));
}
