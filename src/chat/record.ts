// What is stored of a game's chat: never a card, only what has been done about one.

import * as z from "zod/mini";
import { damagePartsSchema, degreeSchema, onSuccessSchema, gameSchema, testSchema } from "../actions/parts";
import { limits } from "../base/limits";
import { between, nameSchema } from "../base/schemas";

export const answerSchema = z.object({
  name: nameSchema.check(z.minLength(1, "An answer needs a name")),
  total: between(-999, 999),
  natural: z.optional(between(1, 20)),
  /** A second d20 on its card, or a later roll. The GM may take it instead. */
  other: z.optional(z.object({ total: z.int(), natural: z.optional(z.int()) })),
  /** It came from a plain roll, which may have been for something else. */
  isGuessed: z.optional(z.boolean()),
  /** The GM's word, over what its total says. */
  degree: z.optional(degreeSchema),
});

export const termsShape = {
  difficulty: z.optional(
    z
      .int("The DC must be a whole number")
      .check(z.gte(1, "The DC must be from 1 to 99"), z.lte(99, "The DC must be from 1 to 99")),
  ),
  showsDifficulty: z.boolean(),
  /** What a success leaves of the damage. */
  outcome: onSuccessSchema,
};

/** The GM's call for a save or a check from the whole party. */
const callSchema = z.object({
  ...termsShape,
  id: z.string(),
  at: z.number(),
  test: testSchema,
  game: gameSchema,
  /** The breath or the spell, which only the GM is told. */
  source: z.optional(nameSchema),
  damage: damagePartsSchema,
  answers: z
    .array(answerSchema)
    .check(z.maxLength(limits.fightPlayers, `At most ${limits.fightPlayers} can answer`)),
});

const appliedSchema = z.object({
  /** Of the request, so that a repeat does not act twice. */
  id: z.string(),
  blow: z.string(),
  once: z.string(),
  fight: z.string(),
  member: z.string(),
  /** As the creature's defences left it. */
  points: z.int(),
  lost: z.object({ current: z.int(), temp: z.int() }),
});

export const chatSchema = z.object({
  campaign: z.string(),
  /** The ids of the latest cards that have had their effect. */
  heard: z.array(z.string()),
  /** Oldest first. */
  applied: z.array(appliedSchema),
  call: z.optional(callSchema),
});

export type Chat = z.infer<typeof chatSchema>;
export type Call = z.infer<typeof callSchema>;
export type CallAnswer = z.infer<typeof answerSchema>;
export type Applied = z.infer<typeof appliedSchema>;

export const chatOf = (chats: Chat[], campaign: string): Chat =>
  chats.find((chat) => chat.campaign === campaign) ?? { campaign, heard: [], applied: [] };

export const withChat = (chats: Chat[], chat: Chat): Chat[] =>
  [chat, ...chats.filter(({ campaign }) => campaign !== chat.campaign)].slice(0, limits.chatsKept);
