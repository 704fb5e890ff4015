import type { AnyRoll } from "../actions/action";
import { decidingDie } from "../actions/advantage";
import type { PreparedDice } from "../actions/prepared";
import { temporaryHitPoints } from "../actions/rolls";
import { limits } from "../base/limits";
import { sameName, shorten } from "../base/text";
import type { Profile } from "../creatures/profile";
import { safeLabel } from "../dice/parse";
import { printDice } from "../dice/print";
import type { Dice } from "../dice/types";
import { childrenOf } from "../dice/walk";
import type { Change, Effect, Modifier } from "./effect";
import type { GameRules } from "./games/game";
import { effectPart } from "./hits";
import { onD20 } from "./on-d20";
import { onDamage } from "./on-damage";
import { obstacleTo, type Obstacle } from "./restrictions";
import type { RuleSettings } from "./settings";
import { outweighed, settled } from "./stacking";
import { has, type Active, type Step } from "./steps";

/** What bears on an effect besides the roll itself. */
export interface Circumstances {
  game: GameRules;
  settings: RuleSettings;
  profile: Profile | undefined;
  /** The parts that the roll's hit already has. */
  partsRolled?: string[];
  /** The user's word on whether an effect fits a roll, where the sheet does not tell. */
  fits?: (effect: Effect, action: AnyRoll) => boolean;
}

function aimsAt({ rolls, ability, label, deals }: Modifier, action: AnyRoll): boolean {
  return (
    rolls.some((kind) => kind === action.kind) &&
    (!deals || action.rolls.some(({ type = "" }) => sameName(type, deals))) &&
    (!ability || ability === action.ability) &&
    (!label || action.label.toLowerCase().includes(label.toLowerCase()))
  );
}

function someNode(dice: Dice, test: (node: Dice) => boolean): boolean {
  return test(dice) || childrenOf(dice).some((child) => someNode(child, test));
}

/** Whether the roll came from the sheet with this already in it. */
function isIncluded({ effect, change }: Step, { name, rolls, criticalFrom = 20 }: AnyRoll): boolean {
  const has = (test: (node: Dice) => boolean): boolean => rolls.some(({ dice }) => someNode(dice, test));
  const names = (text = ""): boolean => sameName(safeLabel(text), safeLabel(effect.name));
  switch (change.type) {
    case "add":
      return (
        names(name) ||
        // The sheet may list a feature's extra damage by its dice and type alone.
        (!!effect.automatic &&
          rolls
            .slice(1)
            .some(
              ({ type, dice }) =>
                type === change.damageType && printDice(dice) === (change.formula ?? effect.amount),
            )) ||
        rolls.some((roll) => names(roll.type) || names(roll.name)) ||
        has((node) => "label" in node && names(node.label))
      );
    case "reroll":
      return has(
        (node) => node.type === "pool" && node.modifiers.some(({ type }) => type.startsWith("reroll")),
      );
    case "minimum":
      return has((node) => node.type === "atLeast" || node.type === "group");
    case "critical":
      return criticalFrom <= change.value;
    default:
      return false;
  }
}

/** A trade is an addition to each of its two rolls. */
function changeFor(change: Change, { kind }: AnyRoll): Change {
  return change.type === "trade"
    ? { type: "add", formula: `${kind === "attack" ? -change.toHit : change.damage}` }
    : change;
}

function worksOn({ change: { type }, label }: Modifier, action: AnyRoll): boolean {
  const { kind, rolls } = action;
  // Temporary hit points are no healing, so only an effect that names their roll changes them.
  if (kind === "healing" && rolls[0]?.type === temporaryHitPoints && !label) return false;
  if (type === "add" || type === "remind") return true;
  if (type === "trade") return kind === "attack" || kind === "damage";
  if (kind === "damage" || kind === "healing")
    return ["reroll", "minimum", "twice", "maximum", ...(kind === "damage" ? ["onCritical"] : [])].includes(
      type,
    );
  const onDie = [
    "advantage",
    "disadvantage",
    "thirdDie",
    "reroll",
    "minimum",
    ...(kind === "attack" ? ["critical", "forgoAdvantage"] : []),
  ];
  return onDie.includes(type) && !!decidingDie(action);
}

