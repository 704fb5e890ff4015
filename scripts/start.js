// `npm start`: the extension with the practice sites, or with the real ones.
import { gatherAmbush, openAmbush } from "../practice/driver/ambush.js";
import { parseArgs } from "node:util";
import { buildIfChanged } from "./lib/build";
import { ensureBrowser, howToProvide } from "./lib/find-browser";
import { launch } from "./lib/launch";
import { inRoot } from "./lib/paths";
import { builtInSites } from "../src/library/hosts";
import { bestiaryAddress } from "../practice/bestiary/site.js";
import { logOf } from "../practice/driver/chat.js";
import { DeckOn } from "../practice/driver/deck.js";
import { pinIcon, sideBySide } from "../practice/driver/desk.js";
import { press, rollOn, shows, textOf } from "../practice/driver/hands.js";
import { Session, beyond, notice } from "../practice/driver/session.js";
import { setUpFoundry } from "../practice/driver/setup.js";
import { until } from "../practice/driver/until.js";
import { variants } from "../practice/foundry/site.js";
import { TableSite } from "../practice/table/site.js";

const flag = { type: "boolean", default: false };
const hasDisplay = process.platform !== "linux" || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

const fightHint = "To run a fight as the GM: npm start -- --fight";

function quit(message) {
  console.error(message);
  process.exit(1);
}

function readOptions() {
  try {
    return parseArgs({
      options: {
        live: flag,
        firefox: flag,
        headless: flag,
        fight: flag,
        table: { type: "string", default: "roll20" },
        version: { type: "string", default: "13" },
      },
    }).values;
  } catch (error) {
    return quit(
      `${error.message}\nUsage: npm start -- [--firefox] [--headless] [--fight] [--live] [--table roll20|foundry] [--version 12|13|14]`,
    );
  }
}

const closed = (browser) => new Promise((resolve) => browser.once("disconnected", resolve));

async function live(target) {
  const browser = await launch(target, { headless: false, profile: inRoot(".cache", `profile-${target}`) });
  await browser.installExtension(inRoot("dist", target));
  for (const { home } of builtInSites) (await browser.newPage()).goto(home).catch(() => {});
  console.log(
    `The real sites are open. Your logins are kept in .cache/profile-${target}. Close the browser to stop.`,
  );
  await closed(browser);
}

const tables = {
  async roll20(session) {
    session.server.table = new TableSite(false);
    const table = await session.openTable();
    return { page: table, received: () => session.game().sends, shown: () => logOf(table) };
  },
  async foundry(session, version) {
    const { table, options } = await setUpFoundry(session, { generation: Number(version) });
    await options.close();
    return {
      page: table,
      received: () =>
        session.server.foundry.messages.map(
          ({ rolls, flavor }) => `${flavor} ${rolls.map((roll) => `${roll.class} ${roll.formula}`)}`,
        ),
      shown: () =>
        table.$$eval(".chat-message", (all) => all.map(({ innerText }) => innerText.replace(/\s+/g, " "))),
    };
  },
};

async function demonstrate(sheet, { page, received, shown }) {
  console.log(
    "Running headless: four rolls and a card on the practice sheet, and then an attack in the deck.\n",
  );
  await rollOn(sheet, "Perception");
  await rollOn(sheet, "Dagger", { name: "1d20", keys: ["Control"] });
  await rollOn(sheet, "Dagger", { name: "1d4" });
  await rollOn(sheet, "Stealth", { keys: ["Alt"] });
  await press(sheet, "features");
  await press(sheet, "Send Trance to chat");
  await notice(sheet, /Trance Delivered/);
  const deck = await (await DeckOn.table(page)).open();
  await deck.type("quarter +2\n");
  await deck.shows(/Quarterstaff attack Delivered/);
  await deck.type("\n");
  await until(async () => (await shown()).length === 7);
  console.log("The practice table received:");
  for (const text of received()) console.log(`  ${text}`);
  console.log("\nIts chat shows:");
  for (const line of await shown()) console.log(`  ${line}`);
  console.log(`\n${fightHint}`);
}

