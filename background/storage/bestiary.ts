// Each stat block of the bestiary has a key of its own, and is never changed in place.

import { limits } from "../../src/base/limits";
import { sameName, shorten, withCommas } from "../../src/base/text";
import { statBlockSchema, type StatBlock } from "../../src/creatures/stat-block";
import { beastOf, type Beast } from "../../src/fights/bestiary";
import { beastKey } from "./beast-key";
import type { StoredChange } from "./stat-blocks";
import { bytesOf } from "./bytes";
import type { Store } from "./store";

export async function blocksOfBeasts({ storage }: Store, beasts: Beast[]): Promise<Map<Beast, StatBlock>> {
  const blocks = await storage.read(beasts.map(beastKey), statBlockSchema);
  return new Map(beasts.flatMap((beast, index) => (blocks[index] ? [[beast, blocks[index]] as const] : [])));
}

const originOf = ({ text, uncorrected = text }: StatBlock): string => uncorrected;

export const isOverfull = (bestiary: Beast[]): boolean =>
  bestiary.length > limits.bestiaryCreatures ||
  bestiary.reduce((sum, { bytes }) => sum + bytes, 0) > limits.bestiaryBytes;

export const bestiaryIsFull = `Your bestiary is full, with ${withCommas(limits.bestiaryCreatures)} creatures or ${limits.bestiaryBytes / 1e6} MB. Delete some under Options → Advanced → Bestiary.`;

export interface Keeping {
  change: StoredChange;
  /** Each that was given, or the GM's correction of it. */
  blocks: StatBlock[];
  added: string[];
  /** The stat blocks that corrections have taken the place of. */
  replaced: Map<Beast, StatBlock>;
  /** Who found no room, in words. Nothing ever makes way for them. */
  shortage?: string;
}

/** A stat block that is there already is not kept twice. A correction takes the place of what it corrects. */
export async function keeping(
  store: Store,
  { documents, items }: StoredChange,
  given: StatBlock[],
): Promise<Keeping> {
  let { bestiary } = documents;
  const names = [...new Set(given.map(({ name }) => name))];
  const known = await blocksOfBeasts(
    store,
    bestiary.filter((beast) => names.some((name) => sameName(name, beast.name))),
  );
  const result: Keeping = {
    change: { documents, items: { ...items } },
    blocks: [],
    added: [],
    replaced: new Map(),
  };
  const left: string[] = [];
  for (const block of given) {
    const [twin, own] =
      [...known].find(([, one]) => one.name === block.name && originOf(one) === originOf(block)) ?? [];
    const stays = own && (block.uncorrected === undefined || block.text === own.text);
    result.blocks.push(stays ? own : block);
    if (stays) continue;
    const beast = beastOf(block, bytesOf(block));
    const after = [...bestiary.filter((one) => one !== twin), beast];
    if (isOverfull(after)) {
      left.push(block.name);
      continue;
    }
    bestiary = after;
    known.set(beast, block);
    result.change.items[beastKey(beast)] = block;
    if (twin && own && known.delete(twin)) result.replaced.set(twin, own);
    else result.added.push(block.name);
  }
  result.change.documents = { ...documents, bestiary };
  return left.length > 0
    ? { ...result, shortage: `${bestiaryIsFull} Not kept: ${shorten(left.join(", "), 300)}.` }
    : result;
}
