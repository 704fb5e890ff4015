import * as z from "zod/mini";
import { limits } from "./limits";
import { withCommas } from "./text";

export function boundedText(what: string, length: number): z.ZodMiniString<string> {
  return z.string().check(z.maxLength(length, `${what} is longer than ${withCommas(length)} characters`));
}

export const nameSchema = boundedText("A name", limits.nameLength);

export const between = (least: number, most: number): z.ZodMiniType<number, number> =>
  z.int().check(z.gte(least), z.lte(most));
