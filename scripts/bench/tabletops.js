// From the press of the mouse until the roll leaves the browser, for the tabletops that have no baseline.
import { setTimeout as sleep } from "node:timers/promises";
import { webhookAddress } from "../../practice/discord/site.js";
import { find, toFront } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";
import { setUpDiscord, setUpFoundry, setUpMapTool } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { contentWorld, stopWorker } from "../../test/support/faults.js";
import { quantile } from "./latency.js";

const restMs = 130;

function timesAt(site) {
  const times = [];
  site.onCreate = () => times.push(Date.now());
  return () => times;
}

/** Each sets its tabletop up, and returns what gives the times of arrival. */
const tabletops = {
  "Foundry, to its server": async (session) => {
    await (await setUpFoundry(session)).options.close();
    return timesAt(session.server.foundry);
  },
  "Discord, to its server": async (session) => {
    await (await setUpDiscord(session, { "Webhook address": webhookAddress(11) })).close();
    return timesAt(session.server.discord);
  },
  "MapTool, to the clipboard": async (session, sheet) => {
    await (await setUpMapTool(session)).close();
    const inScript = await contentWorld(sheet);
    await inScript(() => {
      const write = navigator.clipboard.writeText.bind(navigator.clipboard);
      globalThis.times = [];
      navigator.clipboard.writeText = (text) => write(text).then(() => globalThis.times.push(Date.now()));
    });
    return () => inScript(() => globalThis.times);
  },
};

async function delaysOf(setUp) {
  const session = await new Session("chrome", { throttle: true, isTimed: true }).start();
  const sheet = await session.openSheet();
  const arrivals = await setUp(session, sheet);
  await toFront(sheet);
  await sheet.evaluate(() => addEventListener("mousedown", () => (window.pressedAt = Date.now()), true));
  const { x, y } = await (await find(sheet, ".roll-button", { near: "Stealth" })).clickablePoint();
  await sheet.mouse.move(x, y);
  const median = async (rolls, cold) => {
    const delays = [];
    for (let left = rolls + 3; left > 0; left--) {
      const { length } = await arrivals();
      if (cold) await stopWorker(session);
      await sleep(cold ? 4 * restMs : restMs);
      await Promise.all([sheet.mouse.down(), sheet.mouse.up()]);
      await sleep(restMs);
      delays.push(
        (await until(async () => (await arrivals())[length])) -
          (await sheet.evaluate(() => window.pressedAt)),
      );
    }
    return quantile(delays.slice(3), 0.5);
  };
  const row = { "median ms": await median(40, false), "stopped worker, ms": await median(12, true) };
  await session.stop();
  return row;
}

export async function tabletopDelays() {
  const rows = {};
  for (const [name, setUp] of Object.entries(tabletops)) rows[name] = await delaysOf(setUp);
  return rows;
}
