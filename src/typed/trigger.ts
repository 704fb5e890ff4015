import * as z from "zod/mini";
import { rollKinds } from "../actions/parts";
import type { PreparedRoll } from "../actions/prepared";
import { nameSchema } from "../base/schemas";
import { titleSchema } from "../rules/effect";
import type { Result } from "../rules/result";

const conditionsSchema = z.object({
  name: titleSchema,
  /** A macro's name, with any arguments. */
  macro: nameSchema.check(z.trim(), z.minLength(1, "Choose a macro")),
  on: z._default(z.boolean(), true),
  /** A page event needs no click, so it sets off only the triggers that allow it. */
  pageEvents: z.optional(z.boolean()),
  /** What sets it off, if not a roll: the start of one's turn, 0 hit points, or a move of `token`. */
  when: z.optional(z.enum(["turn", "down", "moved"])),
  token: z.optional(nameSchema),
  // After a roll, every condition that is set must hold.
  kind: z.optional(z.enum(rollKinds)),
  label: z.optional(nameSchema),
  die: z.optional(z.enum(["critical", "fumble"])),
  atLeast: z.optional(z.number()),
  atMost: z.optional(z.number()),
});

export const triggerSchema = conditionsSchema.check(
  z.refine(({ when, token }) => when !== "moved" || !!token?.trim(), "Enter the token's name"),
);

export type Trigger = z.infer<typeof triggerSchema>;

export function fires(
  trigger: Trigger,
  { kind, label, critical: isCriticalDamage }: PreparedRoll,
  { total, natural, critical }: Result,
): boolean {
  const die = {
    critical: !!critical || natural === 20 || (kind === "damage" && !!isCriticalDamage),
    fumble: natural === 1,
  };
  return (
    trigger.on &&
    !trigger.when &&
    (trigger.kind ?? kind) === kind &&
    label.toLowerCase().includes(trigger.label?.toLowerCase() ?? "") &&
    (!trigger.die || die[trigger.die]) &&
    total >= (trigger.atLeast ?? -Infinity) &&
    total <= (trigger.atMost ?? Infinity)
  );
}
