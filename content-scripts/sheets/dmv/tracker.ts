import type { CreatureList } from "../shared/adapter";
import { countIn } from "../shared/counts";
import { all, required, textAt, textOf } from "../shared/dom";
import { selectors } from "./selectors";

export const trackerList: CreatureList = {
  path: /\/combat-tracker/,
  rows: selectors.trackerMonster,
  read: () =>
    all(document, selectors.trackerMonster).map((row) => {
      const name = textOf(required(row, selectors.trackerName, "a monster's name"));
      return { name, count: countIn(textAt(row, selectors.trackerCount), name) };
    }),
};
