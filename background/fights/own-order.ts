// The turn order that the deck keeps where a tabletop has none.

import { refuse } from "../../src/base/refusal";
import { creatureKey } from "../../src/creatures/lookup";
import { orderCard, turnCard } from "../../src/fights/cards";
import type { Fight, Run } from "../../src/fights/fight";
import { withFight } from "../../src/fights/members";
import { afterTracker, playerRow, stepped } from "../../src/fights/turns";
import { tabletopOf } from "../../src/tabletops/lookup";
import { newLink } from "../../src/tokens/in-step";
import type { Context, Handler } from "../context";
import { creaturesAt, fightersAt } from "../creatures/boards";
import { Consequences } from "../delivery/consequences";
import { enqueue } from "../delivery/enqueue";
import { Turns } from "../table/turns";
import { answering, storedFight, wasAnswered } from "./requests";

function runningFight(context: Context, id: string): Fight & { run: Run } {
  const fight = storedFight(context, id);
  if (!fight.run) refuse("Roll initiative first.");
  if (tabletopOf(fight.run.campaign)?.tokens) refuse("This game's own tracker has the turns.");
  return { ...fight, run: fight.run };
}

export const passTurn: Handler<"passTurn"> = async (context, { id, fight: fightId, by }) => {
  if (wasAnswered(context, id)) return;
  const fight = runningFight(context, fightId);
  const { campaign, order: before } = fight.run;
  const [consequences, characters] = [new Consequences(context), creaturesAt(context, campaign)];
  // A character of the user's own has the turn of the player with its name.
  const links = characters.map((one) => ({
    ...newLink(creatureKey(one)),
    label: one.name,
    token: playerRow(one.name),
  }));
  const turns = new Turns(
    consequences,
    { campaign, links },
    [...characters, ...fightersAt(context, campaign)],
    false,
  );
  const order = turns.follow(before, stepped(fight, by), false);
  const after = afterTracker({ ...fight, run: { ...fight.run, order } }, before, order);
  consequences.fights = withFight(consequences.fights, answering(after, id));
  if (order && by > 0 && fight.choices.announcesTurns)
    consequences.attempt("The turn", () => [
      { id, action: turnCard(order), campaign, grounds: { asked: false } },
    ]);
  await consequences.commit();
};

export const announceOrder: Handler<"announceOrder"> = (context, { id, fight: fightId }, { repeat }) =>
  enqueue(context, id, repeat, () => {
    const fight = runningFight(context, fightId);
    return {
      drafts: [{ id, action: orderCard(fight), campaign: fight.run.campaign, grounds: { asked: false } }],
    };
  });
