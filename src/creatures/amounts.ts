import * as z from "zod/mini";
import { limits } from "../base/limits";
import { reasonOf } from "../base/refusal";
import { parseDice } from "../dice/parse";

// Numbers and dice that the user types, with messages that say what is wrong.

function formulaFault(formula: unknown): string | undefined {
  try {
    parseDice(formula as string);
    return undefined;
  } catch (error) {
    return reasonOf(error).replace(/\.$/, "");
  }
}

/** Kept as the user typed it, and parsed whenever it is used. */
export const formulaSchema = z
  .string()
  .check(z.refine((text) => !formulaFault(text), { error: ({ input }) => formulaFault(input) }));

export const wholeFrom = (least: number, most: number): z.ZodMiniType<number> =>
  z
    .int("Enter a whole number")
    .check(z.refine((value) => value >= least && value <= most, `Enter a number from ${least} to ${most}`));

export const roundsSchema = wholeFrom(1, limits.rounds);