async function demonstrateFight(table, deck) {
  const tell = async (what, page, selector) => console.log(`${what}:\n  ${await textOf(page, selector)}`);
  console.log(
    "Running headless: initiative for five creatures, a player's hit, a Fireball on all, and the end.\n",
  );
  await deck.press("Roll initiative");
  await shows(table, /Goblin 4/, "#combat-tracker");
  await tell("The tracker shows", table, "#combat-tracker");
  await deck.frame.select("h1 select", await deck.frame.$eval("optgroup option", ({ value }) => value));
  await press(table, "Let a player attack");
  await deck.shows(/Apply \d+ to Goblin 1/);
  await deck.press("Apply", { near: "Goblin 1" });
  await deck.shows(/Goblin 1 took/);
  await tell("After a player's attack, the deck says", deck.frame, ".applied p");
  for (const name of ["Tick all", "Saves"]) await deck.press(name);
  await deck.fill("DC", "14");
  await deck.fill("Damage", "8d6 fire\n");
  await deck.press("Apply the damage");
  await shows(table, /saves, DC 14/, "#textchat, #chat-log");
  await tell("The chat shows the GM", table, "#textchat .content, #chat-log");
  for (const name of ["Back to the list", "End the fight", "End the fight?"]) await deck.press(name);
  await deck.shows(/Roll initiative/);
  await shows(table, /^$/, "#combat-tracker");
  console.log("The fight has ended, and the tracker is empty.");
}

async function fight(target, headless, options) {
  const session = await new Session(target, { headless }).start();
  session.server.table = new TableSite(false);
  await gatherAmbush(session);
  const table = await openAmbush(session, options.table, { generation: Number(options.version) });
  const deck = await DeckOn.table(table);
  await deck.shows(/4 of 5 matched/);
  await deck.open();
  if (headless) return demonstrateFight(table, deck).finally(() => session.stop());
  await session.blank.close();
  console.log(
    "Press “Roll initiative” in the deck to begin the fight, and then “Let a player attack” on the table.",
  );
  console.log("The other tab has the stat blocks. Close the browser to stop.");
  await closed(session.browser);
  session.server.stop();
}

async function practice(target, headless, options) {
  const session = await new Session(target, { headless }).start();
  session.ownWindows = !headless;
  const table = await tables[options.table](session, options.version);
  const sheet = await session.openSheet();
  if (headless) return demonstrate(sheet, table).finally(() => session.stop());
  await pinIcon(session);
  await session.blank.close();
  await sideBySide(session, sheet, table.page).catch(() =>
    console.log("This desktop places the windows itself."),
  );
  await sheet.bringToFront();
  session.ownWindows = false;
  for (const address of [`${beyond}/characters/1`, bestiaryAddress]) await session.open(address);
  await sheet.bringToFront();
  await DeckOn.table(table.page)
    .then((deck) => deck.open())
    .catch(() => console.log("Press Deck on the table to open the deck."));
  console.log("Click a roll on the practice sheet, or type “dagger” and Enter twice in the table's deck.");
  console.log(`Close the browser to stop. ${fightHint}`);
  console.log("This browser reaches only the practice sites. For the real ones: npm start -- --live");
  await closed(session.browser);
  session.server.stop();
}

const options = readOptions();
if (!Object.hasOwn(tables, options.table))
  quit(`The practice tables are: ${Object.keys(tables).join(", ")}.`);
if (!Object.hasOwn(variants, options.version))
  quit(`Foundry's versions are: ${Object.keys(variants).join(", ")}.`);
const target = options.firefox ? "firefox" : "chrome";
const headless = options.headless || !hasDisplay;
if (options.live && headless) quit("--live needs a display, since you have to log in to the sites.");
if (!(await ensureBrowser(target))) quit(howToProvide(target));
await buildIfChanged();
await (options.live ? live(target) : (options.fight ? fight : practice)(target, headless, options));
