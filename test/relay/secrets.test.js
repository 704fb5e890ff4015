import { describe, expect, test } from "vitest";
import { parseDice } from "../../src/dice/parse";
import { assertButtonsPrivate, assertPrivate } from "../../src/tabletops/roll20/secrecy";
import { card } from "../../src/actions/rolls";
import { randomId } from "../../src/base/text";
import { FakeBrowser, roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const notes = "@{Mira Thornwood|notes}";
const plan = "%{Mira Thornwood|Plan}";
const typesOf = (messages) => messages.flatMap(({ all }) => all.map(({ type }) => type));

async function under(audience) {
  const play = new Play();
  await play.popup("changeSettings", { audience });
  return play;
}

describe("a value of several lines stays inside its whisper", () => {
  test.each([
    ["everyone", `/w gm ${notes}`],
    ["everyone", `/w Cole see ${notes} and ${notes}`],
    ["everyone", `/w gm &{template:default} {{Notes=${notes}}}`],
    ["everyone", `!w --Cole --${notes}`],
    ["everyone", `!w --Cole --${notes} --Title`],
    ["gm", notes],
    ["gm", `/em reads ${notes}`],
    ["gm", `/desc ${notes}`],
  ])("for %s: %s", async (audience, line) => {
    const play = await under(audience);
    await play.type(line);
    const messages = await play.drain();
    expect(typesOf(messages)).toEqual(["whisper"]);
    expect(messages[0].element.textContent).toMatch(/Owes money\.\s+Is the spy\./);
    expect(messages[0].element.textContent).not.toContain("{");
  });

  test("a hidden roll with a reference is whispered, with the same total", async () => {
    const play = new Play();
    await play.type("/gr 1d20 + @{Mira Thornwood|hp}");
    const [message] = await play.drain(3);
    expect([message.type, message.target, message.element.textContent]).toEqual(["whisper", "GM", "30"]);
  });

  test("a macro of the game's is not run in a whisper", async () => {
    const play = new Play();
    await play.type("/w gm see #plan");
    expect(await play.drain()).toMatchObject([{ all: [{ type: "whisper" }], text: "see #plan" }]);
  });

  test.each([
    ["everyone", `/w gm ${plan}`, /ability “%\{Mira Thornwood\|Plan\}” may post several lines/],
    ["everyone", `/w gm &{template:default} {{a=${plan}}}`, /ability/],
    ["everyone", `/w gm &{template:default} {{a=b}} ${notes}`, /may hold several lines/],
    ["everyone", `/w ${notes} hello`, /may hold several lines/],
    ["everyone", `/sr 1d20+${notes}`, /may hold several lines/],
    ["everyone", `hello\n/w gm ${plan}`, /ability/],
    ["gm", `!tool ${notes}`, /may hold several lines/],
    ["gm", "/fx burst-fire", /cannot be kept from the table/],
  ])("for %s, %s is refused in the preview and when sent", async (audience, line, reason) => {
    const play = await under(audience);
    await expect(play.popup("previewTyped", { line, answers: [] })).rejects.toThrow(reason);
    await expect(play.type(line)).rejects.toThrow(reason);
    expect(await play.drain()).toEqual([]);
  });
});

describe("the last check on the final text", () => {
  test.each(["/w gm a\nb", "a", "/w gm {{a}}\nb", "/gmroll 1d4\n/roll 1d4", "/w gm a #macro"])(
    "refuses %j",
    (text) => expect(() => assertPrivate(text)).toThrow(),
  );

  test("refuses a public button on a hidden card", () => {
    expect(() => assertButtonsPrivate("/w gm [Go](!/&#13;&#47;w gm a)")).not.toThrow();
    expect(() => assertButtonsPrivate("/w gm [Go](!/&#13;a)")).toThrow(/seen by everyone/);
  });

  test("stops a command that is already in the queue", async () => {
    const browser = new FakeBrowser();
    await browser.popup("sendTyped", { id: randomId(), line: "/w gm hello", answers: [] });
    // As the first release stored it.
    const { text, ...line } = browser.local["queue:0"].action;
    browser.local["queue:0"].action = { ...line, parts: [{ text }, { reference: plan }] };
    browser.local.format = 1;
    browser.restartWorker();
    expect(await browser.deliver()).toBeUndefined();
    expect((await browser.popup()).history[0]).toMatchObject({
      state: "failed",
      reason: expect.stringMatching(/ability/),
    });
  });
});

test("an answer typed on a page is text or dice, and a choice is the author's", async () => {
  const play = new Play();
  await play.popup("saveMacro", { macro: { name: "unpinned", lines: "the vault code" } });
  await play.popup("saveMacro", {
    macro: { name: "inner", arguments: "what", lines: "?{Pick|One,$what|Two,2}" },
  });
  await play.popup("saveMacro", {
    macro: { name: "Ask", pinned: true, lines: "?{Say}\n/r 1d20+?{Bonus|0}\ninner ?{Say}" },
  });
  for (const typed of ["@{Mira Thornwood|hp}", "unpinned", "/w Cole [[1d4]] **a**", "#m", "?{x}"]) {
    const answers = [
      ["Say", typed],
      ["Bonus", "1d4+2"],
      ["Pick", "?{Say}"],
    ];
    await play.ask("sheet", "runPinned", {
      id: randomId(),
      name: "Ask",
      character: "",
      hidden: false,
      answers,
    });
    const [said, rolled, passedOn] = await play.drain();
    for (const { type, element } of [said, passedOn])
      expect([type, element.textContent]).toEqual(["general", typed]);
    expect(rolled.dice).toEqual(["1d20+1d4+2"]);
  }
});

test("selected text and a pinned macro on a monster's page go to the GM", async () => {
  const play = new Play();
  await play.popup("saveMacro", { macro: { name: "Roar", pinned: true, lines: "/em roars" } });
  expect(await play.popup("rollSelection", { id: randomId(), text: "2d6", monster: true })).toMatchObject({
    hidden: true,
  });
  await play.ask("sheet", "runPinned", {
    id: randomId(),
    name: "Roar",
    character: "Ogre",
    monster: true,
    hidden: false,
    answers: [],
  });
  expect(typesOf(await play.drain())).toEqual(["whisper", "whisper"]);
});

describe("page events", () => {
  const send = (browser, more, sender) =>
    browser.tryOnce(
      "sheet",
      "pageEvent",
      {
        id: randomId(),
        hidden: false,
        request: JSON.stringify({ action: "roll", type: "death-save", character: { name: "Pell" }, ...more }),
      },
      sender,
    );

  test("are counted by site, whichever frame or tab sends them", async () => {
    const browser = new FakeBrowser();
    const passed = async (count, site) => {
      const answers = await Promise.all(
        Array.from({ length: count }, (_, tab) => send(browser, {}, { tab, site })),
      );
      return answers.filter(({ ok }) => ok).length;
    };
    expect([await passed(50, "a"), await passed(3, "b")]).toEqual([10, 3]);
    await browser.pass(2000);
    expect(await passed(5, "a")).toBe(2);
  });

  test("are refused from a frame in a page that is not turned on", async () => {
    expect(await send(new FakeBrowser(), {}, { inStrangersPage: true })).toMatchObject({
      ok: false,
      reason: expect.stringMatching(/not turned on/),
    });
  });

  test("cannot flood a plain-text chat with lines", async () => {
    const browser = new FakeBrowser();
    await browser.popup("changeSettings", { style: "plain" });
    const answer = await send(browser, { type: "trait", name: "Flood", description: "a\n".repeat(6000) });
    expect(answer.reason).toMatch(/more than 100 lines/);
  });

  test.each([
    [undefined, 1],
    [true, 2],
  ])("set off a trigger only if it allows them (%s)", async (pageEvents, count) => {
    const play = new Play();
    await play.popup("saveMacro", { macro: { name: "react", lines: "hello" } });
    await play.popup("saveTrigger", { trigger: { name: "T", macro: "react", pageEvents } });
    await send(play);
    expect(await play.drain()).toHaveLength(count);
  });

  test("with the name hidden still go to the character's campaign", async () => {
    const browser = new FakeBrowser();
    await browser.popup("changeSettings", { campaign: "roll20:1001" });
    await browser.popup("tieCharacter", { character: "Pell", campaign: "roll20:1002" });
    await send(browser, { whisper: 3 });
    expect(await browser.deliver()).toBeUndefined();
    const { delivery } = await browser.poll("1002", { speakers: ["Pell"] });
    expect([delivery.text.includes("Pell"), delivery.speaker]).toEqual([false, null]);
  });
});

describe("a game that is open under two accounts", () => {
  const accounts = {
    gm: { tab: 1, player: "Ash (GM)", speakers: ["Mira"] },
    screen: { tab: 2, player: "Table", speakers: [] },
  };
  async function poll(browser, account) {
    const { tab, ...rest } = accounts[account];
    const body = {
      page: `page000${tab}`,
      game: { id: "1", name: "Keep" },
      ready: true,
      features: [],
    };
    const { delivery } = await browser.ask(
      "tabletop",
      "poll",
      { ...body, ...rest, account, ledger: { key: "k", pressed: null } },
      tab,
    );
    if (delivery) await browser.ask("tabletop", "report", { token: delivery.token, state: "delivered" }, tab);
    return delivery;
  }

  async function shared() {
    const browser = new FakeBrowser();
    for (const account of ["gm", "screen"]) await poll(browser, account);
    return browser;
  }

  test("a secret waits for the user's choice, and then goes through that account alone", async () => {
    const browser = await shared();
    await browser.click(roll(), true);
    expect([await poll(browser, "screen"), await poll(browser, "gm")]).toEqual([undefined, undefined]);
    expect(await browser.popup()).toMatchObject({
      queue: [{ reason: expect.stringMatching(/more than one account/) }],
      campaigns: [{ needsAccount: true }],
    });
    await browser.popup("chooseAccount", { campaign: "roll20:1", key: "gm" });
    expect(await poll(browser, "screen")).toBeUndefined();
    expect((await poll(browser, "gm")).text).toMatch(/^\/w gm /);

    browser.worker.relay.tabClosed(1);
    await browser.click(roll(), true);
    expect(await poll(browser, "screen")).toBeUndefined();
  });

  test("a public roll is written for the tab that polled", async () => {
    const browser = await shared();
    await browser.click(card("Mira", "Wave", ""));
    expect((await poll(browser, "screen")).speaker).toBeNull();
  });
});

test("every button of a hidden card is hidden, the other dice too", async () => {
  const play = new Play();
  const rolls = [{ dice: parseDice("1d6") }];
  await play.click(
    roll("1d20", {
      kind: "attack",
      note: "one\ntwo.png",
      damage: rolls,
      otherDamage: [{ caption: "Two hands", rolls }],
    }),
    true,
  );
  const links = [...(await play.next(5)).element.querySelectorAll("a")];
  expect(links.flatMap((link) => play.press(link)).map(({ type }) => type)).toEqual(Array(4).fill("whisper"));
});
