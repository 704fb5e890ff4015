import * as z from "zod/mini";
import { actionSchema } from "../../actions/action";
import { gameSchema, testSchema } from "../../actions/parts";
import { limits } from "../../base/limits";
import { between, nameSchema } from "../../base/schemas";
import { answerSchema, termsShape } from "../../chat/record";
import { costSchema } from "../../creatures/counter";
import { gatheredSchema, statBlockSchema } from "../../creatures/stat-block";
import { idSchema } from "../../delivery/command";
import { changeSchema, memberKeySchema } from "../../fights/changes";
import { demandSchema } from "../../fights/saves";
import { headerShape, nothing, shortText } from "./shared";

/** `id` tells a repeat from a new request, and is that of the card which it may post. */
const ofFight = { id: idSchema, fight: idSchema };
const member = memberKeySchema;

/** What the deck asks for a GM. */
export const fightRequests = {
  newFight: z.object({ id: idSchema }),
  /** From now on "Add to fight" adds to it. */
  chooseFight: z.object({ fight: idSchema }),
  deleteFight: z.object({ fight: idSchema }),
  /** Without `fight` they go to the chosen one, or begin a new one. */
  addToFight: z.object({
    id: idSchema,
    fight: z.optional(idSchema),
    beginsFight: z.optional(z.boolean()),
    creatures: z
      .array(gatheredSchema)
      .check(z.minLength(1, "The page lists no creatures"), z.maxLength(limits.pageRolls)),
  }),
  correctStatBlock: z.object({ ...ofFight, block: nameSchema, corrected: statBlockSchema }),
  statBlocks: z.object({ fight: idSchema }),
  changeFight: z.object({ ...ofFight, change: changeSchema }),
  /** `tokens` has each creature's, as the GM saw them. */
  rollInitiative: z.object({
    ...ofFight,
    tokens: z.record(member, z.nullable(shortText)),
    only: z.optional(z.array(member)),
  }),
  rollSaves: z.object({
    ...ofFight,
    ...demandSchema.shape,
    members: z.array(member).check(z.minLength(1, "Tick at least one creature")),
    damage: shortText,
    /** Those with Magic Resistance have advantage. */
    isMagic: z.boolean(),
  }),
  rollRecharge: z.object({ ...ofFight, member, name: nameSchema }),
  passTurn: z.object({ ...ofFight, by: z.literal([1, -1]) }),
  announceOrder: z.object(ofFight),
  /** `points` are those on the GM's button. `replaces` is an earlier request for this card, which is undone first. */
  applyBlow: z.object({
    ...ofFight,
    member,
    blow: shortText,
    once: shortText,
    kind: z.enum(["damage", "number", "healing", "temporary"]),
    points: between(0, 999_999),
    insists: z.optional(z.boolean()),
    replaces: z.optional(idSchema),
  }),
  undoBlow: z.object({ fight: idSchema, applied: idSchema }),
  /** `use` is the breath or the spell, as a card, with what it spends. */
  callFor: z.object({
    ...headerShape,
    ...termsShape,
    id: idSchema,
    test: testSchema,
    game: gameSchema,
    damage: shortText,
    use: z.optional(
      z.object({
        action: actionSchema,
        slot: z.optional(between(1, 10)),
        costs: z.optional(z.array(costSchema)),
        isCast: z.optional(z.boolean()),
        concentrates: z.optional(z.boolean()),
      }),
    ),
  }),
  /** With `name` and no `answer`, that one's answer goes. */
  changeCall: z.object({
    call: idSchema,
    terms: z.optional(z.object(termsShape)),
    name: z.optional(nameSchema),
    answer: z.optional(answerSchema),
  }),
  endCall: z.object({ id: idSchema, call: idSchema, posts: z.boolean() }),
  bestiary: nothing,
};
