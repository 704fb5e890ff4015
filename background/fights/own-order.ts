// The turn order that the deck keeps where a tabletop has none.

import { refuse } from "../../src/base/refusal";
import { orderCard, turnCard } from "../../src/fights/cards";
import type { Encounter, Run } from "../../src/fights/fight";
import { encounterOf } from "../../src/fights/members";
import { afterTracker, stepped } from "../../src/fights/turns";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Context, Handler } from "../context";
import { creaturesAt } from "../creatures/boards";
import { answering } from "../creatures/change";
import { Consequences } from "../delivery/consequences";
import { enqueue } from "../delivery/enqueue";
import { Turns } from "../table/turns";
import { storedFight, wasAnswered } from "./requests";

function runningFight(context: Context, id: string): Encounter & { run: Run } {
  const fight = storedFight(context, id);
  if (!fight.run) refuse("Roll initiative first.");
  if (tabletopOf(fight.run.campaign)?.tokens) refuse("This game's own tracker has the turns.");
  return { ...fight, run: fight.run };
}

export const passTurn: Handler<"passTurn"> = async (context, { id, fight: fightId, by }) => {
  if (wasAnswered(context, id)) return;
  const fight = runningFight(context, fightId);
  const { campaign, order: before } = fight.run;
  const consequences = new Consequences(context);
  const turns = new Turns(
    consequences,
    campaign,
    [...creaturesAt(context, campaign), ...fight.members],
    false,
  );
  const order = turns.follow(before, stepped(fight, by), false);
  const counted = encounterOf({ ...fight, run: { ...fight.run, order } }, consequences);
  consequences.store(answering(afterTracker(counted, before, order), id));
  if (order && by > 0 && fight.choices.announcesTurns)
    consequences.attempt("The turn", () => [
      { id, action: turnCard(order), campaign, secrecy: { asked: false } },
    ]);
  await consequences.commit();
};

export const announceOrder: Handler<"announceOrder"> = (context, { id, fight: fightId }, { repeat }) =>
  enqueue(context, id, repeat, () => {
    const fight = runningFight(context, fightId);
    return {
      drafts: [{ id, action: orderCard(fight), campaign: fight.run.campaign, secrecy: { asked: false } }],
    };
  });
