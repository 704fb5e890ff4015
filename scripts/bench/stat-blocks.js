// What the reader of stat blocks costs a page, from the moment that the page is there.
import { setTimeout as sleep } from "node:timers/promises";
import { fifthEdition, firstEdition, secondEdition } from "../../practice/bestiary/creatures.js";
import { bestiaryAddress, bestiaryOf } from "../../practice/bestiary/site.js";
import { Session } from "../../practice/driver/session.js";
import { turnOn } from "../../practice/driver/setup.js";
import { quantile } from "./latency.js";
import { trace } from "./pages.js";

const wordings = [fifthEdition, firstEdition, secondEdition];
const creatures = (count) =>
  Array.from({ length: count }, (_, index) => wordings[index % 3](`Beast ${index}`));
const article =
  "<p>The <b>marsh</b> lies 12 miles <a href=#>east</a> of the keep, and floods each spring.</p>";

const pages = {
  "No stat block, 500 paragraphs": { body: article.repeat(500) },
  "300 stat blocks": { body: creatures(300).join(""), hasRolls: true },
  "3,000 stat blocks": { body: creatures(3000).join(""), hasRolls: true },
};

/** Runs in the page. It looks at the first section, which is on the screen. */
function noteWhenReady() {
  addEventListener("DOMContentLoaded", () => {
    const start = performance.now();
    const first = document.querySelector("section");
    window.ready =
      first &&
      new Promise((resolve) =>
        new MutationObserver(
          () => first.querySelectorAll("dicewire-roll").length >= 15 && resolve(performance.now() - start),
        ).observe(first, { childList: true, subtree: true }),
      );
  });
}

function costsIn(events, extensionId) {
  const ours = events.filter(
    ({ name, args }) => /^(EvaluateScript|FunctionCall)$/.test(name) && args.data?.url?.includes(extensionId),
  );
  const { pid, tid } = ours.find(({ args }) => args.data.url.endsWith("any-site.js"));
  const inPage = (event) => event.pid === pid && event.tid === tid;
  const reader = ours.find(({ args }) => args.data.url.endsWith("any-site-reader.js"));
  // Once the reader is there every task counts, so the drawing that its marks cause does too.
  // So does the page's own first layout, if that is still to come.
  const tasks = reader
    ? events.filter((event) => event.name === "RunTask" && event.ts + event.dur > reader.ts)
    : ours;
  const times = (some) => some.filter(inPage).map(({ dur = 0 }) => dur / 1000);
  return {
    "script ms": times(ours).reduce((sum, ms) => sum + ms),
    // Without the time in which another process had the core.
    "script CPU ms": ours.filter(inPage).reduce((sum, { tdur = 0 }) => sum + tdur / 1000, 0),
    "longest script ms": times(ours).reduce((most, ms) => Math.max(most, ms)),
    "longest task ms": times(tasks).reduce((most, ms) => Math.max(most, ms)),
  };
}

async function costsOfLoad(session, { body, hasRolls }) {
  session.server.pages.set(bestiaryAddress, bestiaryOf(body));
  const page = await session.newPage();
  await page.evaluateOnNewDocument(noteWhenReady);
  const visit = async () => {
    await page.goto(bestiaryAddress);
    const ready = await page.evaluate(() => window.ready);
    // The rest of the page is read meanwhile, and its end is marked once it is scrolled to.
    if (hasRolls) {
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
      await page.waitForSelector("section:last-child dicewire-roll", { timeout: 120_000 });
    }
    await sleep(500);
    return ready;
  };
  // A trace slows the page down, so the time is taken without one.
  const ready = await visit();
  const events = await trace(page, visit, "disabled-by-default-devtools.timeline");
  await page.close();
  return { ...(ready && { "ready ms": ready }), ...costsIn(events, session.extensionId) };
}

/** What the browser needs for the page anyway, most of it for the first layout. */
async function longestTaskAlone(session, { body }) {
  session.server.pages.set(bestiaryAddress, bestiaryOf(body));
  const page = await session.newPage();
  const visit = () => page.goto(bestiaryAddress).then(() => sleep(1000));
  await visit();
  const events = await trace(page, visit, "disabled-by-default-devtools.timeline");
  await page.close();
  const { pid, tid } = events.findLast(({ name }) => name === "Layout");
  const tasks = events.filter((event) => event.name === "RunTask" && event.pid === pid && event.tid === tid);
  return {
    "longest task ms, turned off": tasks.reduce((most, { dur = 0 }) => Math.max(most, dur / 1000), 0),
  };
}

/** In turns, so that a slow minute of the machine's meets every page. */
async function measureEach(session, measure) {
  const loads = {};
  for (let round = 0; round < 5; round++)
    for (const [name, page] of Object.entries(pages)) (loads[name] ??= []).push(await measure(session, page));
  return loads;
}

function mediansOf(loads) {
  const median = (key) =>
    quantile(
      loads.map((load) => load[key]),
      0.5,
    );
  return Object.fromEntries(Object.keys(loads[0]).map((key) => [key, Number(median(key).toFixed(1))]));
}

export async function statBlockCosts() {
  const session = await new Session("chrome").start();
  const alone = await measureEach(session, longestTaskAlone);
  await (await turnOn(session, new URL(bestiaryAddress).host)).close();
  const loads = await measureEach(session, costsOfLoad);
  await session.stop();
  return Object.fromEntries(
    Object.entries(loads).map(([name, own]) => [name, { ...mediansOf(own), ...mediansOf(alone[name]) }]),
  );
}
