import * as z from "zod/mini";
import { editions } from "../creatures/profile";
import type { Sheet } from "../creatures/sheet";
import { criticalRules } from "./critical";
import type { Effect } from "./effect";

export const ruleSettingsShape = {
  criticalRule: z.enum(criticalRules),
  /** The rules of a character whose sheet does not tell. */
  edition: z.enum(editions),
  damageWithAttack: z.boolean(),
};

export type RuleSettings = z.infer<z.ZodMiniObject<typeof ruleSettingsShape>>;

/** All that the rules read besides the creature itself. */
export interface RulesContext {
  /** The user's own. */
  effects: Effect[];
  settings: RuleSettings;
  sheets: Sheet[];
}
