import * as z from "zod/mini";
import { identitySchema, identityShape } from "../../actions/identity-schema";
import { modeSchema } from "../../actions/parts";
import { limits } from "../../base/limits";
import { boundedText, nameSchema } from "../../base/schemas";
import { formulaSchema, roundsSchema } from "../../creatures/amounts";
import { openOrPrivateSchema } from "../../delivery/audience";
import { idSchema } from "../../delivery/command";
import { whisperSchema } from "../../typed/whisper-schema";

export const shortText = z.string().check(z.maxLength(limits.fieldLength));
export const nothing = z.object({});
export const answers = z
  .array(z.tuple([z.string(), boundedText("An answer", limits.textLength)]))
  .check(z.maxLength(limits.questions));

export const riderSchema = z.object({ rider: nameSchema, amount: z.optional(formulaSchema) });

/** What the character panel asks, on a sheet and in the popup. A request that may roll has the `id` for its command. */
export const panelRequests = {
  /** An empty amount goes back to the one that follows from the sheet. */
  setEffect: z.object({
    name: nameSchema,
    on: z.boolean(),
    cast: z.optional(z.boolean()),
    rounds: z.optional(roundsSchema),
    ...identityShape,
    amount: z.optional(z.union([z.literal(""), formulaSchema])),
  }),
  effectChoices: z.object(identityShape),
  setMode: z.object({ ...identityShape, mode: modeSchema }),
  setCritical: z.object({ ...identityShape, on: z.boolean() }),
  syncToken: z.object({ ...identityShape, on: z.boolean() }),
  /** Without a choice the prompt is dismissed. */
  answerPrompt: z.object({
    ...identityShape,
    prompt: z.string(),
    choice: z.optional(z.int()),
    id: z.optional(idSchema),
    hidden: z.optional(z.boolean()),
  }),
  /** Rolls one of a hit's offers, or adds a rider to it. */
  rollForHit: z.object({
    ...identityShape,
    id: idSchema,
    hit: z.string(),
    part: z.union([z.object({ offer: z.int(), critical: z.optional(z.boolean()) }), riderSchema]),
    hidden: z.boolean(),
  }),
  /** For a monster's roll in a campaign that can keep no secret. */
  chooseAudience: z.object({ id: idSchema, to: openOrPrivateSchema, always: z.optional(z.boolean()) }),
  /** Has "Just me" roll a command that waits for a closed game. */
  rollHere: z.object({ id: idSchema }),
  /** The clipboard has taken a command's text. */
  copied: z.object({ id: idSchema }),
};

/** The page looks like a game of this self-hosted tabletop. */
export const tabletopFound = z.object({ tabletop: shortText });

/** The game that a deck's header names, for what no creature's own game decides. A deck in a page has its page's. */
export const headerShape = { campaign: z.optional(shortText) };

/** `site` is the permission of the site under the popup, if that shows the deck. */
export const openDeck = z.object({ site: z.optional(shortText) });

/** What a sheet's page and the deck both ask. */
export const playRequests = {
  runPinned: z.object({
    ...headerShape,
    id: idSchema,
    name: nameSchema,
    ...identityShape,
    answers,
    hidden: z.boolean(),
  }),
};

const written = z.object({
  ...headerShape,
  line: boundedText("The line", limits.textLength),
  whisper: z.optional(whisperSchema),
  answers,
  /** Whose statuses and token it means. The default is the last to have rolled. */
  who: z.optional(identitySchema),
  /** The tab under the popup. Over a tied character's sheet, the line goes to that character's game. */
  tab: z.optional(z.int()),
  hidden: z.optional(z.boolean()),
});

/** What the popup's box and the deck's both ask. */
export const typedRequests = {
  previewTyped: written,
  sendTyped: z.object({ ...written.shape, id: idSchema }),
};
