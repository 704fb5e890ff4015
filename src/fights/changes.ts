// What the GM can change in a fight without a roll.
import * as z from "zod/mini";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { between, boundedText, nameSchema } from "../base/schemas";
import { sameName } from "../base/text";
import { costSchema, limitSchema, usesLeft, withUsesLeft, type Cost } from "../creatures/uses";
import { readMonster } from "../deck/monster";
import { idSchema } from "../delivery/command";
import { choicesSchema, fightSchema, playersSchema, type Blocks, type Fight, type Member } from "./fight";
import { withGathered } from "./gather";
import { ended, limitOf, memberWithKey, withMember } from "./members";
import { withRowsToRename } from "./plain-rows";
import { settled } from "./seats";
import { typedWound, withSavesApplied, withSavesUndone, wounded } from "./wounds";

export const memberKeySchema = boundedText("A name", limits.fieldLength);
const member = memberKeySchema;

export const changeSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("rename"), name: fightSchema.shape.name }),
  z.object({ type: z.literal("choose"), choices: z.partial(choicesSchema) }),
  z.object({ type: z.literal("open"), isOpen: z.boolean() }),
  z.object({ type: z.literal("players"), players: playersSchema }),
  z.object({ type: z.literal("another"), member }),
  z.object({ type: z.literal("remove"), member }),
  /** `-7`, `-7 fire`, `+5`, or the number itself. */
  z.object({ type: z.literal("wound"), member, typed: nameSchema }),
  z.object({ type: z.literal("lair"), member, isInLair: z.boolean() }),
  z.object({ type: z.literal("use"), member, costs: z.array(costSchema) }),
  z.object({ type: z.literal("setLeft"), member, limit: limitSchema, left: between(0, 99) }),
  /** Whose values stand where the deck and the table differ. */
  z.object({ type: z.literal("settle"), member, keeps: z.enum(["deck", "table"]) }),
  z.object({ type: z.literal("apply"), saves: idSchema, damage: z.record(member, between(0, 99_999)) }),
  z.object({ type: z.literal("unapply") }),
  z.object({ type: z.literal("end") }),
  /** What is left of an ended fight stays on the table. */
  z.object({ type: z.literal("abandon") }),
]);

export type FightChange = z.infer<typeof changeSchema>;

function used(member: Member, costs: Cost[]): Member {
  const uses = costs.reduce((all, cost) => {
    const limit = limitOf(member, cost.limit);
    return withUsesLeft(all, limit, usesLeft(all, limit) - cost.count);
  }, member.uses);
  return { ...member, uses };
}

export function changed(fight: Fight, blocks: Blocks, change: FightChange): Fight {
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
    case "wound": {
      const block = blocks[memberWithKey(fight, change.member).block ?? ""];
      const wound = /[a-z]/i.test(change.typed) && typedWound(change.typed, block && readMonster(block));
      return withMember(fight, change.member, (one) =>
        wounded(one, wound ? `-${wound.points}` : change.typed),
      );
    }
    case "lair":
      return withMember(fight, change.member, (one) => ({ ...one, isInLair: change.isInLair || undefined }));
    case "use":
      return withMember(fight, change.member, (one) => used(one, change.costs));
    case "setLeft":
      return withMember(fight, change.member, (one) => ({
        ...one,
        uses: withUsesLeft(one.uses, change.limit, change.left),
      }));
    case "settle":
      return withMember(fight, change.member, (one) => settled(one, change.keeps));
    case "apply":
      return withSavesApplied(fight, change.saves, change.damage);
    case "unapply":
      return withSavesUndone(fight);
    case "end":
      return ended(fight, blocks);
    case "abandon": {
      const stays = ({ isLeaving }: Member): boolean => !isLeaving && !fight.run?.isEnding;
      return {
        ...fight,
        members: fight.members.map((one) => (stays(one) ? one : { ...one, seat: undefined })),
      };
    }
  }
}
