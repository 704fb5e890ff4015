// From the press of the mouse to the press of Send, for Dicewire and the baseline in turns.
import { setTimeout as sleep } from "node:timers/promises";
import { inRoot } from "../lib/paths";
import { limits } from "../../src/base/limits";
import { roll } from "../../test/support/fake-browser.js";
import { stopWorker } from "../../test/support/faults.js";
import { find, toFront } from "../../practice/driver/hands.js";
import { Play } from "../../test/support/play.js";
import { savedText } from "../../test/support/saved-pages.js";
import { beyond, Session } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

/** Lets a roll's echo, report and notice finish, so that they are not charged to the other side's next roll. */
const restMs = 130;

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];

async function rig(session, extensionId, table, sheet, button = ".roll-button") {
  await table.evaluate(() => {
    window.times = [];
    window.practice.onPress = () => window.times.push(performance.timeOrigin + performance.now());
  });
  // On D&D Beyond Dicewire keeps the press from the page, so this listener must come before its own.
  await sheet.evaluateOnNewDocument(() => {
    window.times = [];
    window.addEventListener(
      "pointerdown",
      () => window.times.push(performance.timeOrigin + performance.now()),
      true,
    );
  });
  await sheet.reload();
  if (button !== ".roll-button")
    await sheet.$eval(button, (element) => element.scrollIntoView({ block: "center" }));
  const { x, y } = await (
    await find(sheet, button, button === ".roll-button" ? { near: "Stealth" } : {})
  ).clickablePoint();
  await sheet.mouse.move(x, y);
  return {
    table,
    async roll({ cold, approach }) {
      const { length } = session.game().sends;
      await toFront(sheet);
      if (approach) await Promise.all([sheet.mouse.move(1, y), sleep(restMs)]);
      if (cold) await stopWorker(session, extensionId);
      await sleep(cold ? 4 * restMs : restMs / 3);
      if (approach) {
        await Promise.all([sheet.mouse.move(x - 120, y), sleep(400)]);
        await Promise.all([sheet.mouse.move(x, y), sleep(100)]);
      }
      await Promise.all([sheet.mouse.down(), sheet.mouse.up()]);
      await until(() => session.game().sends.length > length);
      await sleep(restMs);
    },
    async takeTimes() {
      const [pressed, sent] = await Promise.all(
        [sheet, table].map((page) => page.evaluate(() => window.times.splice(0))),
      );
      return sent.map((time, index) => time - pressed[index]);
    },
  };
}

/** The history as the relay itself stores it after that many rolls. */
async function fillHistory(session) {
  const earlier = new Play();
  for (let count = 0; count < limits.historyEntries; count++) await earlier.roll(roll());
  const items = Object.entries(earlier.local).filter(([key]) => key.startsWith("history"));
  const popup = await session.openPopup();
  await popup.evaluate((stored) => globalThis.chrome.storage.local.set(stored), Object.fromEntries(items));
  await popup.close();
  await until(() => stopWorker(session), "a worker to stop");
}

/** D&D Beyond's saved sheet, and the selector of a skill's button. */
async function savedSheet(session) {
  const address = `${beyond}/characters/1`;
  const button = ".ct-skills__col--modifier button";
  session.server.pages.set(address, savedText("dndbeyond/ddb-sheet-2026-03.html"));
  return [await session.openSheet(address), button];
}

export async function compare(target, { rolls, hidden, cold, approach, fullHistory, prepare, isSaved }) {
  const session = await new Session(target, {
    throttle: true,
    isTimed: true,
    firefoxPreferences: { "privacy.reduceTimerPrecision": false },
  }).start();
  session.server.aliases = {
    "sheet.baseline.example": "www.dungeonmastersvault.com",
    "table.baseline.example": "app.roll20.net",
  };
  const baselineId = await session.browser.installExtension(inRoot("scripts/bench/baseline"));
  await prepare?.(session);
  if (fullHistory) await fillHistory(session);
  session.ownWindows = !hidden;
  const pages = [
    await session.openTable(),
    ...(isSaved ? await savedSheet(session) : [await session.openSheet()]),
  ];
  const ours = await rig(session, session.extensionId, ...pages);
  const table = await session.open("https://table.baseline.example/editor/");
  const baseline = await rig(
    session,
    baselineId,
    table,
    await session.open("https://sheet.baseline.example/pages/dnd/5e/characters/1"),
  );

  const warmUp = cold ? 4 : 10;
  for (let round = 0; round < warmUp + rolls; round++) {
    for (const side of round % 2 ? [ours, baseline] : [baseline, ours]) await side.roll({ cold, approach });
  }
  if ((await ours.table.evaluate(() => document.hidden)) !== !!hidden)
    throw new Error("The game tab's visibility is not as meant.");
  const [own, bare] = await Promise.all(
    [ours, baseline].map(async (side) => (await side.takeTimes()).slice(warmUp)),
  );
  await session.stop();
  return { own, bare };
}
