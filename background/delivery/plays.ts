import type { Admitted } from "../../src/actions/action";
import { creatureFor } from "../../src/creatures/lookup";
import type { Handler } from "../context";
import { submit } from "./clicks";
import { enqueue, numbered } from "./enqueue";
import { drafted, type Ask } from "./rolls";
import { hasAttackLeft } from "./uses";

/** A roll from a stored sheet. It goes the way of a click, after the card that tells of its cast. */
export const play: Handler<"play"> = async (context, request, origin) => {
  const { id, slot, costs, isCast, isAgain, hidden, keyMode } = request;
  const { repeat, campaign, site } = origin;
  const actions = request.actions.map((action) => ({ ...action, site: site ?? action.site }));
  const [roll] = actions.slice(-1);
  if (!roll) return;
  if (roll.kind === "initiative")
    return void (await submit(context, { id, action: roll, hidden, keyMode }, origin));
  const shared = { secrecy: { asked: hidden }, keyMode, campaign, countsSlots: true };
  await enqueue(context, id, repeat, () => {
    let { documents } = context.store;
    const continues = isAgain && hasAttackLeft(creatureFor(documents.creatures, roll), roll, context.now);
    const asks: Ask[] = continues
      ? [
          {
            ...shared,
            id,
            continues,
            action: { ...roll, text: undefined, fields: undefined, spell: undefined } as Admitted,
          },
        ]
      : actions.slice(documents.settings.announceCasts ? 0 : -1).map((action, index) => ({
          ...shared,
          ...(action === roll ? { id, slot, costs } : { id: numbered(id, 1) }),
          action,
          isCast: isCast && index === 0,
        }));
    const drafts = asks.map((ask) => {
      const made = drafted(context, documents, ask);
      documents = made.documents;
      return made.draft;
    });
    return { drafts, documents };
  });
};
