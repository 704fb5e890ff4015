import type { Ability } from "../../actions/abilities";
import type { AnyRoll } from "../../actions/action";
import type { ChatButton, PreparedDice, PreparedRoll } from "../../actions/prepared";
import type { Edition, Profile } from "../../creatures/profile";
import type { Dice } from "../../dice/types";
import type { Fallback, Trait } from "../features/detect";
import type { RulesContext, RuleSettings } from "../settings";
import type { SaveRules } from "./saves";

/** Damage with its effects, and what its weapon says of a critical hit. */
export interface Damage extends Pick<AnyRoll, "weaponCritical"> {
  rolls: PreparedDice[];
  effects?: string[];
}

/** All that differs from one game to the next. */
export interface GameRules {
  /** What an attack's natural roll in its critical range is. Missing where only the GM can tell. */
  naturalHigh?: "critical" | "threat";
  hasConcentration: boolean;
  hasDeathSaves?: boolean;
  /** The hit points that a night's rest brings back. */
  healedBySleep(level: number, constitution: number): number;
  saves: SaveRules;
  /** The check whose bonus is a creature's initiative, where its stat block prints none. */
  initiativeFrom?: { kind: "ability" | "skill"; name: string };
  /** For a game whose conditions go by a roll's ability, which its sheets do not name. */
  abilityOf?(roll: AnyRoll): Ability | undefined;
  /** A rider that is rolled after a critical hit's own damage is multiplied too. */
  multipliesRiders?: boolean;
  /** The features and conditions that a sheet shows. */
  ownEffects(profile: Profile, fallback: Fallback): Trait[];
  /** Those that any creature of the game can be given, the user's own included. */
  commonEffects(context: RulesContext, edition: Edition, profile: Profile | undefined): Trait[];
  /** The damage of a critical hit. Undefined if the user has turned that off. */
  criticalDamage(damage: Damage, settings: RuleSettings): Damage | undefined;
  /** An effect's dice, for damage that the site has already made critical. */
  addedToCritical(dice: Dice, settings: RuleSettings): Dice;
  /** The button for a critical hit beside one of an attack's damage buttons, if it needs one. */
  criticalButton(button: ChatButton, attack: AnyRoll, settings: RuleSettings): ChatButton | undefined;
  /** The last touches on a roll that has its effects and its buttons. */
  finished(roll: PreparedRoll): PreparedRoll;
}
