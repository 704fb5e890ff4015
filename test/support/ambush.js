import { ambushWorld } from "../../practice/foundry/site.js";
import { withAmbush } from "../../practice/table/database.js";
import { Roll20Play } from "./token-play.js";

/** The practice ambush on either table. `prepare` gets the play before its page loads. */
export function ambushOn(Table, link, prepare = () => {}) {
  if (Table !== Roll20Play) return Table.with(link, ambushWorld(), prepare);
  return Table.with(link, { isGm: true }, (play) => {
    play.database.data.tokens = withAmbush(play.database.data).tokens;
    prepare(play);
  });
}
