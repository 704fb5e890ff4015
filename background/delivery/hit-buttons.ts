import type { Admitted, DamageAction } from "../../src/actions/action";
import { whoOf } from "../../src/actions/identity";
import { subjects } from "../../src/actions/rolls";
import { refuse } from "../../src/base/refusal";
import { withCosts } from "../../src/creatures/counting";
import type { Creature } from "../../src/creatures/creature";
import type { Hit } from "../../src/creatures/hit";
import { creatureFor, withCreature } from "../../src/creatures/lookup";
import type { Documents } from "../../src/library/documents";
import type { Received } from "../../src/protocol/messages";
import { effectsInPlay } from "../../src/rules/creature-effects";
import { gameRules } from "../../src/rules/games/list";
import { isOutdated, riderAction, ridersFor, wouldMissCritical } from "../../src/rules/hit-offers";
import { effectPart, newHit, partOf, roleInHit, withHit } from "../../src/rules/hits";
import { slotsOfRiders, spend } from "../../src/rules/spending";
import type { Context, Handler } from "../context";
import { oneCreature, whoIn } from "../creatures/change";
import { hitsOf } from "../creatures/hits";
import { withMissingDice } from "./results";
import { enqueueAction, type Ask } from "./rolls";
import { slotCosts } from "../creatures/uses";

// The buttons of a hit that are not the sheet's: those of its notice, and those on its card in the chat.

/** Pressing a button for a critical hit is the player's word that it is one. */
function askFor(
  hit: Hit,
  offer: number,
  critical: boolean | undefined,
): { action: Admitted<DamageAction>; hit: Hit } {
  const { action } = hit.offers[offer] ?? refuse("That hit has no such damage.");
  if (!critical) return { action, hit };
  return gameRules[action.game].naturalHigh === "critical"
    ? { action, hit: { ...hit, critical: "yes" } }
    : { action: { ...action, toMultiply: true }, hit };
}

export function askForPart(
  documents: Documents,
  hit: Hit,
  part: Received<"rollForHit">["part"],
): Pick<Ask, "action" | "hit" | "campaign"> {
  const rider = (name: string, amount: string | undefined): Admitted<DamageAction> => {
    const fitting = ridersFor(hit, creatureFor(documents.creatures, hit.who), documents);
    return riderAction(
      hit,
      fitting.find((one) => one.name === name) ?? refuse(`${name} does not fit this hit.`),
      amount,
    );
  };
  const ask =
    "rider" in part
      ? { action: rider(part.rider, part.amount), hit }
      : askFor(hit, part.offer, part.critical);
  if (hit.parts.includes(partOf(ask.action))) refuse("This hit already has that.");
  return { ...ask, campaign: hit.campaign };
}

export const rollForHit: Handler<"rollForHit"> = (context, request, origin) =>
  enqueueAction(context, request.id, origin.repeat, () => {
    const { documents } = context.store;
    const hit =
      hitsOf(oneCreature(documents, whoIn(request, origin)), documents).find(
        ({ id }) => id === request.hit,
      ) ?? refuse("That hit is over. Roll from the sheet.");
    return {
      ...askForPart(documents, hit, request.part),
      countsSlots: origin.fromDeck,
      secrecy: { asked: request.hidden },
    };
  });

/** The marks of a game's buttons that would roll a rider which has been rolled some other way since. */
export function outdatedButtons(context: Context, campaign: string): string[] {
  const { documents } = context.store;
  return documents.hits.flatMap((hit) => {
    const creature = (hit.campaign ?? campaign) === campaign && creatureFor(documents.creatures, hit.who);
    return creature
      ? hit.buttons.flatMap((button) => (isOutdated(button, hit, creature, documents) ? button.mark : []))
      : [];
  });
}

/** The tabletop has rolled the button's own dice, so they are used. A press may be reported more than once. */
function notePress(
  context: Context,
  id: string,
  hit: Hit,
  button: Hit["buttons"][number],
  creature: Creature,
): Promise<void> {
  const { store, now } = context;
  const { documents } = store;
  const { action } = hit.offers[button.offer] ?? refuse("That hit has no such damage.");
  const parts = roleInHit(action) === "none" ? [] : [partOf(action), ...button.effects.map(effectPart)];
  // What the attack paid for, or an earlier button of this hit used, may have been ticked again for the next.
  const used = effectsInPlay(creature, documents).filter(
    ({ name }) =>
      button.effects.includes(name) &&
      !hit.parts.includes(effectPart(name)) &&
      !hit.attack?.paid.includes(name),
  );
  const { undoubled: rolls } = button;
  const roll = rolls &&
    wouldMissCritical(button, hit) && {
      ...subjects.damage(action.name),
      ...whoOf(action),
      game: action.game,
      speaker: action.anonymous ? "" : undefined,
      rolls,
    };
  const early = roll ? { id, roll, hidden: hit.hidden } : undefined;
  const pressed: Hit = {
    ...hit,
    postedEarly: early && hit.critical === "unknown" ? [...(hit.postedEarly ?? []), early] : hit.postedEarly,
    name: hit.name ?? action.name,
    critical: button.critical && gameRules[action.game].naturalHigh === "critical" ? "yes" : hit.critical,
    multiplied: (button.critical && gameRules[action.game].multipliesRiders) || hit.multiplied,
    parts: [...new Set([...hit.parts, ...parts])],
    buttons: hit.buttons.map((other) => (other === button ? { ...button, pressed: true } : other)),
    at: now,
  };
  const slots = hit.countsSlots ? slotsOfRiders(used, {}, creature, documents) : [];
  const spent = withCosts(spend(creature, used, documents).creature, slotCosts(slots), 1);
  const creatures = withCreature(
    documents.creatures,
    early && hit.critical === "yes" ? withMissingDice(context, spent, early, hit.campaign) : spent,
  );
  context.nudgeTables();
  return store.commit({ documents: { creatures, hits: withHit(documents.hits, pressed) } });
}

export const buttonPressed: Handler<"buttonPressed"> = async (
  context,
  { id, page, mark, withheld },
  { tab, repeat },
) => {
  const campaign = context.tabs.tables.find((table) => table.page === page && table.tab === tab)?.campaign;
  const hit = context.store.documents.hits.find(
    (one) => (one.campaign ?? campaign) === campaign && one.buttons.some((button) => button.mark === mark),
  );
  const button = hit?.buttons.find((one) => one.mark === mark);
  const creature = hit && creatureFor(context.store.documents.creatures, hit.who);
  if (!campaign || !hit || !button || !creature)
    return withheld ? refuse("That hit is over. Roll from the sheet.") : undefined;
  if (!withheld) return button.pressed ? undefined : notePress(context, id, hit, button, creature);
  await enqueueAction(context, id, repeat, () => {
    // As on the sheet, the same damage again is the next hit's.
    const isRolled = hit.parts.includes(partOf(askFor(hit, button.offer, false).action));
    const ask = askFor(
      isRolled ? newHit(id, hit.who, context.now, { offers: hit.offers }) : hit,
      button.offer,
      button.critical,
    );
    return { ...ask, secrecy: { asked: hit.hidden }, campaign };
  });
};
