import * as z from "zod/mini";
import { between, nameSchema } from "../base/schemas";

/** How often a monster can do something. */
export const limitSchema = z.object({
  name: nameSchema,
  most: between(1, 99),
  /** How many it has in its lair, where that is more. */
  inLair: z.optional(between(1, 99)),
  /** `turn` is at the start of its own. A number is the lowest face of the d6 that recharges it. */
  renews: z.optional(z.union([z.literal("turn"), between(1, 6)])),
});

/** Those that are not all left. */
export const usesSchema = z.array(z.object({ ...limitSchema.shape, used: between(1, 99) }));

/** What one roll uses up. */
export const costSchema = z.object({ limit: limitSchema, count: between(1, 99) });

export type Limit = z.infer<typeof limitSchema>;
export type Uses = z.infer<typeof usesSchema>;
export type Cost = z.infer<typeof costSchema>;

export function usesLeft(uses: Uses = [], { name, most }: Limit): number {
  return Math.max(0, most - (uses.find((one) => one.name === name)?.used ?? 0));
}

export function withUsesLeft(uses: Uses = [], limit: Limit, left: number): Uses {
  const others = uses.filter(({ name }) => name !== limit.name);
  return left < limit.most ? [...others, { ...limit, used: limit.most - Math.max(0, left) }] : others;
}
