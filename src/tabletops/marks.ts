import { foundryMarks } from "./foundry/site";

// Apart from the list of tabletops, so that a page's script carries nothing but this.

/** How the game page of a self-hosted tabletop is known, on a site that the user turned on. */
export const tabletopMarks = [foundryMarks];
