import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { addEffect } from "../support/effects.js";
import { logOf, posted } from "../../practice/driver/chat.js";
import { catchDownload, giveFile } from "../../practice/driver/files.js";
import { change, fill, find, press, rollOn, shows } from "../../practice/driver/hands.js";
import { askRelay, drained } from "../support/popup.js";
import { notice, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

const commandBox = async (popup) =>
  (await find(popup, "input", { name: "Command" })).evaluate(({ value }) => value);
const pack = readFileSync(new URL("../samples/pack-version-1.json", import.meta.url), "utf8");

inOneBrowser((session) => {
  test("the command line previews, sends, recalls, and keeps a refused line", async () => {
    const table = await session.openTable();
    await table.evaluate(() => (document.querySelector("#speakingas").selectedIndex = 2));
    const popup = await session.openPopup();
    await fill(popup, "Command", "/gr 2d6ro<=2");
    await shows(popup, /GM only Roll 2d6ro<2 In The Sunken Keep/, ".preview");
    await popup.keyboard.press("Enter");
    await shows(popup, /2d6ro<2 \d+ Delivered/, ".receipts");
    expect(await commandBox(popup)).toBe("");
    await popup.keyboard.press("ArrowUp");
    await until(async () => (await commandBox(popup)) === "/gr 2d6ro<=2");

    await fill(popup, "Command", "/r 1d20+5 - fire\n");
    await shows(popup, /Not sent\. Cannot read .* at position 10/);
    expect(await commandBox(popup)).toBe("/r 1d20+5 - fire");
    await fill(popup, "Command", "/help\n");
    await shows(popup, /\/gr 1d20.*!w --Ash.*!discretewhisper/, ".preview");
    expect(await violations(popup)).toEqual([]);

    for (const line of ["!mod --x", "/em has @{Mira Thornwood|hp} left", "%{Mira Thornwood|Wave}", "Hello"]) {
      await fill(popup, "Command", `${line}\n`);
      await until(async () => (await commandBox(popup)) === "");
    }
    await drained(popup);
    expect((await posted(session, 5)).map(({ type, who, text }) => `${type} ${who} ${text}`)).toEqual([
      ...[
        "gmrollresult Old Tom ",
        "api Old Tom !mod --x",
        "emote Old Tom has 27 left",
        "emote Old Tom waves",
        "general Old Tom Hello",
      ],
    ]);
  });

  test("an unknown reader holds back no one, and the popup says who got theirs", async () => {
    await session.openTable();
    const popup = await session.openPopup();
    await fill(popup, "Command", "!w --Bryn Marsh|Nobody|Cole --Five coins. {{aside|Cole}}One is false.");
    await shows(
      popup,
      /Bryn Marsh Five coins\. Nobody Five coins\. Cole Five coins\. One is false\./,
      ".preview",
    );
    await popup.keyboard.press("Enter");
    await shows(
      popup,
      /Whisper to Bryn Marsh Delivered Whisper to Nobody Failed .*Unable to find.* Whisper to Cole Delivered/,
      ".receipts",
    );
    expect(session.game().sends).toEqual([
      '/w "Bryn Marsh" Five coins.',
      '/w "Cole" Five coins. One is false.',
    ]);
  });

  test("a reference that Roll20 rejects fails with its reason, and one that it only warns of is delivered", async () => {
    await session.openTable(1001, { tokenSelected: false });
    const popup = await session.openPopup();
    await fill(popup, "Command", "/r 1d20+@{selected|str}\n");
    await shows(popup, /Failed Roll20 said: You attempted/, ".receipts");
    await fill(popup, "Command", "I have @{Mira Thornwood|gold}\n");
    await shows(popup, /Delivered Roll20 warned: No attribute/, ".receipts");
    expect(session.game().messages).toHaveLength(1);
  });

  test("the whisper form does the same", async () => {
    await session.openTable();
    const form = await session.openOptions("whisper");
    await fill(form, "Readers", "Cole\ngm");
    await fill(form, "Message for all", "Five coins.");
    await press(form, "Add an aside");
    await fill(form, "Text", "One is false.");
    await press(form, "gm");
    await shows(form, /Cole Five coins\. GM Five coins\. One is false\./, ".preview");
    expect(await violations(form)).toEqual([]);
    await press(form, "Send whisper");
    await shows(form, /Whisper to Cole Delivered Whisper to GM Delivered/);
    expect(session.game().sends).toEqual(['/w "Cole" Five coins.', "/w gm Five coins. One is false."]);
  });

  test("a whisper that fails keeps its text, and a first name finds its reader", async () => {
    await session.openTable();
    const form = await session.openOptions("whisper");
    const message = () => form.$$eval("textarea", (all) => all[1].value);
    await fill(form, "Readers", "Bry");
    await find(form, "button", { name: "Bryn Marsh" });
    await fill(form, "Message for all", "Five coins.\nOne is false.");
    await press(form, "Send whisper");
    await shows(form, /Whisper to Bry Failed/);
    await fill(form, "Readers", "Ash");
    expect(await message()).toBe("Five coins.\nOne is false.");
    await press(form, "Send whisper");
    await shows(form, /Whisper to Ash Calder Delivered/);
    await until(async () => (await message()) === "", "the form to be emptied");
    await fill(form, "Message for all", "More");
    await until(async () => !(await form.$(".receipts")), "the receipts to go");
    expect(session.game().sends.at(-1)).toBe('/w "Ash Calder" Five coins.%NEWLINE%One is false.');
  });

  test("a half-written macro outlasts another row and another page", async () => {
    const options = await session.openOptions("macros");
    for (const name of ["One", "Two"]) {
      await press(options, "New macro");
      await fill(options, "Name", name);
      await fill(options, "Lines", "/r 1d6");
      await press(options, "Save macro");
      await find(options, "button", { name: `Edit ${name}` });
    }
    await press(options, "Edit One");
    await fill(options, "Lines", "/r 1d6+");
    await press(options, "Save macro");
    await shows(options, /The line “\/r 1d6\+” cannot work/);
    await press(options, "Edit Two");
    for (const name of ["Sites", "Advanced", "Macros"]) await press(options, name);
    await shows(options, /One \/r 1d6 Unsaved changes/);
    await press(options, "Edit One");
    await until(() => options.$eval("textarea", ({ value }) => value === "/r 1d6+"), "the draft");
  });

  test("a macro made on the options page is pinned to the popup and the sheet, asks first, and serves a trigger", async () => {
    const table = await session.openTable();
    const options = await session.openOptions("macros");
    await press(options, "New macro");
    await fill(options, "Name", "Zap");
    await fill(options, "Lines", "/em zaps\n/r ?{Size|Small,1d4|Big,1d12}+?{Bonus|1}");
    await press(options, "Pin to");
    expect(await violations(options)).toEqual([]);
    await press(options, "Save macro");
    await shows(options, /Zap Pinned/);
    await press(options, "New trigger");
    await fill(options, "Name", "On a twenty");
    await fill(options, "Macro to run", "Zap");
    await fill(options, "Total at or above", "22");
    await press(options, "Save trigger");
    await shows(options, /After any roll of at least 22, runs Zap/);

    const popup = await session.openPopup();
    await press(popup, "Zap");
    await (await find(popup, "select", { name: "Size" })).select("1d12");
    await fill(popup, "Bonus", "3\n");
    await posted(session, 2);
    const sheet = await session.openSheet();
    await press(sheet, "Tools");
    await press(sheet, "Zap");
    await fill(sheet, "Bonus", "5\n");
    await notice(sheet, /^1d4\+5 Delivered/);
    await change(table, () => window.practice.game.loadedDice.push(20));
    await rollOn(sheet, "Stealth", { keys: ["Alt"] });
    await posted(session, 7);
    await drained(popup);
    expect(session.game().sends.toSpliced(4, 1)).toEqual([
      "/em zaps",
      "/roll 1d12+3",
      "/em zaps",
      "/roll 1d4+5",
      "/w gm zaps",
      "/gmroll 1d4+1",
    ]);
    expect(session.game().messages[2].who).toBe("Mira Thornwood");
  });

  test("a pack saved as UTF-16 is shown before it is imported, and exports again", async () => {
    const options = await session.openOptions("settings");
    await giveFile(options, "Import a pack", "bad.json", pack.replace('"untilOff"', '"ever"'));
    await shows(
      options,
      /Nothing was changed\. Expected one of: untilOff, nextRoll, oneSkill \(at effects\[0\]\.lasts\)/,
    );
    await giveFile(options, "Import a pack", "pack.json", Buffer.from(`\ufeff${pack}`, "utf16le"));
    await shows(options, /Add macro “Olé” \/em bows to \$who/);
    expect((await askRelay(options, "optionsView")).value.macros).toEqual([]);
    expect(await violations(options)).toEqual([]);
    await press(options, "Import these");
    await shows(options, /Imported/);
    const download = await catchDownload(options);
    await press(options, "Export pack");
    expect(JSON.parse((await download()).text)).toEqual(JSON.parse(pack));
  });

  test("the action menu is whispered to the player, and its buttons roll for the table", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet();
    await press(sheet, "Tools");
    await press(sheet, "Abilities");
    await press(sheet, "Post action menu");
    await notice(sheet, /Action menu Delivered/);
    const [menu] = await posted(session, 1);
    expect([menu.target, menu.dice, Object.keys(menu.rows)]).toEqual([
      "Ash Calder",
      [],
      ["Character", "Saves", "Skills", "Combat"],
    ]);
    await press(table, "Stealth");
    expect((await posted(session, 3))[2]).toMatchObject({
      type: "general",
      name: "Stealth check",
      dice: ["1d20+2"],
      rows: { Character: "Mira Thornwood" },
    });
  });

  test("a party rolls in one card, each with their own effects, and its report goes to the GM", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet(`${vault}/parties`);
    await press(sheet, "Tools");
    await addEffect(sheet, "Bless");
    for (const label of ["Wisdom save", "Initiative"]) {
      await (await find(sheet, "select", { name: "Party roll" })).select(label);
      await press(sheet, "Roll for all");
    }
    await press(sheet, "Post party report");
    const dorn = `Dorn "Anvil" O'Keefe`;
    expect(await posted(session, 3)).toMatchObject([
      {
        type: "general",
        dice: ["1d20+4+1d4cs0cf0[Bless]", "1d20+1"],
        rows: { "Mira Thornwood": "$[[0]] Bless", [dorn]: "$[[1]]" },
      },
      { type: "general", dice: ["1d20+2", "1d20"] },
      {
        type: "whisper",
        target: "GM",
        dice: [],
        rows: {
          [dorn]: expect.stringMatching(
            /^Abilities: Str \+3, Dex \+0.*Saves: Str \+5.*Athletics \+5.*Initiative \+0$/,
          ),
        },
      },
    ]);
    expect(await violations(sheet, "dicewire-control")).toEqual([]);
    expect(await logOf(table)).toHaveLength(3);
  });
});
