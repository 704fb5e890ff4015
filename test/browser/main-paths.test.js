// What `npm test` runs in real browsers. The other files here are part of `npm run test:all`.
import { expect, test } from "vitest";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { change, click, fill, press, rollOn, shows } from "../../practice/driver/hands.js";
import { beyond, controlText, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { inEachBrowser } from "../support/browsers.js";
import { addEffect } from "../support/effects.js";
import { drained, queueList } from "../support/popup.js";

inEachBrowser((session) => {
  test("a click is one roll with its result on the sheet, Alt hides it, and an attack's Damage button rolls", async () => {
    const table = await session.openTable();
    await change(table, () => window.practice.game.loadedDice.push(11));
    const sheet = await session.openSheet();
    await rollOn(sheet, "Dagger", { name: "1d20" });
    await notice(sheet, /Dagger attack Delivered to The Sunken Keep16 natural 11/);
    await rollOn(sheet, "Stealth", { keys: ["Alt", "Control"] });
    await notice(sheet, /Stealth check Delivered/);
    await press(table, "Damage");
    expect(await posted(session, 4)).toMatchObject([
      { type: "general", who: "Mira Thornwood", dice: ["1d20+5"] },
      { type: "whisper", dice: ["2d20kh1+2"] },
      { type: "api" },
      { type: "general", name: "Dagger damage", dice: ["1d4+2"] },
    ]);
    expect(await sheet.evaluate(() => window.practice.ownRolls)).toEqual([]);
  });

  test("a D&D Beyond roll and a typed line wait for the game, and arrive in order", async () => {
    const sheet = await session.openSheet(`${beyond}/characters/1`);
    await click(sheet, ".integrated-dice__container", { near: "Stealth" });
    const popup = await session.openPopup();
    await shows(popup, /Stealth check Waiting/, queueList);
    await fill(popup, "Command", "/gr 2d6+1\n");
    await shows(popup, /2d6\+1 Waiting/, queueList);
    await session.openTable();
    await drained(popup);
    expect(await posted(session, 2)).toMatchObject([
      { name: "Stealth check" },
      { type: "gmrollresult", dice: ["2d6+1"] },
    ]);
  });

  test("an effect stays with its character through a rename, and a namesake does not get it", async () => {
    await session.openTable();
    const sheet = await session.openSheet();
    const isBlessed = async () => /Effects: Bless/.test(await controlText(sheet));
    await press(sheet, "Tools");
    await addEffect(sheet, "Bless");
    await until(isBlessed);
    await press(sheet, "Tools");
    await change(sheet, () => window.practice.characters.forEach((character) => (character.name = "Twin")));
    await rollOn(sheet, "Dagger", { name: "1d20" });
    await click(sheet, "#app-header a", { index: 1 });
    await until(async () => !(await isBlessed()));
    await click(sheet, "tr:has(.saving-throw-name) .roll-button");
    const [first, second] = namesAndDice(await posted(session, 2));
    expect([first, second]).toEqual([expect.stringContaining("Bless"), expect.not.stringContaining("Bless")]);
  });
});
