// `npm run soak -- [rolls] [seed] [--table roll20|foundry]`: numbered rolls in Chrome under random faults.
import { parseArgs } from "node:util";
import { buildIfChanged } from "../lib/build";
import { ensureBrowser } from "../lib/find-browser";
import { numberedClicker, upTo } from "../../test/support/numbered.js";
import { askRelay, queueOf } from "../../test/support/popup.js";
import { Session } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { soakFoundry } from "./foundry.js";
import { soakRoll20 } from "./roll20.js";

const tables = { roll20: soakRoll20, foundry: soakFoundry };
const { values, positionals } = parseArgs({ options: { table: { type: "string" } }, allowPositionals: true });
const [total = 10_000, seed = 1] = positionals.map(Number);
if (!(total >= 1 && total <= 10_000)) throw new Error("The number of rolls must be from 1 to 10000.");
if (values.table && !tables[values.table])
  throw new Error(`The tables are: ${Object.keys(tables).join(", ")}.`);

async function soak(tableName) {
  let state = seed;
  const random = (below) => (state = (state * 48_271 + 11) % 2_147_483_647) % below;
  const session = await new Session("chrome", { throttle: true }).start();
  const { campaign, faults, posted, elsewhere } = await tables[tableName](session, random);
  const roll = await numberedClicker(await session.openSheet());

  async function inPopup(task) {
    const popup = await session.openPopup();
    await until(() => task(popup), "the popup's task", 120_000);
    await popup.close();
  }

  await inPopup((popup) => askRelay(popup, "changeSettings", { campaign }));

  const struck = {};
  let clicked = 0;
  while (clicked < total) {
    const count = Math.min(total - clicked, 5 + random(40));
    const name = Object.keys(faults)[random(Object.keys(faults).length)];
    struck[name] = (struck[name] ?? 0) + 1;
    await faults[name](() => roll(count));
    clicked += count;
    // Stay far below the two minutes after which a roll is rightly held.
    await until(() => posted().length > clicked - 150, "the game to catch up", 120_000);
    if (clicked % 1000 < count) console.log(`${clicked} clicked`);
  }

  let flagged;
  await inPopup(async (popup) => {
    flagged = await queueOf(popup);
    return flagged.every((row) => row.state === "held" || row.state === "unconfirmed");
  });
  const numbers = posted();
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
    "in the wrong game": elsewhere(),
  };
  await session.stop();

  console.log(`\n${tableName}, seed ${seed}. Faults:`, struck);
  console.log(
    `${total} rolls clicked, ${seen.size} posted, ${flagged.length} left in the queue for the user to decide`,
  );
  for (const [name, count] of Object.entries(faultsFound)) console.log(`${name}: ${count}`);
  if (Object.values(faultsFound).some(Boolean)) process.exitCode = 1;
}

await ensureBrowser("chrome");
await buildIfChanged();
for (const name of values.table ? [values.table] : Object.keys(tables)) await soak(name);
