// How long a large fight's initiative takes to reach the tracker, and in how many writes and cards.
import { gatherAmbush, openAmbush } from "../../practice/driver/ambush.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { shows } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { ambushWorld } from "../../practice/foundry/site.js";
import { ambush } from "../../practice/table/site.js";
import { limits } from "../../src/base/limits";
import { quantile } from "./latency.js";

const runs = 5;

/** Every goblin has a token, and the wyrm has none. */
function openWithGoblins(session, tabletop, goblins) {
  const names = Array.from({ length: goblins }, (_, index) => `Goblin ${index + 1}`);
  const { tokens } = session.game(ambush).map;
  const { actors } = ambushWorld();
  names.forEach((name, index) => (tokens[`-t-goblin${index + 1}`] = { ...tokens["-t-goblin1"], name }));
  Object.assign(actors.at(-1), { unlinked: names, hidden: [] });
  return openAmbush(session, tabletop, { actors });
}

/** Runs in the table. */
function noteWhenFull(count) {
  window.filled = new Promise((done) =>
    new MutationObserver(
      () => document.querySelector("#combat-tracker").children.length === count && done(Date.now()),
    ).observe(document.body, { childList: true, subtree: true }),
  );
}

/** Runs in the table. */
function writesToTracker() {
  const { writes } = window.practice.database ?? window.practice.table.scene;
  return writes.splice(0).filter(({ values, added }) => values?.turnorder ?? added).length;
}

async function timesOf(tabletop, count) {
  const session = await new Session("chrome", { isTimed: true }).start();
  await (await gatherAmbush(session, count - 1)).close();
  const table = await openWithGoblins(session, tabletop, count - 1);
  const deck = await (await DeckOn.table(table)).open();
  await deck.frame.evaluate(() => addEventListener("mouseup", () => (window.pressedAt = Date.now()), true));
  const messages = () => (tabletop === "roll20" ? session.game(ambush) : session.server.foundry).messages;
  const times = [];
  const writes = [];
  while (times.length < runs) {
    await deck.shows(new RegExp(`${count - 1} of ${count} matched`));
    await table.evaluate(writesToTracker);
    await table.evaluate(noteWhenFull, count);
    await deck.press("Roll initiative");
    times.push(
      (await table.evaluate(() => window.filled)) - (await deck.frame.evaluate(() => window.pressedAt)),
    );
    await until(() => messages().length >= times.length, "the card");
    await deck.shows(/^(?!.*updating).*End the fight/s);
    writes.push(await table.evaluate(writesToTracker));
    for (const name of ["End the fight", "End the fight?"]) await deck.press(name);
    await shows(table, /^$/, "#combat-tracker");
  }
  const cards = messages().length / runs;
  await session.stop();
  return {
    "median ms": quantile(times, 0.5),
    "slowest ms": Math.max(...times),
    writes: Math.max(...writes),
    cards,
  };
}

export async function fightTimes() {
  const rows = {};
  for (const tabletop of ["roll20", "foundry"])
    for (const count of [30, limits.fightCreatures])
      rows[`${count} creatures, ${tabletop}`] = await timesOf(tabletop, count);
  return rows;
}
