import type { Handler } from "../context";
import { submit } from "./clicks";
import { enqueue, numbered } from "./enqueue";
import { drafted } from "./rolls";

/** A roll from a stored sheet. It goes the way of a click, after the card that tells of its cast. */
export const play: Handler<"play"> = (context, { id, actions, slot, hidden, keyMode }, origin) => {
  const { repeat, campaign, site } = origin;
  const [only, second] = actions;
  if (only && !second && !slot) return submit(context, { id, action: only, hidden, keyMode }, origin);
  return enqueue(context, id, repeat, () => {
    let { documents } = context.store;
    const wanted = actions.slice(documents.settings.announceCasts ? 0 : -1);
    const drafts = wanted.map((asked, index) => {
      const own = index === wanted.length - 1 ? { id, slot } : { id: numbered(id, 1) };
      const action = { ...asked, site: site ?? asked.site };
      const made = drafted(context, documents, {
        ...own,
        action,
        grounds: { asked: hidden },
        keyMode,
        campaign,
      });
      documents = made.documents;
      return made.draft;
    });
    return { drafts, documents };
  });
};
