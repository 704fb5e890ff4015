import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { pageSize } from "../../background/storage/history-ring";
import { parseDice } from "../../src/dice/parse";
import { limits } from "../../src/base/limits";
import { card } from "../../src/actions/rolls";
import { FakeBrowser, roll } from "../support/fake-browser.js";

const formatOne = JSON.parse(readFileSync(new URL("../samples/storage-format-1.json", import.meta.url)));

describe("time", () => {
  test("a waiting roll is held after two minutes, and posted only when the user says so", async () => {
    const browser = new FakeBrowser();
    const id = await browser.click();
    await browser.pass(119_000);
    expect(await browser.states()).toEqual(["waiting"]);
    await browser.pass(1000);
    expect(await browser.states()).toEqual(["held"]);
    expect(await browser.deliver()).toBeUndefined();
    await browser.popup("send", { id });
    expect(await browser.deliver()).toContain("Stealth check");
  });

  test("a missing echo holds the next roll for five seconds and no longer", async () => {
    const browser = new FakeBrowser();
    await browser.click();
    await browser.click();
    await browser.poll();
    const otherTab = async () =>
      (await browser.poll("1001", { ledger: { key: "other", pressed: null } })).delivery;
    await browser.pass(4999);
    expect(await otherTab()).toBeUndefined();
    await browser.pass(1);
    expect(await otherTab()).toBeDefined();
    expect(await browser.states()).toEqual(["unconfirmed", "sending"]);
  });

  test("a reload of any length between hand-over and press loses nothing", async () => {
    const browser = new FakeBrowser();
    await browser.click();
    const { delivery } = await browser.poll();
    await browser.pass(30_000);
    expect((await browser.poll("1001", { page: "reloaded" })).delivery.text).toBe(delivery.text);
  });

  test("a roll that waits for a choice goes on waiting when one of the two games reloads or closes", async () => {
    const browser = new FakeBrowser();
    await browser.poll("1001");
    await browser.poll("1002");
    await browser.click();
    await browser.ask("tabletop", "leave", { page: "page01002", ledger: { key: "k", pressed: null } }, 1002);
    expect(await browser.deliver()).toBeUndefined();
    browser.worker.relay.tabClosed(1002);
    expect(await browser.deliver()).toBeUndefined();
    expect(await browser.popup()).toMatchObject({
      mustChoose: true,
      queue: [{ reason: expect.stringMatching(/^Choose/) }],
    });
    await browser.popup("changeSettings", { campaign: "roll20:1001" });
    expect(await browser.deliver()).toContain("Stealth check");
  });
});

describe("storage", () => {
  // This sample is what users have on disk. Never edit it; a new format gets a sample of its own.
  test("format 1 opens whole", async () => {
    const browser = new FakeBrowser(formatOne);
    expect(await browser.popup()).toMatchObject({
      settings: { ...formatOne.settings, campaign: "roll20:1001" },
      campaigns: formatOne.campaigns.map(({ id, name }) => ({ id: `roll20:${id}`, name })),
      characters: [
        { shownAs: "Mira Thornwood", campaign: null },
        { shownAs: "Dorn", campaign: "roll20:1002" },
      ],
      queue: [
        { label: "Stealth check", state: "unconfirmed", hidden: true, campaignName: "The Sunken Keep" },
        { label: "Rage", state: "held", hidden: false, campaignName: "Ashes of Varn" },
      ],
      history: [
        { label: "Initiative", state: "delivered" },
        { label: "Maul damage", state: "failed" },
      ],
      damaged: [],
    });
    expect(await browser.popup("chatText", { id: formatOne["queue:2"].id })).toMatch(
      /^\/w gm .*\n\/gmroll 2d20kh1-1$/,
    );
  });

  test.each(Object.keys(formatOne))(
    "a corrupt %s is set aside and reported, and the rest survives",
    async (key) => {
      const browser = new FakeBrowser({ ...formatOne, [key]: "garbage" });
      const { damaged, queue, history } = await browser.popup();
      const stored = key === "characters" ? "creatures" : key;
      expect(damaged).toEqual([stored]);
      expect(Object.entries(browser.local)).toContainEqual([
        expect.stringContaining(`unreadable:${stored}`),
        "garbage",
      ]);
      expect(queue.length + history.length).toBe(key === "history:0" ? 2 : formatOne[key]?.id ? 3 : 4);
    },
  );

  test("corrupt data stays where it is when there is no room to set it aside", async () => {
    const browser = new FakeBrowser({ ...formatOne, settings: "garbage" });
    browser.writeError = new Error("QUOTA_BYTES quota exceeded");
    await expect(browser.click()).rejects.toThrow(/storage for Dicewire is full/);
    expect(browser.local.settings).toBe("garbage");
  });

  test("history is bounded, and a click on a cold worker touches none of it", async () => {
    const browser = new FakeBrowser();
    for (let count = 0; count < limits.historyEntries + 105; count++) {
      await browser.click(roll("1d20", { label: `Roll ${count}` }));
      await browser.deliver();
    }
    const stored = Object.entries(browser.local).flatMap(([key, page]) =>
      key.startsWith("history:") ? page : [],
    );
    expect(stored.length).toBeGreaterThanOrEqual(limits.historyEntries);
    expect(stored.length).toBeLessThanOrEqual(limits.historyEntries + pageSize);
    expect((await browser.popup()).history[0].label).toBe(`Roll ${limits.historyEntries + 104}`);
    browser.restartWorker();
    browser.traffic.length = 0;
    await browser.click();
    await browser.poll();
    expect(browser.traffic.filter((key) => key.startsWith("history:"))).toEqual([]);
  });

  test("a click repeated after its roll was delivered is not queued again", async () => {
    const browser = new FakeBrowser();
    const id = await browser.click();
    await browser.deliver();
    browser.restartWorker();
    await browser.tryOnce("sheet", "submit", { id, action: roll(), hidden: false }, { repeat: true });
    expect(await browser.states()).toEqual([]);
  });
});

