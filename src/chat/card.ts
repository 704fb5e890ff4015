// What a game's page reports of a message in its chat. Anyone at the table can write one, so it only ever fills an offer.

import * as z from "zod/mini";
import {
  damagePartsSchema,
  degreeSchema,
  onSuccessSchema,
  saveOutcomeSchema,
  testSchema,
} from "../actions/parts";
import { limits } from "../base/limits";
import { between, nameSchema } from "../base/schemas";

const total = between(-999, 99_999);
const few = <Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> =>
  z.array(item).check(z.maxLength(limits.attacksOnCard));

const d20Schema = z.object({
  total,
  natural: z.optional(between(1, 20)),
  isCritical: z.optional(z.boolean()),
});

const rollSchema = z.object({
  name: nameSchema,
  isAttack: z.optional(z.boolean()),
  /** Two where the card leaves open which of them counts. */
  d20s: few(d20Schema),
});

const amountSchema = z.object({
  /** Among several: its attack, or the way in which it was rolled. */
  name: z.optional(nameSchema),
  /** A `number` was understood only in part, or is a plain roll. */
  kind: z.enum(["damage", "healing", "temporary", "number"]),
  parts: damagePartsSchema,
  /** What a success leaves, where the damage says so and not its spell's card. */
  outcome: z.optional(saveOutcomeSchema),
});

const demandSchema = z.object({
  save: nameSchema,
  difficulty: between(1, 99),
  outcome: z.optional(saveOutcomeSchema),
});

const announcementSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("call"), test: testSchema, difficulty: z.optional(between(1, 99)) }),
  z.object({
    kind: z.literal("outcome"),
    test: testSchema,
    results: z
      .array(z.object({ name: nameSchema, degree: degreeSchema }))
      .check(z.maxLength(limits.fightPlayers)),
    damage: damagePartsSchema,
    outcome: onSuccessSchema,
  }),
  /** An effect's name, "9 healing" or "5 temporary hit points". */
  z.object({ kind: z.literal("gift"), giver: nameSchema, gift: nameSchema }),
]);

export const cardSchema = z.object({
  id: nameSchema,
  /** When this page first saw it, or for one that loaded with the game, when it was posted. */
  at: z.number(),
  /** It came while the page was open. */
  isLive: z.boolean(),
  isOwn: z.boolean(),
  /** The character that it names, or else its speaker. */
  by: nameSchema,
  title: nameSchema,
  rolls: few(rollSchema),
  amounts: few(amountSchema),
  /** Its amounts are separate hits. Otherwise only one of them counts. */
  addsUp: z.optional(z.boolean()),
  demand: z.optional(demandSchema),
  announcement: z.optional(announcementSchema),
});

export type ChatCard = z.infer<typeof cardSchema>;
export type D20 = z.infer<typeof d20Schema>;
export type CardRoll = z.infer<typeof rollSchema>;
export type Amount = z.infer<typeof amountSchema>;
export type CardDemand = z.infer<typeof demandSchema>;
export type Announcement = z.infer<typeof announcementSchema>;

/** What a reader makes of a message's body. */
export type Content = Partial<Pick<ChatCard, "by" | "title" | "rolls" | "amounts" | "addsUp" | "demand">>;
