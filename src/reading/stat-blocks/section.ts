import type { Game } from "../../actions/parts";
import type { StatBlock } from "../../creatures/stat-block";
import type { PageText } from "./page-text";

/** A creature's part of a page, or what lies under one heading outside of any. */
export interface Section extends PageText {
  game: Game;
  isCreature: boolean;
  /** The creature's traits and actions go on past the length of a section. */
  isCut?: boolean;
}

export const sectionOf = ({ name, game, text, emphases }: StatBlock): Section => ({
  title: name,
  game,
  text,
  emphases,
  isCreature: true,
});
