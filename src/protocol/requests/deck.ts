import * as z from "zod/mini";
import { identitySchema, identityShape } from "../../actions/identity-schema";
import { gameSchema } from "../../actions/parts";
import { between } from "../../base/schemas";
import { idSchema } from "../../delivery/command";
import { titleSchema } from "../../rules/effect";
import { fightRequests } from "./fight";
import { nothing, panelRequests, playRequests, shortText } from "./shared";

/** What the deck may ask. It stands in other people's pages, so this is less than the popup may. */
export const deckRequests = {
  ...panelRequests,
  ...playRequests,
  ...fightRequests,
  /** Without `who` or `fight`, the relay chooses. */
  deckView: z.object({
    page: idSchema,
    who: z.optional(identitySchema),
    fight: z.optional(idSchema),
    ids: z.array(idSchema),
  }),
  wholeSheet: z.object(identityShape),
  /** From now on this game's deck shows it. */
  addToGame: z.object(identityShape),
  forgetCharacter: z.object(identityShape),
  newCharacter: z.object({
    id: idSchema,
    name: titleSchema,
    game: gameSchema,
    hitPoints: z.optional(between(1, 99_999)),
  }),
  changeSettings: z.partial(
    z.object({
      audience: z.enum(["everyone", "gm"]),
      campaign: z.nullable(shortText),
      showsDeck: z.boolean(),
    }),
  ),
  undo: z.object({ id: z.string() }),
  openDeck: nothing,
};
