// A lone click and the poll that it asks for are stored in one write.
import { beforeEach, expect, test } from "vitest";
import { FakeBrowser, roll, settle } from "../support/fake-browser.js";

let browser;

beforeEach(async () => {
  browser = new FakeBrowser();
  await browser.click();
  await browser.deliver();
  browser.hasPort = () => true;
  browser.traffic.length = 0;
});

test("the command is written once, as handed over", async () => {
  const [id, { delivery }] = await Promise.all([browser.click(), settle().then(() => browser.poll())]);
  expect(delivery.text).toContain("1d20+2");
  expect(browser.traffic).toEqual(["queue:0"]);
  expect(browser.local["queue:0"]).toMatchObject({ id, state: "sending" });
  await settle();
  expect(await browser.states()).toEqual(["sending"]);
});

test("a click is not answered before it is stored, which happens by itself if no poll comes", async () => {
  let id;
  void browser.click().then((answered) => (id = answered));
  await settle();
  expect([id, browser.traffic]).toEqual([undefined, []]);
  await browser.pass(10);
  expect(browser.local["queue:0"]).toMatchObject({ id, state: "waiting" });
});

test("any other request ends the wait, and keeps its place before a later poll", async () => {
  const [id, { queue }, { delivery }] = await Promise.all([browser.click(), browser.popup(), browser.poll()]);
  expect(queue).toMatchObject([{ id, state: "waiting" }]);
  expect(delivery.text).toContain("1d20+2");
});

test("another game's poll gets nothing", async () => {
  await browser.popup("changeSettings", { campaign: "roll20:1001" });
  const [, { delivery }] = await Promise.all([browser.click(), browser.poll("1002")]);
  expect(delivery).toBeUndefined();
  expect(browser.local["queue:0"]).toMatchObject({ campaign: "roll20:1001", state: "waiting" });
});

test("a write that fails refuses the click, hands nothing over and spends nothing", async () => {
  await browser.popup("setEffect", { character: "Mira", site: "dmv", name: "Guidance", on: true });
  browser.writeError = new Error("QUOTA_BYTES quota exceeded");
  const [refusal, { delivery }] = await Promise.all([browser.click().catch(String), browser.poll()]);
  expect(refusal).toMatch(/storage for Dicewire is full/);
  expect(delivery).toBeUndefined();
  browser.writeError = undefined;
  expect(await browser.states()).toEqual([]);
  const [, next] = await Promise.all([browser.click(), browser.poll()]);
  expect(next.delivery.text).toContain("1d4");
});

test.each([false, true])("a worker that dies at the write (stored: %s) posts it once", async (afterWrite) => {
  browser.doom = { writes: 0, afterWrite };
  const [, { delivery }] = await Promise.all([browser.click(roll("1d20+7")), browser.poll()]);
  expect(delivery.text).toContain("1d20+7");
  await browser.ask("tabletop", "report", { token: delivery.token, state: "delivered" }, 1001);
  expect(await browser.deliver()).toBeUndefined();
  expect(await browser.states()).toEqual([]);
});

test("a click behind others does not wait", async () => {
  await Promise.all([browser.click(), browser.poll()]);
  await browser.click();
  expect(await browser.states()).toEqual(["sending", "waiting"]);
});
