import { damageTypes } from "../../actions/damage-types";
import type { Roll } from "../../actions/parts";
import type { PreparedRoll } from "../../actions/prepared";
import { withoutLabels } from "../shared/message";
import { printFormula } from "./formula";

// Damage in the terms of the pf2e system: `{(2d6+4)[slashing],(1d6)[fire]}`. Each member of the list is one
// instance, to which a weakness or resistance applies once. So parts of one type share a member.

const remastered: Record<string, string> = { positive: "vitality", negative: "void" };

/** Precision and splash are marks inside an instance, and no types. A choice such as "acid or cold" is untyped. */
function wordsOf({ type = "" }: Roll): { label: string; mark: string | undefined } {
  const words = type
    .toLowerCase()
    .replace(/ if .*/, "")
    .split(" ");
  const [known, another] = words.filter(
    (word) => word !== "precision" && damageTypes.pathfinder2.includes(word),
  );
  const own = known && !another ? (remastered[known] ?? known) : "untyped";
  return {
    label: words.includes("persistent") ? `persistent,${own}` : own,
    mark: words.find((word) => word === "precision" || word === "splash"),
  };
}

/** Undefined for dice that the system's grammar cannot hold. */
export function pathfinderDamage(kind: PreparedRoll["kind"], parts: Roll[]): string | undefined {
  if (kind !== "damage" && kind !== "healing") return undefined;
  const instances = new Map<string, string[]>();
  for (const part of parts) {
    const { label, mark } = wordsOf(part);
    const { dice } = part;
    // The system raises a total to 1 by itself.
    const isRaised = parts.length === 1 && dice.type === "atLeast" && dice.minimum === 1;
    const formula = printFormula(withoutLabels(isRaised ? dice.dice : dice));
    if (/[{%]/.test(formula)) return undefined;
    const [weapons = label] = instances.keys();
    const key = kind === "healing" ? kind : mark && label === "untyped" ? weapons : label;
    instances.set(key, [...(instances.get(key) ?? []), mark ? `(${formula})[${mark}]` : formula]);
  }
  return `{${Array.from(instances, ([label, terms]) => `(${terms.join("+")})[${label}]`).join(",")}}`;
}
