import * as z from "zod/mini";
import { damageSchema } from "../actions/action";
import { identitySchema } from "../actions/identity-schema";
import { preparedRollSchema } from "../actions/prepared";

/** One blow, whose parts have separate buttons on the sheet, in its notice and in the chat. Each part is rolled once. */
export const hitSchema = z.object({
  /** That of the command which opened it. */
  id: z.string(),
  /** The creature that deals it. */
  who: identitySchema,
  /** The weapon or spell. Null while any may still claim it. */
  name: z.nullable(z.string()),
  critical: z.enum(["yes", "no", "unknown"]),
  /** In a game where the die does not tell: its own damage was rolled as a critical hit's. */
  multiplied: z.optional(z.boolean()),
  /** Missing if only damage was rolled. `paid` names the effects that the attack roll has paid for. */
  attack: z.optional(z.object({ name: z.string(), paid: z.array(z.string()) })),
  /** For one of several attacks on a card: that card's command and label, and its own line. */
  use: z.optional(z.object({ id: z.string(), label: z.string(), line: z.string() })),
  /** What such a line came to. */
  thrown: z.optional(z.object({ total: z.number(), natural: z.optional(z.number()) })),
  /** The keys of the parts that have been rolled. */
  parts: z.array(z.string()),
  /** The damage that it can deal, the usual one first. */
  offers: z.array(z.object({ caption: z.string(), action: damageSchema })),
  /** The damage buttons on its card, with the effects whose dice they hold. */
  buttons: z.array(
    z.object({
      mark: z.string(),
      offer: z.int(),
      critical: z.boolean(),
      effects: z.array(z.string()),
      /** What it rolls, if a critical hit would roll more. */
      undoubled: z.optional(preparedRollSchema.shape.rolls),
      pressed: z.optional(z.boolean()),
    }),
  ),
  /** What was posted while it was not known whether this is a critical hit. */
  postedEarly: z.optional(
    z.array(z.object({ id: z.string(), roll: preparedRollSchema, hidden: z.boolean() })),
  ),
  /** It was begun in the deck, so the slots of its riders are counted here. */
  countsSlots: z.optional(z.boolean()),
  /** The triggers that it has fired as a critical hit. */
  fired: z.optional(z.array(z.string())),
  /** Where its attack went, and whether in secret. Its later parts follow. */
  campaign: z.nullable(z.string()),
  hidden: z.boolean(),
  /** A later attack has come, or the browser was restarted. No click on the sheet joins it any more. */
  closed: z.optional(z.boolean()),
  /** When its latest part was rolled. */
  at: z.number(),
});

export type Hit = z.infer<typeof hitSchema>;
