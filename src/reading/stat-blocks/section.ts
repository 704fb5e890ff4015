import type { Game } from "../../actions/parts";
import type { PageText } from "./page-text";

/** A creature's part of a page, or what lies under one heading outside of any. */
export interface Section extends PageText {
  game: Game;
  isCreature: boolean;
}
