import * as v from "valibot";
import { criticalRules } from "./critical";
import type { Effect } from "./effect";

export const ruleSettingsShape = {
  criticalRule: v.picklist(criticalRules),
  /** The rules that the presets follow. */
  edition: v.picklist(["2014", "2024"]),
  damageWithAttack: v.boolean(),
};

export type RuleSettings = v.InferOutput<v.ObjectSchema<typeof ruleSettingsShape, undefined>>;

/** All that the user has set of the rules. */
export interface HouseRules {
  effects: Effect[];
  settings: RuleSettings;
}
