import * as z from "zod/mini";
import { identitySchema, identityShape } from "../../actions/identity-schema";
import { actionSchema } from "../../actions/action";
import { modeSchema } from "../../actions/parts";
import { limits } from "../../base/limits";
import { between, nameSchema } from "../../base/schemas";
import { costSchema, counterSchema } from "../../creatures/counter";
import { deathSavesSchema } from "../../creatures/creature";
import { answerSchema, ownSchema } from "../../creatures/own";
import { idSchema } from "../../delivery/command";
import { titleSchema } from "../../rules/effect";
import { fightRequests } from "./fight";
import {
  headerShape,
  nothing,
  openDeck,
  panelRequests,
  playRequests,
  riderSchema,
  shortText,
  typedRequests,
} from "./shared";
import { sheetRequests } from "./sheet";

/** What the deck may ask. It stands in other people's pages, so this is less than the popup may. */
export const deckRequests = {
  ...panelRequests,
  ...playRequests,
  ...typedRequests,
  ...fightRequests,
  postMany: sheetRequests.postMany,
  /** The last action is the roll, and one before it tells of its cast. `slot` is the level of the slot that it uses. */
  play: z.object({
    ...headerShape,
    id: idSchema,
    actions: z
      .array(actionSchema)
      .check(
        z.minLength(1),
        z.maxLength(limits.attacksOnCard, `A card holds at most ${limits.attacksOnCard} attacks`),
      ),
    /** With this label, all of `actions` are attacks, and go on one card. */
    attackAction: z.optional(nameSchema),
    slot: z.optional(between(1, 10)),
    costs: z.optional(z.array(costSchema)),
    isCast: z.optional(z.boolean()),
    concentrates: z.optional(z.boolean()),
    /** The key of its row. */
    row: z.optional(shortText),
    hidden: z.boolean(),
    keyMode: modeSchema,
  }),
  /** Rolls the damage of the attacks of one card that have hit. */
  rollForUse: z.object({
    id: idSchema,
    use: z.string(),
    ticked: z
      .array(z.object({ hit: z.string(), critical: z.optional(z.boolean()), riders: z.array(riderSchema) }))
      .check(z.minLength(1, "Tick the attacks that hit")),
    hidden: z.boolean(),
  }),
  /** `-7`, `-7 fire`, `+5`, or the number itself. */
  changeHealth: z.object({
    ...identityShape,
    id: idSchema,
    typed: nameSchema,
    part: z.optional(z.literal("temp")),
  }),
  setDeathSaves: z.object({ ...identityShape, deathSaves: deathSavesSchema }),
  /** Sets how many of each are left. */
  setCounters: z.object({
    ...identityShape,
    counters: z.array(z.object({ counter: counterSchema, left: between(0, 999) })),
  }),
  offerGift: z.object({ ...identityShape, id: idSchema, gift: titleSchema }),
  rest: z.object({ ...identityShape, id: idSchema, length: z.enum(["short", "long"]) }),
  /** Each list that is given takes the place of the stored one. */
  changeOwn: z.object({ ...identityShape, own: ownSchema }),
  keepAnswer: z.object({ ...identityShape, answer: answerSchema }),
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
  /** Opens the page with all the ways to add one. */
  addCharacter: nothing,
  /** Where this deck rolls: in a window that is the chosen campaign, and on a site that site's own. */
  chooseCampaign: z.object({ campaign: z.nullable(shortText) }),
  changeSettings: z.partial(
    z.object({
      audience: z.enum(["everyone", "gm"]),
      showsDeck: z.boolean(),
    }),
  ),
  undo: z.object({ id: z.string() }),
  openDeck,
};