export interface Applied {
  action: AnyRoll & { rolls: PreparedDice[] };
  /** The effects that touched the roll. */
  used: Effect[];
  /** Those that will touch it if it turns out to be a critical hit's. */
  ifCritical?: Effect[];
  /** For each that might have and did not, a sentence with the reason. */
  skipped: string[];
}

/** Writes the mode and the effects into the dice. */
export function applyEffects(asked: AnyRoll, effects: Active[], circumstances: Circumstances): Applied {
  const { partsRolled = [], profile, game, fits } = circumstances;
  const action = game.abilityOf ? { ...asked, ability: game.abilityOf(asked) } : asked;
  // A penalty that may apply is never left out without a word.
  const mayHaveAnyAbility =
    !!game.abilityOf && action.kind === "attack" && !action.ability && action.source !== "spellAttack";
  const isAtDisadvantage =
    action.mode === "disadvantage" ||
    effects.some(({ modifiers }) =>
      modifiers.some((modifier) => modifier.change.type === "disadvantage" && aimsAt(modifier, action)),
    );
  const obstacleOf = (step: Step, only: Modifier["only"]): Obstacle | undefined => {
    if (isIncluded(step, action)) return { reason: "the roll already has it" };
    return ["add", "onCritical"].includes(step.change.type) &&
      partsRolled.includes(effectPart(step.effect.name))
      ? { reason: "this hit already has it" }
      : step.change.type === "forgoAdvantage" && isAtDisadvantage
        ? { reason: "the attack has disadvantage" }
        : obstacleTo(only, action, !step.effect.automatic, profile);
  };
  const fitting = effects.flatMap((effect) =>
    effect.modifiers
      .filter((modifier) =>
        aimsAt(mayHaveAnyAbility ? { ...modifier, ability: undefined } : modifier, action),
      )
      .filter((modifier) => worksOn(modifier, action))
      .map(({ change, only, ability }) => {
        const step = { effect, change: settled(changeFor(change, action), effect.amount, action) };
        const isUnsure = mayHaveAnyAbility && ability;
        const unsure = { reason: "the sheet does not show which ability this attack uses", unsure: true };
        const obstacle = obstacleOf(step, only) ?? (isUnsure ? unsure : undefined);
        if (!obstacle?.unsure || !fits) return { ...step, obstacle };
        return {
          ...step,
          obstacle: fits(effect, action) ? undefined : { reason: "you said that it does not fit" },
        };
      }),
  );
  const unhindered = fitting.filter(({ obstacle }) => !obstacle);
  const candidates = fitting.map((step) => {
    const reason = !step.obstacle && outweighed(step, unhindered);
    return reason ? { ...step, obstacle: { reason, unsure: true } } : step;
  });
  const steps = candidates.filter(({ obstacle }) => !obstacle);
  const changed =
    action.kind === "damage" || action.kind === "healing"
      ? onDamage(action, steps, circumstances)
      : onD20(action, steps);
  const shows = ({ change: { type } }: Step): boolean =>
    type === "thirdDie" || (type === "advantage" && has(steps, "forgoAdvantage"))
      ? changed.mode === "advantage"
      : type !== "onCritical" || !!action.critical;
  const effectsOf = (some: Step[]): Effect[] => [...new Set(some.map(({ effect }) => effect))];
  const reminders = steps.flatMap(({ effect, change }) =>
    change.type === "remind" ? `${effect.name}: ${change.text}.` : [],
  );
  // What the user never ticked is not worth a word on each roll that it does not fit.
  const skipped = new Map(
    candidates
      .filter(
        ({ effect, obstacle }) =>
          !steps.some((step) => step.effect === effect) && (!effect.automatic || obstacle?.unsure),
      )
      .map(({ effect, obstacle }) => [effect.name, obstacle?.reason]),
  );
  return {
    action:
      reminders.length > 0
        ? {
            ...changed,
            note: shorten([changed.note ?? "", ...reminders].join(" ").trim(), limits.fieldLength),
          }
        : changed,
    used: effectsOf(steps.filter((step) => shows(step) && step.change.type !== "remind")),
    ifCritical: effectsOf(steps.filter(({ change }) => change.type === "onCritical")),
    skipped: [...skipped].map(([name, reason]) => `${name} was not applied: ${reason}.`),
  };
}
