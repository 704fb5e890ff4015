import { fightSite, type Identity } from "../../src/actions/identity";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Gathered } from "../../src/creatures/stat-block";
import type { Encounter } from "../../src/fights/fight";
import * as gathering from "../../src/fights/gather";
import { fightBeingGathered, withEncounter } from "../../src/fights/members";
import type { Handler } from "../context";
import { answering } from "../creatures/change";
import { removeUndoably } from "../library/undo";
import { blocksKey, blocksOf, tidyBlocks, withStoredFight } from "../storage/stat-blocks";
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

function newsOf(fight: Encounter): string {
  const lacking = gathering.lackingBlocks(fight);
  const advice =
    lacking.length > 0
      ? ` Open the stat block of each of these, and it is added too: ${lacking.join(", ")}.`
      : "";
  return `“${fight.name}” now has ${gathering.castOf(fight)}.${advice}`;
}

export const addToFight: Handler<"addToFight"> = async (context, { id, fight: wanted, creatures }) => {
  const { store, now } = context;
  const target = wanted ?? fightBeingGathered(store.documents.fights)?.id;
  const known = target ? storedFight(context, target) : undefined;
  if (wasAnswered(context, id)) return known && newsOf(known);
  const [first] = creatures.filter(({ count }) => count > 0);
  const isAwaited = ({ name }: Gathered): boolean =>
    !!known && gathering.lackingBlocks(known).some((one) => sameName(one, name));
  if (!first && !creatures.some(isAwaited)) return undefined;
  const before = known ?? gathering.newFight(id, `${first?.name} fight`, store.documents.fights);
  const { fight, blocks } = gathering.withGathered(
    { fight: before, blocks: await blocksOf(store, before) },
    creatures,
  );
  const gathered = { ...answering(fight, id), gatheredAt: wanted ? fight.gatheredAt : now };
  await store.commit(withStoredFight({ documents: store.documents, items: {} }, { fight: gathered, blocks }));
  return newsOf(fight);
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
  await store.commit(withStoredFight({ documents: store.documents, items: {} }, after));
};
