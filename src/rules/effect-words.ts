import { plural } from "../base/text";
import type { Change, Effect, Modifier } from "./effect";
import { restrictions } from "./effect-choices";

function describeChange(change: Change, amount: string): string {
  switch (change.type) {
    case "add":
      return [
        (change.formula ?? amount).replace(/^(?![+\-−])/, change.subtracts ? "−" : "+"),
        change.damageType ?? change.bonusType,
        change.halfIfAgile && "(half if agile)",
      ]
        .filter(Boolean)
        .join(" ");
    case "reroll":
      return `reroll ${change.value} or lower once`;
    case "minimum":
      return `at least ${change.value} on the die`;
    case "critical":
      return `critical from ${change.value}`;
    case "forgoAdvantage":
      return "no advantage";
    case "thirdDie":
      return "a third d20 with advantage";
    case "twice":
      return "the higher of two rolls";
    case "maximum":
      return "the highest face of each die";
    case "onCritical":
      return `${change.formula ?? plural(change.value, "more weapon die").replace("dies", "dice")} for a critical hit`;
    case "trade":
      return `−${change.toHit} to hit for +${change.damage} damage`;
    case "remind":
      return `the reminder “${change.text}”`;
    default:
      return change.type;
  }
}

function describeModifier({ rolls, ability, label, deals, only, change }: Modifier, amount: string): string {
  const words = [
    describeChange(change, amount),
    "on",
    ability,
    deals,
    rolls.join(", "),
    label && `named “${label}”`,
    only && restrictions[only],
  ];
  return words.filter(Boolean).join(" ");
}

function describeLength({ lasts, renews, rounds }: Effect): string {
  const uses = {
    untilOff: "",
    nextRoll: renews ? "once a turn" : "next roll only",
    oneSkill: "for the first skill it touches",
  };
  const words = [uses[lasts], rounds && plural(rounds, "round")].filter(Boolean).join(", ");
  return words && ` (${words})`;
}

export function describeEffect(effect: Effect): string {
  const { modifiers, amount } = effect;
  const does = modifiers.map((modifier) => describeModifier(modifier, amount ?? "")).join("; ");
  return `${does || "Changes no roll"}${describeLength(effect)}${amount ? ". The amount is set for each character." : ""}`;
}
