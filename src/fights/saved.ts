// A fight in a backup: as it was prepared, with each creature's stat block.
import * as z from "zod/mini";
import { limits } from "../base/limits";
import { creatureSchema } from "../creatures/creature";
import { gatheredSchema } from "../creatures/stat-block";
import { choicesSchema, fightSchema, playersSchema, type Blocks, type Encounter } from "./fight";
import { newFight, withGathered, type Gathering } from "./gather";
import { asPrepared, presentIn } from "./members";

const savedCreatureSchema = z.object({
  ...gatheredSchema.shape,
  hitPoints: creatureSchema.shape.ownHitPoints,
  isInLair: creatureSchema.shape.isInLair,
});

export const savedFightSchema = z.object({
  id: fightSchema.shape.id,
  name: fightSchema.shape.name,
  players: playersSchema,
  choices: choicesSchema,
  creatures: z.array(savedCreatureSchema).check(z.maxLength(limits.fightCreatures)),
});

export type SavedFight = z.infer<typeof savedFightSchema>;

/** Creatures keep their order, so that the second goblin is still the one with more hit points. */
export function asSaved(fight: Encounter, blocks: Blocks): SavedFight {
  const creatures: SavedFight["creatures"] = [];
  for (const member of presentIn(fight)) {
    const { name, isInLair, ownHitPoints: hitPoints } = member;
    const block = blocks[member.block ?? ""];
    const last = creatures.at(-1);
    if (
      last?.name === name &&
      last.block === block &&
      last.hitPoints === hitPoints &&
      last.isInLair === isInLair
    )
      last.count++;
    else creatures.push({ name, count: 1, block, hitPoints, isInLair });
  }
  const { id, name, players, choices } = fight;
  return { id, name, players, choices, creatures };
}

export function fromSaved({ creatures, ...saved }: SavedFight): Gathering {
  const empty = { ...newFight(saved.id, saved.name, []), ...saved };
  const { fight, blocks } = withGathered({ fight: empty, blocks: {} }, creatures);
  const own = creatures.flatMap(({ count, hitPoints, isInLair }) =>
    Array.from({ length: count }, () => ({ ownHitPoints: hitPoints, isInLair })),
  );
  const members = fight.members.map((member, index) => asPrepared({ ...member, ...own[index] }));
  return { fight: { ...fight, members }, blocks };
}
