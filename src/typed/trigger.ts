import * as v from "valibot";
import { nameSchema, rollKinds, type RollAction } from "../actions/action";
import { finiteNumber } from "../base/validation";
import { titleSchema } from "../rules/effect";
import type { Result } from "../rules/result";

const conditionsSchema = v.object({
  name: titleSchema,
  /** A macro's name, with any arguments. */
  macro: v.pipe(nameSchema, v.trim(), v.minLength(1, "Choose a macro")),
  on: v.optional(v.boolean(), true),
  /** A page event needs no click, so it sets off only the triggers that allow it. */
  pageEvents: v.optional(v.boolean()),
  /** What sets it off, if not a roll: the start of one's turn, 0 hit points, or a move of `token`. */
  when: v.optional(v.picklist(["turn", "down", "moved"])),
  token: v.optional(nameSchema),
  // After a roll, every condition that is set must hold.
  kind: v.optional(v.picklist(rollKinds)),
  label: v.optional(nameSchema),
  die: v.optional(v.picklist(["critical", "fumble"])),
  atLeast: v.optional(finiteNumber),
  atMost: v.optional(finiteNumber),
});

export const triggerSchema = v.pipe(
  conditionsSchema,
  v.check(({ when, token }) => when !== "moved" || !!token?.trim(), "Enter the token's name"),
);

export type Trigger = v.InferOutput<typeof triggerSchema>;

export function fires(
  trigger: Trigger,
  { kind, label }: RollAction,
  { total, natural, critical }: Result,
): boolean {
  const die = { critical: !!critical || natural === 20, fumble: natural === 1 };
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
