import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { effectsInPlay } from "../../src/rules/creature-effects";
import { switched } from "../../src/rules/switching";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import { describeOrder, type Order } from "../../src/typed/orders";
import type { Context } from "../context";
import { route } from "../pages/games";

export const needsCharacter = "/status and /elevation are for a character. Open its sheet first.";

function raised(context: Context, creature: Creature, elevation: number): Creature {
  const campaign = route(context, identityOf(creature)) ?? refuse("Open or choose a game first.");
  const style =
    tabletopOf(campaign)?.tokens ??
    refuse(`${tabletopName(campaign)} has no tokens that Dicewire can reach.`);
  if (!creature.isSynced) refuse(`Tick “Sync my token” for ${creature.name} first.`);
  if (style.elevation === "field")
    return {
      ...creature,
      pendingElevation: { value: elevation, at: context.now },
    };
  if (elevation < 0 || !Number.isInteger(elevation))
    refuse(`A marker in ${tabletopName(campaign)} shows only a whole number from 0 up.`);
  return { ...creature, elevation: elevation || undefined };
}

/** The character after `/status` and `/elevation`, and what to tell the user. */
export function obeying(
  context: Context,
  before: Creature,
  orders: Order[],
): { creature: Creature; news: string } {
  const { documents } = context.store;
  let creature = before;
  const told = orders.map((order) => `${before.name}: ${describeOrder(order)}.`);
  for (const order of orders) {
    if ("elevation" in order) {
      creature = raised(context, creature, order.elevation);
      continue;
    }
    const { status: name, rounds } = order;
    const campaign = route(context, identityOf(creature));
    if (rounds && campaign && !tabletopOf(campaign)?.tokens)
      refuse(`${tabletopName(campaign)} has no turn tracker that could count rounds.`);
    if (
      !rounds &&
      !effectsInPlay(creature, documents).some((effect) => effect.on && sameName(effect.name, name))
    )
      refuse(`${creature.name} has no status “${name}”.`);
    const after = switched(creature, { name, on: !!rounds, rounds }, documents, context.now);
    creature = after.creature;
    told.push(after.news ?? "");
  }
  return { creature, news: told.filter(Boolean).join(" ") };
}
