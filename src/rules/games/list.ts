import type { Game } from "../../actions/parts";
import { fifthEdition } from "./fifth-edition";
import type { GameRules } from "./game";
import { otherGame } from "./other";
import { firstEdition, secondEdition } from "./pathfinder";

export const gameRules: Record<Game, GameRules> = {
  dnd5e: fifthEdition,
  pathfinder1: firstEdition,
  pathfinder2: secondEdition,
  other: otherGame,
};
