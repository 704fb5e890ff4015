import * as z from "zod/mini";
import { idSchema } from "../../delivery/command";
import { tabletopRequests } from "./tabletop";

/** What the Deck button may ask on a site of the user's choice. No answer holds anything of theirs. */
export const dockRequests = {
  dockDeck: z.object({ page: idSchema, deckKey: idSchema }),
  placeDeck: tabletopRequests.placeDeck,
  openDeck: tabletopRequests.openDeck,
};
