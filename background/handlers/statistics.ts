import { dayOf, tallyOf } from "../../src/statistics/tally";
import type { Handler } from "../context";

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
