// Foundry, Discord and MapTool, set up and played as a user would. The unit tests have their many cases.
import { expect, test } from "vitest";
import { webhookAddress } from "../../practice/discord/site.js";
import { bestiaryAddress } from "../../practice/bestiary/site.js";
import { posted } from "../../practice/driver/chat.js";
import { change, click, fill, press, rollOn, shows, textOf } from "../../practice/driver/hands.js";
import { beyond, notice } from "../../practice/driver/session.js";
import {
  addChannel,
  openFoundry,
  setUpDiscord,
  setUpFoundry,
  setUpMapTool,
  turnOn,
} from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { violations } from "../support/accessibility.js";
import { inEachBrowser } from "../support/browsers.js";
import { contentWorld } from "../support/faults.js";
import { askRelay, drained, historyList, queueList } from "../support/popup.js";

inEachBrowser((session) => {
  test("a click on each practice sheet reaches both practice tables", async () => {
    const { options } = await setUpFoundry(session);
    await session.openTable();
    for (const host of ["homemade.example", "bestiary.example"]) await turnOn(session, host, () => options);
    const buttons = [
      [await session.openSheet(), ".roll-button", { near: "Stealth" }],
      [await session.openSheet(`${beyond}/characters/1`), ".integrated-dice__container", { near: "Stealth" }],
      [await session.openSheet("https://homemade.example/"), "[name=roll_Bluff]"],
      [await session.open(bestiaryAddress), "dicewire-roll", { name: "+7, Bite attack" }],
    ];
    const { campaigns } = (await askRelay(options, "popupView")).value;
    expect(campaigns).toHaveLength(2);
    for (const { id } of campaigns) {
      await askRelay(options, "changeSettings", { campaign: id });
      for (const button of buttons) await click(...button);
      await until(
        () => (id.startsWith("roll20") ? session.game() : session.server.foundry).messages.length === 4,
      );
    }
    const inRoll20 = (await posted(session, 4)).map(({ dice }) => dice[0].replace(/\s|\[.*?\]/g, ""));
    expect(inRoll20[3]).toBe("1d20+7");
    expect(
      session.server.foundry.messages.map(({ rolls }) => rolls[0].formula.replace(/\s|\[.*?\]/g, "")),
    ).toEqual(inRoll20);
  });
  test("Foundry is recognised once and for good, takes each roll once through a reload, and can be turned off", async () => {
    const { table, options } = await setUpFoundry(session, {
      generation: session.target === "chrome" ? 12 : 14,
    });
    const { messages, mishaps, announcements } = session.server.foundry;
    if (session.target === "chrome") expect(await violations(options)).toEqual([]);
    await change(table, () => window.practice.loadedDice.push(20));
    const sheet = await session.openSheet();
    await rollOn(sheet, "Dagger", { name: "1d20" });
    await notice(sheet, /Dagger attack Delivered to The Sunken Keep25 critical hit/);
    // dnd5e 6 colours only a typed message, and that would have no Damage button.
    await shows(table, /25/, session.target === "chrome" ? ".dice-total.critical" : ".dice-total");

    mishaps.push("loseAnswer");
    await rollOn(sheet, "Dagger", { name: "1d4", keys: ["Alt"] });
    await until(() => messages.length === 2);
    await table.close();
    await rollOn(sheet, "Stealth");
    await openFoundry(session, "http://foundry.example:30000/game?from=join");
    const popup = await session.openPopup();
    await drained(popup);
    expect(announcements.map(({ rolls: [{ formula }], whisper }) => [formula, whisper.length])).toEqual([
      ["1d20+5", 0],
      ["2d4+2", 1],
      ["1d20+2", 0],
    ]);

    await press(options, "Turn off for foundry.example");
    await shows(popup, /The Sunken Keep closed/);
  });

  test("a Discord channel is added, shows no address, and gets public and hidden rolls apart", async () => {
    const options = await setUpDiscord(session, {
      "Webhook address": webhookAddress(11),
      "Second webhook": webhookAddress(12),
    });
    await shows(options, /Friday table Hidden rolls go to “GM screen”/);
    expect(
      await options.evaluate(
        () => document.body.innerHTML + [...document.querySelectorAll("input")].map(({ value }) => value),
      ),
    ).not.toContain("secret-Token");
    await addChannel(options, { "Webhook address": webhookAddress(99) });
    await shows(options, /not added. The webhook was deleted/);
    if (session.target === "chrome") expect(await violations(options)).toEqual([]);

    const { messages, mishaps } = session.server.discord;
    mishaps.push(() => ({ status: 429, body: { retry_after: 0.2 } }));
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth");
    await rollOn(sheet, "Perception", { keys: ["Alt"] });
    const shown = await notice(sheet, /Perception check Delivered to Friday table · GM only\d+/);
    expect(messages.map(({ channel, embeds }) => [channel, embeds[0].title])).toEqual([
      ["901", "Stealth check"],
      ["902", "Perception check"],
    ]);
    expect(shown).toContain(`GM only${/\d+/.exec(messages[1].embeds[0].description)}`);
  });

  test("a click for MapTool is copied, and where the browser refuses, the queue has a Copy button", async () => {
    const options = await setUpMapTool(session);
    const pasted = async () => {
      await fill(options, "Campaign name", "");
      await options.keyboard.down("Control");
      await options.keyboard.press("v");
      await options.keyboard.up("Control");
      return until(() => options.evaluate(() => document.activeElement.value));
    };
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth", { keys: ["Alt"] });
    await notice(sheet, /Stealth check Copied for MapTool · GM only/);
    expect(await pasted()).toBe("/rollgm 1d20+2 // Mira Thornwood: Stealth check");

    const popup = await session.openPopup();
    await fill(popup, "Command", "!w --GM|Cole --Run\n");
    await shows(popup, /Whisper to GM Copied/, historyList);
    expect(await pasted()).toBe("/gm Run");
    await press(popup, "Copy", { near: "Whisper to Cole" });
    await shows(popup, /Whisper to Cole Copied/, historyList);
    expect([await pasted(), await textOf(popup, queueList)]).toEqual(['/w "Cole" Run', ""]);

    if (session.target !== "chrome") return;
    await (
      await contentWorld(sheet)
    )(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("No"))));
    await rollOn(sheet, "Perception");
    await notice(sheet, /Perception check WaitingNot copied yet. Press Copy/);
    await press(popup, "Copy", { near: "Perception" });
    await notice(sheet, /Perception check Copied/);
    expect(await pasted()).toMatch(/^\/roll 1d20/);
  });
});
