// How fast the deck opens and answers a key, with a character of 300 rolls.
import { setTimeout as sleep } from "node:timers/promises";
import { DeckOn } from "../../practice/driver/deck.js";
import { change, press } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { stopWorker } from "../../test/support/faults.js";
import { quantile } from "./latency.js";

/** Runs in the practice sheet. With her checks, Mira then has over 300 rows, of which each weapon has two rolls. */
function enlarge() {
  const [mira] = window.practice.characters;
  const copies = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  mira.weapons = copies(60, (index) => ({ ...mira.weapons[index % 2], name: `Blade ${index}` }));
  mira.spells = copies(140, (index) => ({ ...mira.spells[index % 5], name: `Spell ${index}` }));
  mira.features = Object.fromEntries(
    copies(90, (index) => [`Feature ${index}`, "It deals 2d6 fire damage. ".repeat(8)]),
  );
}

/** Runs in the deck. A key is answered when its list has been worked out and laid out. */
export function noteTimes() {
  window.times = { keys: [], opened: [] };
  let pressed;
  addEventListener("keydown", () => (pressed = performance.now()), true);
  addEventListener("input", () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => document.body.offsetHeight && window.times.keys.push(performance.now() - pressed);
    port2.postMessage(0);
  });
  addEventListener("focus", () =>
    requestAnimationFrame(() => window.times.opened.push(performance.timeOrigin + performance.now())),
  );
}

/** Opens that many copies of the large character, each under an id of its own. */
export async function storeSheets(session, count) {
  const sheet = await session.openSheet();
  await change(sheet, enlarge);
  for (let id = 0; id < count; id++) {
    await change(
      sheet,
      (own) => {
        Object.assign(window.practice.characters[0], own && { id: 100 + own, name: `Mira ${own}` });
        history.pushState(null, "", `${own ? 100 + own : 1}`);
      },
      id,
    );
    for (const tab of ["spells", "features", "combat"]) await press(sheet, tab).then(() => sleep(400));
  }
  await sheet.close();
}

export async function deckTimes() {
  const session = await new Session("chrome", { isTimed: true }).start();
  const table = await session.openTable();
  await table.setViewport({ width: 1366, height: 650 });
  await storeSheets(session, 1);
  const deck = await DeckOn.table(table);
  const rows = await deck.frame.evaluate(() => document.querySelectorAll(".entry").length);
  await deck.frame.evaluate(noteTimes);
  await table.evaluate(() => {
    window.clicks = [];
    addEventListener("mouseup", () => window.clicks.push(performance.timeOrigin + performance.now()), true);
  });
  for (let round = 0; round < 20; round++) {
    if (round % 2) await until(() => stopWorker(session), "a worker to stop");
    await deck.open();
    await sleep(300);
    for (const key of [..."spell 1", ...Array(7).fill("Backspace")])
      await table.keyboard.press(key).then(() => sleep(60));
    await table.keyboard.press("Escape");
    await until(async () => !(await deck.isOpen()));
  }
  const { keys, opened } = await deck.frame.evaluate(() => window.times);
  const clicks = await table.evaluate(() => window.clicks);
  await session.stop();
  const summary = (times) => ({
    rows,
    "median ms": Number(quantile(times, 0.5).toFixed(1)),
    "95% ms": Number(quantile(times, 0.95).toFixed(1)),
  });
  return {
    Opening: summary(clicks.map((click) => opened.find((time) => time > click) - click)),
    "A key": summary(keys),
  };
}
