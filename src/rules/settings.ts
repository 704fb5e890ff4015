import * as v from "valibot";
import { criticalRules } from "./critical";
import type { Effect } from "./effect";
import { editions } from "./profile";

export const ruleSettingsShape = {
  criticalRule: v.picklist(criticalRules),
  /** The rules of a character whose sheet does not tell. */
  edition: v.picklist(editions),
  damageWithAttack: v.boolean(),
};

export type RuleSettings = v.InferOutput<v.ObjectSchema<typeof ruleSettingsShape, undefined>>;

/** All that the user has set of the rules. */
export interface HouseRules {
  effects: Effect[];
  settings: RuleSettings;
}
