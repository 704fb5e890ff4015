import type { RollAction } from "../../actions/action";
import type { PageText } from "./page-text";

/** A creature's part of a page, or what lies under one heading outside of any. */
export interface Section extends PageText, Pick<RollAction, "game"> {
  isCreature: boolean;
}
