import { fightSite, type Identity } from "../../src/actions/identity";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Gathered } from "../../src/creatures/stat-block";
import { beastNamed } from "../../src/fights/bestiary";
import type { Encounter } from "../../src/fights/fight";
import * as gathering from "../../src/fights/gather";
import { fightBeingGathered, withEncounter } from "../../src/fights/members";
import type { Context, Handler } from "../context";
import { answering } from "../creatures/change";
import { blockOfBeast } from "../library/bestiary";
import { removeUndoably } from "../library/undo";
import { fightTitle } from "../pages/games";
import { keeping, type Keeping } from "../storage/bestiary";
import { blocksKey, blocksOf, tidyBlocks, withStoredFight } from "../storage/stat-blocks";
import type { Store } from "../storage/store";
import { firstOf, storedFight, wasAnswered } from "./requests";

export const newFight: Handler<"newFight"> = async ({ store }, { id }) => {
  const { fights } = store.documents;
  if (fights.some((fight) => fight.id === id)) return;
  await store.commit({
    documents: withEncounter(store.documents, gathering.newFight(id, "New fight", fights)),
  });
};

/** While a fight runs, looking at another does not take "Add to fight" away from it. */
export const chooseFight: Handler<"chooseFight"> = (context, { fight: id }) => {
  const { store } = context;
  const fight = { ...storedFight(context, id), isOver: undefined };
  const { fights } = withEncounter(store.documents, fight);
  const leader = fight.run ? fight : (fights.find(({ run }) => run && !run.isEnding) ?? fight);
  return store.commit({ documents: { fights: firstOf(fights, leader) } });
};

export const deleteFight: Handler<"deleteFight"> = async (context, { fight: id }) => {
  const { store } = context;
  const { fights, creatures, sheets } = store.documents;
  const fight = fights.find((one) => one.id === id);
  if (!fight) return;
  if (fight.run) refuse("End the fight first, so that its rows and markers come off the table.");
  const isOthers = ({ site }: Pick<Identity, "site">): boolean => site !== fightSite(id);
  await removeUndoably(
    context,
    `Deleted the fight “${fight.name}”.`,
    {
      fights: fights.filter((one) => one !== fight),
      creatures: creatures.filter(isOthers),
      sheets: sheets.filter(isOthers),
    },
    { [blocksKey(fight)]: await blocksOf(store, fight) },
  );
  await tidyBlocks(store);
};

export const statBlocks: Handler<"statBlocks"> = (context, { fight }) =>
  blocksOf(context.store, storedFight(context, fight));

function newsOf(context: Context, fight: Encounter): string {
  const lacking = gathering.lackingBlocks(fight);
  const advice =
    lacking.length > 0
      ? ` Open the stat block of each of these, and it is added too: ${lacking.join(", ")}.`
      : "";
  return `${fightTitle(context, fight)} now has ${gathering.castOf(fight)}.${advice}`;
}

/** The bestiary keeps each stat block that comes, and supplies those that a list lacks. */
async function withBestiary(store: Store, given: Gathered[]): Promise<Keeping & { creatures: Gathered[] }> {
  const { documents } = store;
  const blocks = given.flatMap(({ block }) => block ?? []);
  const kept = await keeping(
    store,
    { documents, items: {} },
    blocks.map((block) => ({ ...block, uncorrected: undefined })),
  );
  const creatures: Gathered[] = [];
  for (const one of given) {
    const beast = one.block ? undefined : (one.beast ?? beastNamed(documents.bestiary, one.name)?.id);
    creatures.push({
      ...one,
      block: beast ? await blockOfBeast(store, beast) : one.block && kept.blocks[blocks.indexOf(one.block)],
    });
  }
  return { ...kept, creatures };
}

export const addToFight: Handler<"addToFight"> = async (
  context,
  { id, fight: wanted, beginsFight, creatures: given },
) => {
  const { store, now } = context;
  const target = wanted ?? (beginsFight ? undefined : fightBeingGathered(store.documents.fights)?.id);
  const known = target ? storedFight(context, target) : undefined;
  if (wasAnswered(context, id)) return known && newsOf(context, known);
  const [first] = given.filter(({ count }) => count > 0);
  const isAwaited = ({ name }: Gathered): boolean =>
    !!known && gathering.lackingBlocks(known).some((one) => sameName(one, name));
  if (!first && !given.some(isAwaited)) return undefined;
  const { creatures, change, shortage } = await withBestiary(store, given);
  const before = known ?? gathering.newFight(id, `${first?.name} fight`, store.documents.fights);
  const { fight, blocks } = gathering.withGathered(
    { fight: before, blocks: await blocksOf(store, before) },
    creatures,
  );
  const gathered = { ...answering(fight, id), gatheredAt: wanted ? fight.gatheredAt : now };
  await store.commit(withStoredFight(change, { fight: gathered, blocks }));
  return [newsOf(context, fight), shortage].filter(Boolean).join(" ");
};

export const correctStatBlock: Handler<"correctStatBlock"> = async (
  context,
  { id, fight: fightId, block, corrected },
) => {
  if (wasAnswered(context, id)) return;
  const { store } = context;
  const fight = answering(storedFight(context, fightId), id);
  const after = gathering.withCorrectedBlock(
    { fight, blocks: await blocksOf(store, fight) },
    block,
    corrected,
  );
  const own = [after.blocks[block] ?? []].flat();
  const { change } = await keeping(store, { documents: store.documents, items: {} }, own);
  await store.commit(withStoredFight(change, after));
  await tidyBlocks(store);
};
