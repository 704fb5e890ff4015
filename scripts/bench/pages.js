// What the content scripts cost a page: bytes, start-up, and timers while nothing happens.
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { inRoot } from "../lib/paths";
import { Session, beyond, vault } from "../../practice/driver/session.js";
import { setUpFoundry, turnOn } from "../../practice/driver/setup.js";
import { foundryGame } from "../../practice/foundry/site.js";
import { quantile } from "./latency.js";

const pages = {
  "Dungeon Master's Vault": `${vault}/characters/1`,
  "D&D Beyond": `${beyond}/characters/1`,
  "A site turned on": "https://homemade.example/",
  Roll20: "https://app.roll20.net/editor/",
  Foundry: foundryGame,
};
/** A site that is turned on gets its reader once it shows a sheet. */
const readerLoadsMs = 400;
const idleMs = 5000;

export async function trace(page, during, ...more) {
  await page.tracing.start({ categories: ["devtools.timeline", ...more] });
  await during();
  return JSON.parse(Buffer.from(await page.tracing.stop())).traceEvents;
}

export async function pageCosts() {
  const session = await new Session("chrome").start();
  await (await turnOn(session, "homemade.example")).close();
  const rows = {};
  for (const [name, address] of Object.entries(pages)) {
    // Not before, or the game's leaving would be news to an idle sheet.
    if (address === foundryGame)
      for (const page of Object.values(await setUpFoundry(session))) await page.close();
    const page = await session.open(address);
    const startUps = [];
    let files;
    for (let load = 0; load < 9; load++) {
      const events = await trace(page, () => page.reload().then(() => sleep(readerLoadsMs)));
      const ours = events.filter(
        ({ name, args }) =>
          // The deck's frame is the extension's own page, in another process.
          name === "EvaluateScript" &&
          args.data?.url.includes(session.extensionId) &&
          !args.data.url.endsWith("deck.js"),
      );
      files = ours.map(({ args }) => args.data.url.split("/").at(-1));
      startUps.push(ours.reduce((sum, { dur }) => sum + dur / 1000, 0));
    }
    await sleep(1500);
    const idle = await trace(page, () => sleep(idleMs));
    rows[name] = {
      kB: Number(
        (files.reduce((sum, file) => sum + statSync(inRoot("dist/chrome", file)).size, 0) / 1000).toFixed(1),
      ),
      "start-up ms": Number(quantile(startUps, 0.5).toFixed(1)),
      "timers fired in 5 idle s": idle.filter((event) => event.name === "TimerFire").length,
    };
    await page.close();
  }
  await session.stop();
  return rows;
}
