import * as v from "valibot";
import { limits } from "../base/limits";
import { finiteNumber, wholeNumber } from "../base/validation";
import { faultOf } from "./faults";
import { safeLabel } from "./parse";
import { comparedModifiers, explodingModifiers, functionNames, operators, type Dice } from "./types";

const whole = v.pipe(wholeNumber, v.minValue(0), v.maxValue(limits.diceSides));
const comparison = v.object({ is: v.picklist(["exactly", "atMost", "atLeast"]), value: whole });

const modifiers = v.array(
  v.variant("type", [
    v.object({ type: v.picklist(["keep", "drop"]), end: v.picklist(["high", "low"]), count: whole }),
    v.object({ type: v.picklist(comparedModifiers), on: comparison }),
    v.object({ type: v.picklist(explodingModifiers), on: v.optional(comparison) }),
    v.object({ type: v.literal("sort"), descending: v.boolean() }),
    v.object({ type: v.literal("neverCritical") }),
  ]),
);

const label = v.optional(
  v.pipe(
    v.string(),
    v.check((text) => text === safeLabel(text)),
  ),
);

// `lazy` calls its function for every value, so it only refers to what is built once.
const inner: v.GenericSchema<unknown, Dice> = v.lazy(() => diceSchema);

export const diceSchema: v.GenericSchema<unknown, Dice> = v.pipe(
  v.variant("type", [
    v.object({
      type: v.literal("pool"),
      count: finiteNumber,
      sides: v.union([finiteNumber, v.literal("F")]),
      modifiers,
      label,
    }),
    v.object({ type: v.literal("constant"), value: finiteNumber, label }),
    v.object({
      type: v.literal("sum"),
      terms: v.pipe(v.array(v.object({ sign: v.picklist([1, -1]), dice: inner })), v.minLength(1)),
    }),
    v.object({
      type: v.literal("operation"),
      operator: v.picklist(operators),
      left: inner,
      right: inner,
    }),
    v.object({ type: v.literal("call"), name: v.picklist(functionNames), argument: inner }),
    v.object({ type: v.literal("atLeast"), dice: inner, minimum: whole }),
    v.object({ type: v.literal("group"), members: v.pipe(v.array(inner), v.minLength(1)), modifiers }),
  ]),
  v.check(
    (dice) => !faultOf(dice),
    (issue) => faultOf(issue.input) ?? "",
  ),
);
