import { effectsForAnyGame } from "../presets";
import type { GameRules } from "./game";
import { plainSaves } from "./saves";

/** A game that Dicewire does not know gets its dice as they are written, and the user's own effects. */
export const otherGame: GameRules = {
  hasConcentration: false,
  healedBySleep: () => 0,
  saves: plainSaves,
  ownEffects: () => [],
  commonEffects: effectsForAnyGame,
  criticalDamage: () => undefined,
  addedToCritical: (dice) => dice,
  criticalButton: () => undefined,
  finished: (roll) => roll,
};
