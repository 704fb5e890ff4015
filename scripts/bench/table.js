// A GM's deck beside a busy chat, and with a large bestiary.
import { setTimeout as sleep } from "node:timers/promises";
import { gatherAmbush, openAmbush } from "../../practice/driver/ambush.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { Session } from "../../practice/driver/session.js";
import { attackInRoll20 } from "../../practice/players.js";
import { goblinBlock } from "../../test/support/gm-play.js";
import { askRelay } from "../../test/support/popup.js";
import { noteTimes } from "./deck.js";
import { quantile } from "./latency.js";

const round = (value) => Number(value.toFixed(1));

/** From the message's arrival in the log until the deck has drawn its name. */
async function offerTimes(table, deck) {
  const times = [];
  for (let count = 0; count < 30; count++) {
    const name = `Mace${count}x`;
    await deck.frame.evaluate((wanted) => {
      window.drawn = new Promise((done) =>
        new MutationObserver(
          (_, observer) =>
            document.body.textContent.includes(wanted) && (observer.disconnect(), done(Date.now())),
        ).observe(document.body, { subtree: true, childList: true, characterData: true }),
      );
    }, name);
    const sent = await table.evaluate(
      (text) => (window.practice.otherPlayerSays(text), Date.now()),
      attackInRoll20.replace("Mace", name),
    );
    times.push((await deck.frame.evaluate(() => window.drawn)) - sent);
    await sleep(100);
  }
  return times;
}

/** Only calls into the extension's own scripts count, since the practice table draws slowly itself. */
async function burst(table) {
  const client = await table.createCDPSession();
  const heap = async () => {
    await client.send("HeapProfiler.collectGarbage");
    return (await client.send("Runtime.getHeapUsage")).usedSize;
  };
  const flood = (count) =>
    table.evaluate(async (messages) => {
      const log = document.querySelector("#textchat .content");
      const html = log.lastElementChild.outerHTML;
      for (let sent = 0; sent < messages; sent++) {
        log.insertAdjacentHTML(
          "beforeend",
          html.replace(/(data-messageid=".{8})[^"]*/, `$1${Math.random()}`),
        );
        while (log.children.length > 100) log.firstElementChild.remove();
        if (sent % 10 === 9) await new Promise((next) => setTimeout(next));
      }
    }, count);
  await flood(300).then(() => sleep(500));
  const before = await heap();
  await table.tracing.start({ categories: ["devtools.timeline", "v8.execute"] });
  await flood(1000).then(() => sleep(500));
  const { traceEvents } = JSON.parse(Buffer.from(await table.tracing.stop()));
  const ours = traceEvents.filter(
    ({ name, args }) =>
      (name === "FunctionCall" && args.data?.url?.includes("extension://")) || name === "RunMicrotasks",
  );
  return {
    "longest call ms": round(Math.max(...ours.map(({ dur = 0 }) => dur)) / 1000),
    "heap growth kB": round(((await heap()) - before) / 1000),
  };
}

export async function tableTimes() {
  const session = await new Session("chrome", { isTimed: true }).start();
  await (await gatherAmbush(session)).close();
  const popup = await session.openPopup();
  const file = (await askRelay(popup, "exportFile", { format: "backup" })).value;
  file.bestiary = Array.from({ length: 1000 }, (_, index) => ({
    ...goblinBlock,
    name: `Goblin ${["Raider", "Scout", "Boss"][index % 3]} ${index}`,
  }));
  await askRelay(popup, "importFile", { file, apply: true });
  await popup.close();
  const table = await openAmbush(session, "roll20");
  const deck = await (await DeckOn.table(table)).open();
  await deck.press("Roll initiative");
  await deck.shows(/Round 1/);
  const offers = await offerTimes(table, deck);
  const flood = await burst(table);
  await deck.fill("Find a roll", "add ");
  await deck.frame.evaluate(noteTimes);
  for (let count = 0; count < 8; count++)
    for (const key of [..."gob ra 1", ...Array(8).fill("Backspace")])
      await table.keyboard.press(key).then(() => sleep(40));
  const { keys } = await deck.frame.evaluate(() => window.times);
  await session.stop();
  const summary = (times) => ({
    "median ms": round(quantile(times, 0.5)),
    "95% ms": round(quantile(times, 0.95)),
  });
  return {
    "A card is on offer": summary(offers),
    "A burst of 1,000 messages": flood,
    "A key among 1,000 creatures": summary(keys),
  };
}
