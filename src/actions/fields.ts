import { ordinal } from "../base/text";
import { abilityNamed } from "./abilities";
import type { Field, SaveOutcome } from "./parts";

const labels = {
  castingTime: /^Casting Time$/i,
  range: /^Range/i,
  components: /^Components$/i,
  duration: /^Duration$/i,
};

/** A label and its value as a site shows them. Under a label that we do not know it is shown all the same. */
export function siteField(name: string, value: string): Field {
  const role = (Object.keys(labels) as (keyof typeof labels)[]).find((one) => labels[one].test(name));
  return { name, value, role };
}

/** Its level and school. */
export function spellField(value: string): Field {
  return { name: "Spell", value, role: "spell" };
}

export function saveField(written: string, difficulty: string, outcome?: SaveOutcome): Field {
  const ability = abilityNamed(written) ?? written;
  const save = /^\d{1,3}$/.test(difficulty)
    ? { ability, difficulty: Number(difficulty), outcome }
    : undefined;
  return { name: "Save", value: `DC ${difficulty} ${ability}`.trim(), save };
}

export const castAtField = (level: number): Field => ({ name: "Cast at", value: `${ordinal(level)} level` });

export const slotsField = (value: string): Field => ({ name: "Slots left", value, role: "slotsLeft" });
