import * as z from "zod/mini";
import { criticalRules } from "./critical";
import type { Effect } from "./effect";

export const ruleSettingsShape = {
  criticalRule: z.enum(criticalRules),
  /** The rules that the presets follow. */
  edition: z.enum(["2014", "2024"]),
  damageWithAttack: z.boolean(),
};

export type RuleSettings = z.infer<z.ZodMiniObject<typeof ruleSettingsShape>>;

/** All that the user has set of the rules. */
export interface HouseRules {
  effects: Effect[];
  settings: RuleSettings;
}
