// A fight has its stat blocks under a key of their own, so that a click never waits for them.

import { fightSite } from "../../src/actions/identity";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { sheetFor } from "../../src/creatures/lookup";
import { readMonster, type Monster } from "../../src/deck/monster";
import { blocksSchema, type Blocks, type Fight } from "../../src/fights/fight";
import type { Gathering } from "../../src/fights/gather";
import { fightOf, withEncounter } from "../../src/fights/members";
import type { Documents } from "../../src/library/documents";
import type { Items } from "../platform";
import { beastKey, beastPrefix } from "./beast-key";
import { isUnusedRecord } from "./fight-records";
import { bytesOf } from "./bytes";
import type { Store } from "./store";

const prefix = "blocks:";
export const blocksKey = ({ id }: Fight): string => prefix + id;

export async function blocksOf({ storage }: Store, fight: Fight): Promise<Blocks> {
  return (await storage.read([blocksKey(fight)], blocksSchema))[0] ?? {};
}

/** Undefined for a creature that is in no fight, or has no stat block yet. */
export async function monsterOf(store: Store, creature: Creature): Promise<Monster | undefined> {
  const fight = fightOf(store.documents.fights, creature);
  const block = fight && (await blocksOf(store, fight))[creature.block ?? ""];
  return block && readMonster(block);
}

export const blockBytes = (fights: Fight[]): number =>
  fights.reduce((sum, { blocks }) => sum + blocks.bytes, 0);

export const tooManyBlocks = `The stat blocks of your fights would take more than ${limits.statBlockBytes / 1e6} MB. Delete a fight in the deck first.`;

export interface StoredChange {
  documents: Documents;
  items: Items;
}

/** With the fight and the stat blocks that it uses. Each name gets a sheet, which tells the rules its game. */
export function withStoredFight(
  { documents, items }: StoredChange,
  { fight, blocks }: Gathering,
): StoredChange {
  const used = Object.fromEntries(
    Object.entries(blocks).filter(([id]) => fight.members.some(({ block }) => block === id)),
  );
  const { fights, creatures } = withEncounter(documents, {
    ...fight,
    blocks: { stamp: randomId(), bytes: bytesOf(used) },
  });
  if (fights.length > Math.max(limits.fights, documents.fights.length))
    refuse(`That would make more than ${limits.fights} fights.`);
  if (blockBytes(fights) > limits.statBlockBytes) refuse(tooManyBlocks);
  const games = new Map(fight.members.map(({ name, block = "" }) => [name, used[block]?.game ?? "dnd5e"]));
  const sheets = [
    ...documents.sheets.filter(({ site }) => site !== fightSite(fight.id)),
    ...[...games].flatMap(([name, game]) => {
      // The GM's answers about a creature are on its sheet.
      const sheet = sheetFor(
        documents.sheets,
        { character: name, site: fightSite(fight.id), monster: true },
        game,
      );
      return game === "dnd5e" && !sheet.own ? [] : { ...sheet, game };
    }),
  ];
  return {
    documents: { ...documents, fights, creatures, sheets },
    items: { ...items, [blocksKey(fight)]: used },
  };
}

export async function tidyBlocks({ storage, documents }: Store): Promise<void> {
  const wanted = new Set([...documents.fights.map(blocksKey), ...documents.bestiary.map(beastKey)]);
  const isUnused = isUnusedRecord(documents);
  await storage.removeWhere(
    (key) => ((key.startsWith(prefix) || key.startsWith(beastPrefix)) && !wanted.has(key)) || isUnused(key),
  );
}
