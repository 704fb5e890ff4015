import * as z from "zod/mini";
import { idSchema } from "../../delivery/command";
import { outcomeSchema } from "../../delivery/outcome";
import { placeSchema } from "../../library/documents";
import { reportSchema } from "../../tokens/reading";
import { openDeck, shortText, tabletopFound } from "./shared";

const ledger = z.object({ key: shortText, pressed: z.nullable(shortText) });

/** What a game's page may ask. */
export const tabletopRequests = {
  poll: z.object({
    page: idSchema,
    game: z.object({ id: shortText, name: shortText }),
    ready: z.boolean(),
    features: z.array(shortText),
    player: z.optional(shortText),
    /** Tells one account, or one role, in the game from another. */
    account: z.optional(shortText),
    speakers: z.array(shortText),
    position: z.nullish(shortText),
    /** In the address of the deck's frame that this page has made. */
    deckKey: z.optional(idSchema),
    ledger,
  }),
  report: z.object({ ...outcomeSchema.shape, token: shortText }),
  /** A damage button in the chat was pressed. If it was `withheld` as out of date, the relay rolls in its place. */
  buttonPressed: z.object({
    id: idSchema,
    page: idSchema,
    mark: shortText,
    withheld: z.optional(z.boolean()),
  }),
  board: z.object({ page: idSchema, report: reportSchema }),
  placeDeck: z.omit(placeSchema, { host: true }),
  /** For a page in which the deck's frame cannot load. */
  openDeck,
  leave: z.object({ page: idSchema, ledger }),
  tabletopFound,
};
