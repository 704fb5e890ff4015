import * as z from "zod/mini";
import { limits } from "../base/limits";
import { faultOf } from "./faults";
import { safeLabel } from "./parse";
import { comparedModifiers, explodingModifiers, functionNames, operators, type Dice } from "./types";

const whole = z.int().check(z.gte(0), z.lte(limits.diceSides));
const comparison = z.object({ is: z.enum(["exactly", "atMost", "atLeast"]), value: whole });

const modifiers = z.array(
  z.discriminatedUnion("type", [
    z.object({ type: z.enum(["keep", "drop"]), end: z.enum(["high", "low"]), count: whole }),
    z.object({ type: z.enum(comparedModifiers), on: comparison }),
    z.object({ type: z.enum(explodingModifiers), on: z.optional(comparison) }),
    z.object({ type: z.literal("sort"), descending: z.boolean() }),
    z.object({ type: z.literal("neverCritical") }),
  ]),
);

const label = z.optional(z.string().check(z.refine((text) => text === safeLabel(text))));

const inner: z.ZodMiniType<Dice, Dice> = z.lazy(() => diceSchema);

export const diceSchema: z.ZodMiniType<Dice, Dice> = z
  .discriminatedUnion("type", [
    z.object({
      type: z.literal("pool"),
      count: z.number(),
      sides: z.union([z.number(), z.literal("F")]),
      modifiers,
      label,
    }),
    z.object({ type: z.literal("constant"), value: z.number(), label }),
    z.object({
      type: z.literal("sum"),
      terms: z.array(z.object({ sign: z.literal([1, -1]), dice: inner })).check(z.minLength(1)),
    }),
    z.object({
      type: z.literal("operation"),
      operator: z.enum(operators),
      left: inner,
      right: inner,
    }),
    z.object({ type: z.literal("call"), name: z.enum(functionNames), argument: inner }),
    z.object({ type: z.literal("atLeast"), dice: inner, minimum: whole }),
    z.object({ type: z.literal("group"), members: z.array(inner).check(z.minLength(1)), modifiers }),
  ])
  .check(z.refine((dice) => !faultOf(dice), { error: ({ input }) => faultOf(input as Dice) }));
