// The practice table without a browser: chat text in, drawn messages out.
import { Window } from "happy-dom";
import { drawMessage } from "../../practice/table/draw.js";
import { readInput } from "../../practice/table/input.js";
import { TableSite } from "../../practice/table/site.js";

const { document } = new Window();

function fail(what) {
  throw new Error(`The table reacted: ${what}`);
}

/** Each message with its `element`. A warning or a prompt fails the test. */
export function postToTable(text, settings = {}) {
  const game = { ...new TableSite().game().settings, ask: fail, ...settings };
  return readInput(text, game, fail).map((message) => {
    const holder = document.createElement("div");
    holder.innerHTML = drawMessage(
      { ...message, who: "Ash", playerId: game.playerId, time: 0 },
      game,
      {},
    ).replaceAll("<br/>", "\n");
    for (const part of holder.querySelectorAll(".by, .tstamp, .spacer, .flyout")) part.remove();
    return { ...message, element: holder.firstElementChild };
  });
}