describe("the queue's keys", () => {
  test("a lone roll writes one key to be queued and one to be handed over", async () => {
    const browser = new FakeBrowser();
    await browser.click();
    await browser.deliver();
    browser.restartWorker();
    await browser.poll();
    browser.traffic.length = 0;
    await browser.click();
    await browser.poll();
    expect(browser.traffic).toEqual(["queue:0", "queue:0"]);
  });

  test.each([0, 1, 2, 3])("every roll is found after a restart, when %i of three have gone", async (gone) => {
    const browser = new FakeBrowser();
    const ids = [await browser.click(), await browser.click(), await browser.click()];
    await browser.popup("discard", { ids: ids.splice(0, gone) });
    for (let count = 0; count < 4; count++) {
      if (count % 2) browser.restartWorker();
      ids.push(await browser.click());
    }
    browser.restartWorker();
    expect((await browser.popup()).queue.map(({ id }) => id)).toEqual(ids);
  });
});

describe("limits", () => {
  test("a full queue refuses the next click, and a write touches one command however long it is", async () => {
    const browser = new FakeBrowser();
    for (let count = 1; count < limits.queuedCommands; count++) await browser.click();
    browser.traffic.length = 0;
    await browser.click();
    expect(browser.traffic).toEqual(["queue:999", "queueSlots"]);
    await expect(browser.click()).rejects.toThrow("The queue is full (1000 commands)");
    expect(await browser.states()).toHaveLength(1000);
  });

  test("text is taken up to its limit", async () => {
    const browser = new FakeBrowser();
    await browser.click(card("Mira", "Wish", "x".repeat(12_000)));
    await expect(browser.click(card("Mira", "Wish", "x".repeat(12_001)))).rejects.toThrow(
      "The text is longer than 12,000 characters.",
    );
    await expect(browser.click(card("x".repeat(201), "Wish", ""))).rejects.toThrow(
      "A name is longer than 200 characters.",
    );
  });

  test.each([
    ["999d9999999", "1000d6", /at most 999 dice/],
    ["1d9999999", "1d10000000", /at most 9,999,999 sides/],
    [`${"(".repeat(10)}1${")".repeat(10)}`, `${"(".repeat(11)}1${")".repeat(11)}`, /more than 10 levels/],
    [`${"1+".repeat(249)}11`, `${"1+".repeat(250)}1`, /500 characters; this one has 501/],
  ])("a formula at a limit is queued and one past it is refused (%#)", async (most, tooMuch, reason) => {
    await new FakeBrowser().click(roll(most));
    expect(() => parseDice(tooMuch)).toThrow(reason);
  });

  test("the relay checks dice itself, whatever a page's script sends", async () => {
    const rolls = [{ dice: { type: "pool", count: 5000, sides: 6, modifiers: [] } }];
    await expect(new FakeBrowser().click(roll("1", { rolls }))).rejects.toThrow(/at most 999 dice/);
  });
});
