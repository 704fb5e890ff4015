import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { posted } from "../../practice/driver/chat.js";
import { press, rollOn, shows } from "../../practice/driver/hands.js";
import { notice, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

inOneBrowser((session) => {
  test("a game at /editor, with no slash, gets rolls; the sheet pop-out window does not", async () => {
    await session.openTable(1002, { path: "/editor/popout" });
    await session.openTable(1001, { path: "/editor?x=1" });
    await rollOn(await session.openSheet(), "Stealth");
    expect(await posted(session, 1)).toMatchObject([{ name: "Stealth check" }]);
  });

  test("plain text uses /em and /roll, or /w gm and /gmroll", async () => {
    await session.openTable();
    await press(await session.openOptions("settings"), "Plain text");
    const sheet = await session.openSheet(`${vault}/parties`);
    await rollOn(sheet, "Initiative");
    await rollOn(sheet, "Stealth", { keys: ["Alt"] });
    await rollOn(sheet, "Athletics", { index: 1, keys: ["Control"] });
    await posted(session, 6);
    expect(session.game().sends).toEqual([
      "/em rolls Initiative\n/roll 1d20+2 &{tracker}",
      "/w gm Mira Thornwood rolls Stealth check\n/gmroll 1d20+2",
      "/em : Dorn &#34;Anvil&#34; O'Keefe rolls Athletics check &#40;advantage&#41;\n/roll 2d20kh1+5",
    ]);
    await notice(sheet, /^Athletics check Delivered/);
  });

  test("speaks as the character even when the dice come late, and restores draft, speaker and focus", async () => {
    const table = await session.openTable(1001, { diceDelay: 150 });
    await table.evaluate(() => {
      document.querySelector("#speakingas").selectedIndex = 2;
      document.querySelector("#speakingas").onchange = () => (window.saved = true);
      Object.assign(document.querySelector("textarea"), { value: "half a thought" }).setSelectionRange(2, 6);
      document.querySelector("#pop-out").focus();
    });
    const sheet = await session.openSheet(`${vault}/parties`);
    await rollOn(sheet, "Stealth", { keys: ["Alt"] });
    await rollOn(sheet, "Athletics", { index: 1 });
    expect((await posted(session, 2)).map(({ who }) => who)).toEqual(["Mira Thornwood", "Ash Calder"]);
    await notice(sheet, /Athletics check Delivered/);
    const after = await table.evaluate(() => {
      const { value, selectionStart, selectionEnd } = document.querySelector("textarea");
      const speaker = document.querySelector("#speakingas").selectedOptions[0].text;
      return [value, selectionStart, selectionEnd, speaker, document.activeElement.id, !!window.saved];
    });
    expect(after).toEqual(["half a thought", 2, 6, "Old Tom", "pop-out", false]);
  });

  for (const style of ["Cards", "Plain text"]) {
    test(`${style}: another player's equal roll is not our echo`, async () => {
      const table = await session.openTable(1001, { dropEcho: true });
      await press(await session.openOptions("settings"), style);
      const popup = await session.openPopup();
      const sheet = await session.openSheet();
      await rollOn(sheet, "Stealth", { keys: style === "Cards" ? [] : ["Alt"] });
      await posted(session, 1);
      await table.evaluate((text) => {
        window.practice.game.dropEcho = false;
        window.practice.otherPlayerSays(text);
      }, session.game().sends[0]);
      await notice(sheet, /Stealth check Unconfirmed/);
      expect(await shows(popup, /Unconfirmed/)).not.toMatch(/Delivered/);
    });
  }

  test("popped-out chat gets the rolls, and the game gets them again when it is back", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet();
    await press(table, "Pop out the chat");
    const chat = await until(async () =>
      (await session.browser.pages()).find((page) => page.url().includes("popoutchat")),
    );
    await until(() => chat.$("#textchat"));
    await rollOn(sheet, "Stealth");
    await notice(sheet, /Stealth check Delivered to The Sunken Keep/);
    await shows(chat, /Stealth check/);
    await chat.evaluate(() => setTimeout(() => window.close()));
    await until(() => table.$("#textchat"));
    await rollOn(sheet, "Arcana");
    await notice(sheet, /Arcana check Delivered to The Sunken Keep/);
    expect((await posted(session, 2)).map(({ name }) => name)).toEqual(["Stealth check", "Arcana check"]);
  });

  test("a game that does not reveal its id is known by its name", async () => {
    await session.openTable(1001, { hasId: false });
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth");
    expect(await notice(sheet, /Delivered/)).toContain("The Sunken Keep");
  });
});
