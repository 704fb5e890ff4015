import { noAliases } from "../../src/statistics/names";
import { dayOf, tallyOf } from "../../src/statistics/tally";
import type { Handler } from "../context";
import { removeUndoably } from "./undo";

export const ownRolls: Handler<"ownRolls"> = async ({ store }) => {
  const records = (await store.history.recent()).flatMap(({ character, finishedAt, result }) =>
    result
      ? {
          speaker: character || "You",
          day: dayOf(finishedAt),
          pools: result.pools ?? [],
          unread: result.unread ?? 0,
        }
      : [],
  );
  return tallyOf(records, records.length);
};

export const saveAliases: Handler<"saveAliases"> = ({ store }, aliases) =>
  store.commit({ documents: { aliases } });

export const forgetAliases: Handler<"forgetAliases"> = (context) =>
  removeUndoably(context, "Forgot all names.", { aliases: noAliases });
