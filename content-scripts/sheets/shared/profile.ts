import { abilityNamed } from "../../../src/actions/abilities";
import { parseModifier } from "../../../src/actions/rolls";
import { limits } from "../../../src/base/limits";
import { ifReadable } from "../../../src/base/refusal";
import { truncate } from "../../../src/base/text";
import type { Profile } from "../../../src/creatures/profile";
import { textOf } from "./dom";

/** Undefined while no score is shown. */
export function modifiersOf(shown: [ability: string, modifier: string][]): Profile["modifiers"] {
  const entries = shown.flatMap(([name, text]) => {
    const ability = abilityNamed(name);
    const modifier = ifReadable(() => parseModifier(text));
    return ability && modifier !== undefined && Math.abs(modifier) <= 20
      ? [[ability, modifier] as const]
      : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** One odd name must not cost the character all of its features. */
export const nameOf = (node: Node | null | undefined): string => truncate(textOf(node), limits.nameLength);

/** NaN for anything but a whole number. Hit points below 0 are 0. */
export const pointsIn = (text: string): number =>
  /^-?\d{1,9}$/.test(text) ? Math.max(0, Number(text)) : NaN;
