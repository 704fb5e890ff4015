import { fightSite } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { changed } from "../../src/fights/changes";
import { memberOf, tidied, withFight } from "../../src/fights/members";
import { lossOf } from "../../src/fights/undoing";
import { differenceBetween } from "../../src/library/reverting";
import type { Handler } from "../context";
import { blocksOf } from "../storage/stat-blocks";
import { answering, storedFight, wasAnswered } from "./requests";

export const changeFight: Handler<"changeFight"> = async (context, { id, fight: fightId, change }) => {
  if (wasAnswered(context, id)) return;
  const { store } = context;
  const { fights, creatures } = store.documents;
  const before = storedFight(context, fightId);
  const blocks = await blocksOf(store, before);
  const fight = answering(tidied(changed(before, blocks, change)), id);
  // One that is added later may get the same number, and must not inherit conditions.
  const isGone = (creature: Creature): boolean =>
    creature.site === fightSite(fightId) && (change.type === "end" || !memberOf(fight, identityOf(creature)));
  const documents = {
    creatures: creatures.some(isGone) ? creatures.filter((creature) => !isGone(creature)) : creatures,
  };
  const loss = lossOf(before, change);
  if (loss)
    await context.bin.put({
      text: loss,
      documents: differenceBetween(store.documents, documents),
      fight: { before, blocks, change },
    });
  await store.commit({ documents: { ...documents, fights: withFight(fights, fight) } });
};
