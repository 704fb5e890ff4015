// Setting up a tabletop in the options, as a user would.
import { foundryGame } from "../foundry/site.js";
import { fill, find, press, shows } from "./hands.js";
import { until } from "./until.js";

/** Chrome's permission prompt is out of a script's reach. After this it is skipped. */
export async function allowHost(session, pattern) {
  if (session.target !== "chrome") return;
  const settings = await session.open("chrome://extensions");
  await settings.evaluate(
    (...grant) => globalThis.chrome.developerPrivate.addHostPermission(...grant),
    session.extensionId,
    pattern,
  );
  await settings.close();
}

/** Waits until the game has started. */
export async function openFoundry(session, address = foundryGame) {
  const page = await session.open(address);
  await until(() => page.evaluate(() => window.game?.ready), "the practice Foundry");
  return page;
}

/** Turns the practice Foundry on, and returns its tab and the options page once it has been recognised. */
export async function setUpFoundry(session, settings = {}) {
  Object.assign(session.server.foundry.settings, settings);
  const { host, hostname } = new URL(foundryGame);
  await allowHost(session, `http://${hostname}/*`);
  const table = await openFoundry(session);
  const options = await session.openOptions("sites");
  await fill(options, "Site address", host);
  await press(options, "Turn on");
  await shows(options, /foundry.example Foundry/, ".sites");
  return { table, options };
}

export async function addChannel(options, fields) {
  for (const [name, value] of Object.entries(fields)) await fill(options, name, value);
  await press(options, "Add channel");
}

export async function setUpDiscord(session, fields) {
  await allowHost(session, "https://discord.com/*");
  const options = await session.openOptions("tabletops");
  await addChannel(options, fields);
  await find(options, "button", { name: "Remove" });
  return options;
}

export async function setUpMapTool(session) {
  const options = await session.openOptions("tabletops");
  await press(options, "Add MapTool");
  await find(options, "button", { name: "Remove" });
  return options;
}

/** Turns a site on in the options, waits until its script is registered, and returns that page. */
export async function turnOn(session, host, open = () => session.openOptions("sites")) {
  await allowHost(session, `https://${host}/*`);
  const options = await open();
  await fill(options, "Site address", host);
  await press(options, "Turn on");
  await find(options, "button", { name: `Turn off for ${host}` });
  await until(() =>
    options.evaluate(
      async (name) =>
        (await globalThis.chrome.scripting.getRegisteredContentScripts()).some(({ matches }) =>
          matches.join().includes(name),
        ),
      host,
    ),
  );
  return options;
}
