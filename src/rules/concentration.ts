import type { Action } from "../actions/action";
import type { Character } from "./character";
import { featureKey } from "./profile";

type State = Character["effects"][number];

/** Only their caster has these. Bless may be an ally's, and then the character does not concentrate on it. */
const castersOwn = ["Hex", "Hunter's Mark"];

export function effectOfSpell(spell: string): string | undefined {
  return ["Bless", ...castersOwn].find((name) => featureKey(name) === featureKey(spell));
}

export function effectCastBy({ name, fields = [] }: Action): string | undefined {
  return fields.some(({ role }) => role === "spell") ? effectOfSpell(name) : undefined;
}

export function concentratesOn({ name, on, cast }: State): boolean {
  return on && (!!cast || castersOwn.includes(effectOfSpell(name) ?? ""));
}
