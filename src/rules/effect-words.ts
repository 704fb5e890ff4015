import type { Change, Effect, Modifier } from "./effect";
import { restrictions } from "./effect-choices";

function describeChange(change: Change, amount: string): string {
  switch (change.type) {
    case "add":
      return `${(change.formula ?? amount).replace(/^(?![+\-−])/, "+")} ${change.damageType ?? ""}`.trim();
    case "reroll":
      return `reroll ${change.value} or lower once`;
    case "minimum":
      return `at least ${change.value} on the die`;
    case "critical":
      return `critical from ${change.value}`;
    default:
      return change.type;
  }
}

function describeModifier({ rolls, ability, label, only, change }: Modifier, amount: string): string {
  const words = [
    describeChange(change, amount),
    "on",
    ability,
    rolls.join(", "),
    label && `named “${label}”`,
    only && restrictions[only],
  ];
  return words.filter(Boolean).join(" ");
}

export function describeEffect({ modifiers, lasts, amount }: Effect): string {
  return `${modifiers.map((modifier) => describeModifier(modifier, amount ?? "")).join("; ")}${{ untilOff: "", nextRoll: " (next roll only)", oneSkill: " (for the first skill it touches)" }[lasts]}${amount ? ". The amount is set for each character." : ""}`;
}
