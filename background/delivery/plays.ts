import { limits } from "../../src/base/limits";
import { sameName } from "../../src/base/text";
import type { Identity } from "../../src/actions/identity";
import { findCreature, withCreature } from "../../src/creatures/lookup";
import type { Documents } from "../../src/library/documents";
import { effectsInPlay } from "../../src/rules/creature-effects";
import { switched } from "../../src/rules/switching";
import type { Context, Handler } from "../context";
import { attacksDraft } from "./attack-actions";
import { submit } from "./clicks";
import { enqueue, numbered } from "./enqueue";
import { drafted, type Ask } from "./rolls";

/** The deck lists the most used rows first. */
function withRowCounted(documents: Documents, who: Identity, row: string | undefined): Documents {
  const creature = row && !who.monster && findCreature(documents.creatures, who);
  if (!creature) return documents;
  const others = Object.entries(creature.timesUsed ?? {}).filter(([key]) => key !== row);
  const timesUsed = Object.fromEntries([
    ...others.slice(1 - limits.rowsCounted),
    [row, (creature.timesUsed?.[row] ?? 0) + 1] as const,
  ]);
  return { ...documents, creatures: withCreature(documents.creatures, { ...creature, timesUsed }) };
}

/** Using a feature that lasts, such as Rage, turns it on. While it is on, it costs nothing more. */
function withLastingOn({ now }: Context, documents: Documents, ask: Ask): [Documents, Ask] {
  const creature = ask.costs?.[0]?.counter.isOnSheet && findCreature(documents.creatures, ask.action);
  const effect =
    creature && effectsInPlay(creature, documents).find(({ name }) => sameName(name, ask.action.name));
  if (!creature || !effect || effect.lasts !== "untilOff" || effect.automatic) return [documents, ask];
  if (effect.on) return [documents, { ...ask, costs: undefined }];
  const turnedOn = switched(creature, { name: effect.name, on: true }, documents, now).creature;
  return [{ ...documents, creatures: withCreature(documents.creatures, turnedOn) }, ask];
}

/** A roll from a stored sheet. It goes the way of a click, after the card that tells of its cast. */
export const play: Handler<"play"> = async (context, request, origin) => {
  const { id, slot, costs, isCast, concentrates, hidden, keyMode, row, attackAction } = request;
  const { repeat, campaign = request.campaign } = origin;
  const { actions } = request;
  const [roll] = actions.slice(-1);
  if (!roll) return;
  if (roll.kind === "initiative")
    return void (await submit(context, { id, action: roll, hidden, keyMode }, origin));
  const shared = { secrecy: { asked: hidden }, keyMode, campaign, countsSlots: true, concentrates };
  await enqueue(context, id, repeat, () => {
    let documents = withRowCounted(context.store.documents, roll, row);
    if (attackAction)
      return attacksDraft(context, documents, attackAction, actions, { ...shared, id, slot, costs, isCast });
    const drafts = actions.slice(documents.settings.announceCasts ? -2 : -1).map((action, index) => {
      const own = action === roll ? { id, slot, costs } : { id: numbered(id, 1) };
      const ask: Ask = { ...shared, ...own, action, isCast: isCast && index === 0 };
      const made = drafted(context, ...withLastingOn(context, documents, ask));
      documents = made.documents;
      return made.draft;
    });
    return { drafts, documents };
  });
};
