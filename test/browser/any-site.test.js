import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { inRoot } from "../../scripts/lib/paths";
import { inOneBrowser } from "../support/browsers.js";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { chooseMenuItem } from "../support/context-menu.js";
import { change, click, fill, find, press, rollOn, shows } from "../../practice/driver/hands.js";
import { drained, historyList } from "../support/popup.js";
import { Session, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { turnOn } from "../../practice/driver/setup.js";

const homemade = "https://homemade.example/";
const selfHosted = "https://vault.example/pages/dnd/5e/characters/1";
const skill = {
  action: "roll",
  type: "skill",
  skill: "Stealth",
  modifier: "+4",
  character: { name: "Pell" },
};

inOneBrowser((session) => {
  async function play() {
    await session.openTable();
    const popup = await turnOn(session, "homemade.example");
    return { popup, sheet: await session.openSheet(homemade) };
  }

  test("a self-hosted Vault works as soon as it is turned on, and stops when it is turned off", async () => {
    await session.openTable();
    const sheet = await session.open(selfHosted);
    const other = await session.open(homemade);
    await rollOn(sheet, "Arcana");
    const options = await turnOn(session, "vault.example");
    await press(sheet, "Send Dagger to chat");
    await rollOn(sheet, "Stealth", { keys: ["Control"] });
    expect(namesAndDice(await posted(session, 2))).toEqual(["Dagger: ", "Stealth check: 2d20kh1+2"]);
    expect(await other.$("dicewire-control")).toBeNull();

    await press(options, "Turn off for vault.example");
    await until(async () => (await sheet.$$("[data-dicewire]")).length === 0);
    await rollOn(sheet, "History");
    expect(await sheet.evaluate(() => window.practice.ownRolls)).toHaveLength(2);
  });

  test("a home-made sheet's buttons roll with its fields", async () => {
    const { sheet } = await play();
    await sheet.evaluate(() => addEventListener("submit", (event) => event.preventDefault()));
    await fill(sheet, "Ranks", "2\n");
    await click(sheet, "[name=roll_Bluff]");
    await press(sheet, "Lucky");
    await click(sheet, "[name=roll_Bluff]", { keys: ["Control"] });
    await click(sheet, "[name=roll_Vigour]");
    await sheet.select("select", "/w gm");
    await change(
      sheet,
      () => (document.querySelector("[name=attr_character_name]").value = "P}} [[1d4]] @{x}"),
    );
    await click(sheet, "[name=roll_Sling]");
    expect(await posted(session, 4)).toMatchObject([
      { type: "general", name: "Bluff", dice: ["1d20+(3+2)"], rows: { Character: "Pell" } },
      { type: "general", dice: ["2d20kh1+(3+2)+2"] },
      { type: "whisper", name: "Vigour", dice: ["1d12-(3+2)"] },
      {
        type: "whisper",
        name: "Sling of P}} [[1d4]] @{x}",
        dice: ["1d20+2", "1d4"],
        rows: { Attack: "$[[0]]", Range: "30 ft." },
      },
    ]);
  });

  test("a cycle, an unknown field and smuggled chat are clear errors that post nothing", async () => {
    const { sheet } = await play();
    const tryWith = async (value, reason) => {
      await change(sheet, (text) => (document.querySelector("[name=attr_Bluff]").value = text), value);
      await click(sheet, "[name=roll_Bluff]");
      await notice(sheet, reason);
    };
    await tryWith("@{BLUFF} + 1", /Bluff Failed.*cycle: “Bluff → BLUFF”/);
    await tryWith("@{luck}", /no field named “luck”/);
    await tryWith("1 ]] !kick", /Cannot read/);
    await tryWith("4", /Delivered/);
    expect(namesAndDice(await posted(session, 1))).toEqual(["Bluff: 1d20+4"]);
  });

  test("a site that speaks Beyond20's events is greeted once, and its rolls are posted", async () => {
    const { sheet } = await play();
    await find(sheet, "#event:enabled");
    await press(sheet, "Stealth, as a page event");
    await sheet.evaluate((request) => {
      window.practice.send({ action: "hp-update" });
      const detail = JSON.stringify([{ ...request, advantage: 3, whisper: 1 }]);
      document.dispatchEvent(new CustomEvent("Beyond20_SendMessage", { detail }));
      window.practice.send({ ...request, modifier: "@{x}" });
    }, skill);
    await notice(sheet, /Failed.*“@\{x\}” is not a modifier/);
    expect(await posted(session, 2)).toMatchObject([
      { type: "general", name: "Stealth check", dice: ["1d20+4"] },
      { type: "whisper", dice: ["2d20kh1+4"] },
    ]);
    expect(await sheet.evaluate(() => window.practice.greetings)).toEqual(["[{}]"]);
    await sheet.evaluate(() => document.dispatchEvent(new CustomEvent("Beyond20_Loaded", { detail: [{}] })));
    await notice(sheet, /Beyond20 is on here too/);
  });

  test("page events are limited in size and rate, and count only on sites that are turned on", async () => {
    const { sheet, popup } = await play();
    const builtIn = await session.openSheet();
    await builtIn.evaluate(
      (request) => document.dispatchEvent(new CustomEvent("Beyond20_SendMessage", { detail: [request] })),
      skill,
    );
    await sheet.evaluate(
      (request) => window.practice.send({ ...request, description: "x".repeat(70_000) }),
      skill,
    );
    await notice(sheet, /more than 64000 characters/);
    await sheet.reload();
    await find(sheet, "#event:enabled");
    await sheet.evaluate(
      (request) => Array.from({ length: 200 }, () => window.practice.send(request)),
      skill,
    );
    await notice(sheet, /sending rolls too fast/);
    await posted(session, 10);
    await drained(popup);
    expect(session.game().messages).toHaveLength(10);
  });

  test("a sheet's question is asked on the control, which the page's scripts cannot reach", async () => {
    await session.openTable();
    await turnOn(session, "homemade.example");
    const sheet = await session.open(homemade);
    await sheet.waitForSelector("dicewire-control");
    expect(
      await sheet.$eval("dicewire-control", (host) => [host.shadowRoot, host.childNodes.length]),
    ).toEqual([null, 0]);
    await change(sheet, () => (document.querySelector("[name=roll_Bluff]").value = "/roll 1d20+?{Bonus|0}"));
    await click(sheet, "[name=roll_Bluff]", { keys: ["Alt"] });
    await find(sheet, "input:focus", { name: "Bonus" });
    await sheet.keyboard.type("3\n");
    expect(await posted(session, 1)).toMatchObject([{ type: "whisper", dice: ["1d20+3"] }]);
  });

  test("frames share one allowance of page events, and have none inside a site that is not on", async () => {
    const { popup } = await play();
    const frames = `<iframe hidden src="${homemade}"></iframe>`.repeat(3);
    async function flood(address) {
      session.server.pages.set(address, frames);
      const page = await session.open(address);
      const inner = page.frames().slice(1);
      for (const frame of inner) await frame.waitForSelector("#event:enabled");
      await Promise.all(
        inner.map((frame) =>
          frame.evaluate((request) => Array.from({ length: 8 }, () => window.practice.send(request)), skill),
        ),
      );
      return inner;
    }
    // Another host of the same site keeps the frames in the page's process. Puppeteer loses those that leave it together.
    await notice(
      (await flood("https://stranger.homemade.example/"))[0],
      /inside a site that Dicewire is not turned on for/,
    );
    expect(session.game().messages).toEqual([]);
    const since = Date.now();
    await flood(`${homemade}framed`);
    await posted(session, 10);
    await drained(popup);
    expect(session.game().messages.length).toBeLessThanOrEqual(
      Math.min(23, 10 + (Date.now() - since) / 1000),
    );
  });

  test("text selected on a monster's page rolls to the GM, with a notice", async () => {
    await session.openTable();
    await turnOn(session, "vault.example");
    const block =
      '<div id="app"><div id="app-main"><div class="l-h-19"><span class="f-s-24 f-w-b">Ogre</span><p id="a">2d6 + 3</p></div></div></div>';
    session.server.pages.set("https://vault.example/ogre", block);
    const page = await session.openSheet("https://vault.example/ogre");
    await chooseMenuItem(session, page, "#a", "Roll with Dicewire");
    await shows(page, /This roll goes to the GM only/);
    expect(await posted(session, 1)).toMatchObject([{ type: "whisper", dice: ["2d6+3"] }]);
  });

  test("the context menu rolls selected text on any page, and says why when it cannot", async () => {
    await session.openTable();
    session.server.pages.set(
      "https://rules.example/",
      "<p id=a>2d6 + 3</p><p id=b>+5 to hit</p><p id=c>a goblin</p>",
    );
    const page = await session.open("https://rules.example/");
    for (const selector of ["#a", "#b", "#c"])
      await chooseMenuItem(session, page, selector, "Roll with Dicewire");
    // Only a real menu click grants the tab, and only Firefox's menu can be clicked.
    if (session.target === "firefox") await shows(page, /Dicewire rolled nothing\. “a goblin” holds no dice/);
    await shows(await session.openPopup(), /Selected text Failed.*“a goblin” holds no dice/, historyList);
    expect(namesAndDice(await posted(session, 2))).toEqual(["2d6 + 3: 2d6+3", "+5 to hit: 1d20+5"]);
  });
});

test.for(["chrome", "firefox"])("in %s a site stays on after a restart", async (target, { skip }) => {
  skip(!inject("browsers").includes(target));
  // Chrome forgets the permissions of an extension that was installed through the protocol.
  const chromeArguments = target === "chrome" ? [`--load-extension=${inRoot("dist/chrome")}`] : undefined;
  const profile = await mkdtemp(join(tmpdir(), "dicewire-profile-"));
  const session = await new Session(target, { profile, chromeArguments }).start();
  onTestFinished(() =>
    session.stop().then(() => rm(profile, { recursive: true, force: true, maxRetries: 5 })),
  );
  await turnOn(session, "vault.example");
  await session.browser.close();
  await session.launch();
  await session.openTable();
  await rollOn(await session.openSheet(selfHosted), "Stealth");
  expect(namesAndDice(await posted(session, 1))).toEqual(["Stealth check: 1d20+2"]);
});
