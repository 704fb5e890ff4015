import * as z from "zod/mini";
import { criticalRules } from "./critical";
import type { Effect } from "./effect";
import { editions } from "./profile";

export const ruleSettingsShape = {
  criticalRule: z.enum(criticalRules),
  /** The rules of a character whose sheet does not tell. */
  edition: z.enum(editions),
  damageWithAttack: z.boolean(),
};

export type RuleSettings = z.infer<z.ZodMiniObject<typeof ruleSettingsShape>>;

/** All that the user has set of the rules. */
export interface HouseRules {
  effects: Effect[];
  settings: RuleSettings;
}
