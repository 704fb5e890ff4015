import * as z from "zod/mini";
import { actionSchema } from "../../actions/action";
import { identityShape } from "../../actions/identity-schema";
import { modeSchema } from "../../actions/parts";
import { limits } from "../../base/limits";
import { between, boundedText, nameSchema } from "../../base/schemas";
import { formulaSchema, roundsSchema } from "../../creatures/amounts";
import { ownSchema } from "../../creatures/own";
import { costSchema, counterSchema } from "../../creatures/counter";
import { openOrPrivateSchema } from "../../delivery/audience";
import { idSchema } from "../../delivery/command";

export const shortText = z.string().check(z.maxLength(limits.fieldLength));
export const nothing = z.object({});
export const answers = z
  .array(z.tuple([z.string(), boundedText("An answer", limits.textLength)]))
  .check(z.maxLength(limits.questions));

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
    part: z.union([
      z.object({ offer: z.int(), critical: z.optional(z.boolean()) }),
      z.object({ rider: nameSchema, amount: z.optional(formulaSchema) }),
    ]),
    hidden: z.boolean(),
  }),
  /** For a monster's roll in a campaign that can keep no secret. */
  chooseAudience: z.object({ id: idSchema, to: openOrPrivateSchema, always: z.optional(z.boolean()) }),
  /** The clipboard has taken a command's text. */
  copied: z.object({ id: idSchema }),
};

/** The page looks like a game of this self-hosted tabletop. */
export const tabletopFound = z.object({ tabletop: shortText });

/** What a sheet's page and the deck both ask. */
export const playRequests = {
  /** The last action is the roll. One before it tells of its cast. `slot` is the level of the slot that it uses. */
  play: z.object({
    id: idSchema,
    actions: z.array(actionSchema).check(z.minLength(1), z.maxLength(2)),
    slot: z.optional(between(1, 10)),
    costs: z.optional(z.array(costSchema)),
    isCast: z.optional(z.boolean()),
    /** It is the last roll once more, which for a spell with several attacks is the next of them. */
    isAgain: z.optional(z.boolean()),
    hidden: z.boolean(),
    keyMode: modeSchema,
  }),
  runPinned: z.object({ id: idSchema, name: nameSchema, ...identityShape, answers, hidden: z.boolean() }),
  /** `-7`, `-7 fire`, `+5`, or the number itself. */
  changeHealth: z.object({
    ...identityShape,
    id: idSchema,
    typed: nameSchema,
    part: z.optional(z.literal("temp")),
  }),
  setCounters: z.object({
    ...identityShape,
    counters: z.array(z.object({ counter: counterSchema, used: between(0, 99) })),
  }),
  /** Each list that is given takes the place of the stored one. */
  changeOwn: z.object({ ...identityShape, own: ownSchema }),
};
