// A fight in a backup: as it was prepared, with each creature's stat block.
import * as z from "zod/mini";
import { limits } from "../base/limits";
import { gatheredSchema, type Gathered } from "../creatures/stat-block";
import { choicesSchema, fightSchema, playersSchema, type Blocks, type Fight } from "./fight";
import { newFight, withGathered, type Gathering } from "./gather";
import { kindOf, presentIn } from "./members";

export const savedFightSchema = z.object({
  id: fightSchema.shape.id,
  name: fightSchema.shape.name,
  players: playersSchema,
  choices: choicesSchema,
  creatures: z.array(gatheredSchema).check(z.maxLength(limits.fightCreatures)),
});

export type SavedFight = z.infer<typeof savedFightSchema>;

export function asSaved(fight: Fight, blocks: Blocks): SavedFight {
  const kinds = new Map<string, Gathered>();
  for (const member of presentIn(fight)) {
    const count = (kinds.get(kindOf(member))?.count ?? 0) + 1;
    kinds.set(kindOf(member), { name: member.name, count, block: blocks[member.block ?? ""] });
  }
  const { id, name, players, choices } = fight;
  return { id, name, players, choices, creatures: [...kinds.values()] };
}

export function fromSaved({ creatures, ...saved }: SavedFight): Gathering {
  return withGathered({ fight: { ...newFight(saved.id, saved.name, []), ...saved }, blocks: {} }, creatures);
}
