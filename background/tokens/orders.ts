import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Character } from "../../src/rules/character";
import { effectsInPlay } from "../../src/rules/character-effects";
import { identityOf } from "../../src/rules/characters";
import { switched } from "../../src/rules/switching";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import { describeOrder, type Order } from "../../src/typed/orders";
import { route, type Context } from "../context";

export const needsCharacter = "/status and /elevation are for a character. Open its sheet first.";

function raised(context: Context, character: Character, elevation: number): Character {
  const campaign = route(context, identityOf(character)) ?? refuse("Open or choose a game first.");
  const style =
    tabletopOf(campaign)?.tokens ??
    refuse(`${tabletopName(campaign)} has no tokens that Dicewire can reach.`);
  if (!character.inStep) refuse(`Tick “Keep my token in step” for ${character.name} first.`);
  if (style.elevation === "field")
    return {
      ...character,
      errands: { ...character.errands, elevation: { value: elevation, at: context.now } },
    };
  if (elevation < 0 || !Number.isInteger(elevation))
    refuse(`A marker in ${tabletopName(campaign)} shows only a whole number from 0 up.`);
  return { ...character, elevation: elevation || undefined };
}

/** The character after `/status` and `/elevation`, and what to tell the user. */
export function obeying(
  context: Context,
  before: Character,
  orders: Order[],
): { character: Character; news: string } {
  const { documents } = context.store;
  let character = before;
  const told = orders.map((order) => `${before.name}: ${describeOrder(order)}.`);
  for (const order of orders) {
    if ("elevation" in order) {
      character = raised(context, character, order.elevation);
      continue;
    }
    const { status: name, rounds } = order;
    const campaign = route(context, identityOf(character));
    if (rounds && campaign && !tabletopOf(campaign)?.tokens)
      refuse(`${tabletopName(campaign)} has no turn tracker that could count rounds.`);
    if (
      !rounds &&
      !effectsInPlay(character, documents).some((effect) => effect.on && sameName(effect.name, name))
    )
      refuse(`${character.name} has no status “${name}”.`);
    const after = switched(character, { name, on: !!rounds, rounds }, documents);
    character = after.character;
    told.push(after.news ?? "");
  }
  return { character, news: told.filter(Boolean).join(" ") };
}
