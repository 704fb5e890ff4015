// What the GM can change in a fight without a roll.
import * as z from "zod/mini";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { boundedText } from "../base/schemas";
import { sameName } from "../base/text";
import type { Creature } from "../creatures/creature";
import { idSchema } from "../delivery/command";
import { choicesSchema, fightSchema, playersSchema, type Blocks, type Encounter } from "./fight";
import { withGathered } from "./gather";
import { ended, memberWithKey, withMember } from "./members";
import { withRowsToRename } from "./rows";
import { rulingSchema } from "./saves";
import { withSavesApplied, withSavesUndone } from "./wounds";

export const memberKeySchema = boundedText("A name", limits.fieldLength);
const member = memberKeySchema;

export const changeSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("rename"), name: fightSchema.shape.name }),
  z.object({ type: z.literal("choose"), choices: z.partial(choicesSchema) }),
  z.object({ type: z.literal("open"), isOpen: z.boolean() }),
  z.object({ type: z.literal("players"), players: playersSchema }),
  z.object({ type: z.literal("another"), member }),
  z.object({ type: z.literal("remove"), member }),
  z.object({ type: z.literal("lair"), member, isInLair: z.boolean() }),
  /** `rulings` has each creature's result and defences as the GM left them, and what it takes. */
  z.object({ type: z.literal("apply"), saves: idSchema, rulings: z.record(member, rulingSchema) }),
  z.object({ type: z.literal("unapply") }),
  z.object({ type: z.literal("end") }),
  /** What is left of an ended fight stays on the table. */
  z.object({ type: z.literal("abandon") }),
]);

export type FightChange = z.infer<typeof changeSchema>;

export function changed(fight: Encounter, blocks: Blocks, change: FightChange): Encounter {
  switch (change.type) {
    case "rename":
      return { ...fight, name: change.name };
    case "choose": {
      const after = { ...fight, choices: { ...fight.choices, ...change.choices } };
      return after.choices.showsNames === fight.choices.showsNames ? after : withRowsToRename(after);
    }
    case "open":
      return { ...fight, isOpen: change.isOpen };
    case "players": {
      const twice = change.players.find(
        (one, index) => change.players.findIndex(({ name }) => sameName(name, one.name)) < index,
      );
      return twice ? refuse(`“${twice.name}” is in the list twice.`) : { ...fight, players: change.players };
    }
    case "another": {
      const { name, block = "" } = memberWithKey(fight, change.member);
      return withGathered({ fight, blocks }, [{ name, count: 1, block: blocks[block], isListed: true }])
        .fight;
    }
    case "remove":
      return withMember(fight, change.member, (one) => ({ ...one, isLeaving: true }));
    case "lair":
      return withMember(fight, change.member, (one) => ({ ...one, isInLair: change.isInLair || undefined }));
    case "apply":
      return withSavesApplied(fight, change.saves, change.rulings);
    case "unapply":
      return withSavesUndone(fight);
    case "end":
      return ended(fight);
    case "abandon": {
      const stays = ({ isLeaving }: Creature): boolean => !isLeaving && !fight.run?.isEnding;
      return {
        ...fight,
        run: fight.run && { ...fight.run, trackerOrder: undefined },
        members: fight.members.map((one) => (stays(one) ? one : { ...one, links: undefined })),
      };
    }
  }
}
