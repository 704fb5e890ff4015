// @vitest-environment happy-dom
// The game tab's deadlines, on a clock that the test moves.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Roll20Adapter } from "../../content-scripts/tabletops/roll20/adapter";
import { GameTab } from "../../content-scripts/tabletops/shared/game-tab";
import "../../content-scripts/tabletops/roll20/page/index";
import { FakeBrowser } from "../support/fake-browser.js";
import { link } from "../support/stand-ins.js";

let browser, life, sent;
const settle = () => vi.advanceTimersByTimeAsync(0);

/** Time passes, and no timer fires, as in a frozen or throttled tab. */
function sleepFor(milliseconds) {
  vi.setSystemTime((browser.now += milliseconds));
}

beforeEach(async () => {
  browser = new FakeBrowser();
  vi.useFakeTimers({ now: browser.now });
  link.ask = (type, body) => browser.ask("tabletop", type, body, 7);
  sessionStorage.clear();
  window.campaign_id = 1001;
  document.body.innerHTML = `<div id="textchat"><div class="content"><div class="message system">Hi</div></div></div>
    <div id="textchat-input"><textarea></textarea><select id="speakingas"><option value="player|me">Ash</option></select>
    <button class="btn">Send</button></div>`;
  sent = [];
  const box = document.querySelector("textarea");
  document.querySelector("button").onclick = () => {
    sent.push(box.value);
    box.value = "";
  };
  new GameTab((life = new AbortController()), (courier) => new Roll20Adapter(courier)).start();
  await settle();
});

afterEach(() => {
  life.abort();
  vi.useRealTimers();
});

test("a tab that wakes with a command past its deadline does not press Send", async () => {
  const { ask } = link;
  link.ask = async (type, body) => {
    const reply = await ask(type, body);
    if (reply?.delivery) {
      // Frozen with the answer on its way. Meanwhile the user gives the roll up.
      sleepFor(10_000);
      await browser.popup("discard", { ids: [(await browser.popup()).queue[0].id] });
    }
    return reply;
  };
  await browser.click();
  link.nudge();
  await settle();
  expect((await browser.popup()).history.map(({ state }) => state)).toEqual(["discarded"]);
  expect(sent).toEqual([]);
});

test("a nudge ends a wait for an echo whose timer is late, so that the next roll goes", async () => {
  await browser.click();
  link.nudge();
  await settle();
  expect(await browser.states()).toEqual(["sending"]);
  sleepFor(6000);
  await browser.click();
  link.nudge();
  await settle();
  expect(await browser.states()).toEqual(["unconfirmed", "sending"]);
  expect(sent).toHaveLength(2);
});
