// `npm run soak -- [rolls] [seed]`: numbered rolls in Chrome under random faults.
import { buildIfChanged } from "./lib/build";
import { ensureBrowser } from "./lib/find-browser";
import { freeze, stopWorker } from "../test/support/faults.js";
import { numberedClicker, numbersIn, upTo } from "../test/support/numbered.js";
import { askRelay, queueOf } from "../test/support/popup.js";
import { Session } from "../practice/driver/session.js";
import { until } from "../practice/driver/until.js";

const [total = 10_000, seed = 1] = process.argv.slice(2).map(Number);
if (!(total >= 1 && total <= 10_000)) throw new Error("The number of rolls must be from 1 to 10000.");

let state = seed;
const random = (below) => (state = (state * 48_271 + 11) % 2_147_483_647) % below;

await ensureBrowser("chrome");
await buildIfChanged();
const session = await new Session("chrome", { throttle: true }).start();
const game = session.game(1001);
let table = await session.openTable(1001);
let secondTab;
await session.openTable(1002);
const roll = await numberedClicker(await session.openSheet());

async function inPopup(task) {
  const popup = await session.openPopup();
  await until(() => task(popup), "the popup's task", 120_000);
  await popup.close();
}

await inPopup((popup) => askRelay(popup, "changeSettings", { campaign: "roll20:1001" }));

const setFaults = (faults) => table.evaluate((change) => Object.assign(window.practice.game, change), faults);

/** Each fault strikes while `burst` is clicking. */
const faults = {
  "worker stopped": (burst) => Promise.all([burst(), stopWorker(session)]),
  "game reloaded": (burst) => Promise.all([burst(), table.reload()]),
  "game closed and reopened": async (burst) => {
    await Promise.all([burst(), table.close()]);
    table = await session.openTable(1001);
  },
  "game frozen": async (burst) => {
    const thaw = await freeze(table);
    await burst();
    await thaw();
  },
  "second tab opened or closed": async (burst) => {
    await Promise.all([burst(), secondTab?.close()]);
    secondTab = secondTab ? undefined : await session.openTable(1001);
  },
  "chat box replaced": (burst) =>
    Promise.all([burst(), table.evaluate(() => window.practice.replaceChatBox())]),
  "echo slow or inserted twice": (burst) =>
    Promise.all([burst(), setFaults({ echoDelay: random(3) * 8, insertTwice: random(2) * 30 })]),
  "another player copies a roll": (burst) =>
    Promise.all([
      burst(),
      table.evaluate((text) => window.practice.otherPlayerSays(text), game.sends.at(-1) ?? "hi"),
    ]),
};

const struck = {};
let clicked = 0;
while (clicked < total) {
  const count = Math.min(total - clicked, 5 + random(40));
  const name = Object.keys(faults)[random(Object.keys(faults).length)];
  struck[name] = (struck[name] ?? 0) + 1;
  await faults[name](() => roll(count));
  clicked += count;
  // Stay far below the two minutes after which a roll is rightly held.
  await until(() => numbersIn(game).length > clicked - 150, "the game to catch up", 120_000);
  if (clicked % 1000 < count) console.log(`${clicked} clicked`);
}

let flagged;
await inPopup(async (popup) => {
  flagged = await queueOf(popup);
  return flagged.every((row) => row.state === "held" || row.state === "unconfirmed");
});
const numbers = numbersIn(game);
const seen = new Set(numbers);
const missing = upTo(total).filter((number) => !seen.has(number));
const popup = await session.openPopup();
const texts = await Promise.all(
  flagged.map(async ({ id }) => (await askRelay(popup, "chatText", { id })).value),
);
const shown = new Set(texts.map((text) => Number(/1d20(?:\+(\d+))?/.exec(text)[1] ?? 0)));
const faultsFound = {
  lost: missing.filter((number) => !shown.has(number)).length,
  doubled: numbers.length - seen.size,
  "out of order": numbers.filter((number, index) => number < numbers[index - 1]).length,
  "in the wrong game": session.game(1002).messages.length,
};
await session.stop();

console.log(`\nSeed ${seed}. Faults:`, struck);
console.log(
  `${total} rolls clicked, ${seen.size} posted, ${flagged.length} left in the queue for the user to decide`,
);
for (const [name, count] of Object.entries(faultsFound)) console.log(`${name}: ${count}`);
process.exitCode = Object.values(faultsFound).some(Boolean) ? 1 : 0;
