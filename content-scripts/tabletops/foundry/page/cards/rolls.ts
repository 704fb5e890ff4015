// The rolls that a message holds as data.

import { everyDamageType } from "../../../../../src/actions/damage-types";
import type { Labelled } from "../../../../../src/chat/amounts";
import type { Shown } from "../../../../../src/chat/wording";
import type { Roll } from "../api";

export function shownOf({ total, formula, dice, isCritical }: Roll): Shown {
  const results = dice.flatMap((die) => (die.faces === 20 ? die.results : []));
  const faces = results.flatMap(({ result, active }) => (active === false ? [] : result));
  return { total, formula, faces, isMarkedCritical: isCritical };
}

/** pf2e's persistent damage is dealt later. In dnd5e a term's own label overrides its roll's type, and its share is not known. */
export function numbersOf({ total, formula, options, instances }: Roll): Labelled[] {
  if (instances)
    return instances.flatMap(({ total: amount = NaN, type = "", persistent, kinds }) => {
      // A Heal spell's roll is both, and its target decides.
      const labels = [...(kinds ?? ["damage"])].map((kind) => (kind === "healing" ? kind : type));
      return persistent ? [] : labels.map((label) => ({ amount, label }));
    });
  const labels = everyDamageType.filter((type) => formula.toLowerCase().includes(`[${type}]`));
  return [{ amount: total, label: [options?.type, ...labels].join(" ") }];
}
