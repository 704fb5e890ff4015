// Rolls that stall or stray, and what the user is told.
import { expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { FakeBrowser, roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const report = (browser, { token }, more) => browser.ask("tabletop", "report", { token, ...more }, 1001);
const queueOf = async (browser) => (await browser.popup()).queue;

test("dice that wait to be thrown have no deadline and no resend, until they are thrown or their tab is gone", async () => {
  const browser = new FakeBrowser();
  const id = await browser.click();
  const { delivery } = await browser.poll();
  await report(browser, delivery, { state: "sending", awaits: "throw" });
  await browser.pass(600_000);
  await browser.popup("send", { id });
  expect(await queueOf(browser)).toMatchObject([
    { state: "sending", reason: "Throw the dice in the Roll20 tab." },
  ]);
  await report(browser, delivery, { state: "sending" });
  await browser.pass(5000);
  expect(await queueOf(browser)).toMatchObject([{ state: "unconfirmed" }]);

  await report(browser, delivery, { state: "sending", awaits: "throw" });
  browser.worker.relay.tabClosed(1001);
  expect(await queueOf(browser)).toMatchObject([{ state: "unconfirmed" }]);
});

test("a game that does not come for its roll is called asleep, with the badge, before the worker sleeps too", async () => {
  const browser = new FakeBrowser();
  await browser.poll();
  await browser.click();
  await browser.pass(1000);
  expect([browser.badge, (await queueOf(browser))[0].reason]).toEqual(["", "Next in line."]);
  await browser.pass(2100);
  expect(browser.badge).toBe("1");
  expect((await queueOf(browser))[0].reason).toMatch(/does not answer.*sleep/);
  await browser.deliver();
  await browser.pass(100);
  expect(browser.badge).toBe("");
});

test("templates that came out empty are tried again at the next load, and the user's choice stays", async () => {
  const browser = new FakeBrowser();
  await browser.poll();
  await browser.popup("setCampaignStyle", { id: "roll20:1001", style: "fifthEdition" });
  const id = await browser.click();
  expect(await browser.deliver({ state: "empty" })).toContain("template:simple");
  await browser.popup("send", { id });
  expect(await browser.deliver()).toContain("template:default");
  await browser.click();
  expect(await browser.deliver({}, { page: "reloaded" })).toContain("template:simple");
});

const rollForAll = (browser, rolls) =>
  browser.ask("sheet", "postMany", {
    id: randomId(),
    rolls,
    want: { card: "group", label: "Stealth check" },
    hidden: false,
  });

test("namesakes with equal bonuses both roll, and a roll that one sheet shows twice rolls once", async () => {
  const play = new Play();
  await rollForAll(
    play,
    [0, 0, 1].map((place) => roll("1d20+2", { character: "Guard", place })),
  );
  expect(Object.keys((await play.next()).rows)).toEqual(["Guard", "Guard (2)"]);
});

test("a held party roll can still go to its own campaign", async () => {
  const browser = new FakeBrowser();
  await browser.popup("changeSettings", { campaign: "roll20:1001" });
  await browser.popup("tieCharacter", { character: "Mira", campaign: "roll20:1002" });
  await rollForAll(browser, [roll()]);
  await browser.pass(121_000);
  await browser.popup("send", { id: (await queueOf(browser))[0].id, stays: true });
  expect(await browser.deliver()).toBeUndefined();
  expect((await browser.poll("1002")).delivery.text).toContain("whole party");
});
