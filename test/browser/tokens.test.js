import { expect, test } from "vitest";
import { posted } from "../../practice/driver/chat.js";
import { click, fill, press, rollOn, shows } from "../../practice/driver/hands.js";
import { beyond, controlText, notice } from "../../practice/driver/session.js";
import { setUpFoundry } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { addEffect, unfoldEffects } from "../support/effects.js";

const piece = (name) => `.piece[aria-label="${name}"]`;
const says = (sheet, pattern) =>
  until(async () => pattern.test(await controlText(sheet)), `the control to say ${pattern}`);

inOneBrowser((session) => {
  test("Roll20 and the Vault: hit points once they are typed whole, initiative without a selection, turns and Bless", async () => {
    const table = await session.openTable(1001, { tokenSelected: false });
    const sheet = await session.openSheet();
    const popup = await unfoldEffects(await session.openPopup());
    await press(popup, "Sync my token");
    await shows(popup, /Mira Thornwood: synced/);
    await addEffect(popup, "Bless");
    await fill(popup, "Command", "/w bry");
    await press(popup, "Bryn Oak");
    await popup.keyboard.type("Psst");
    await shows(popup, /Bryn Oak Psst/, ".command");
    await fill(sheet, "Current hit points", "");
    // Slower than the sheet is read.
    await sheet.keyboard.type("19", { delay: 250 });
    await rollOn(sheet, "Initiative");
    await shows(table, /19 \/ 27 angel-outfit/, piece("Mira Thornwood"));
    await shows(table, /Mira Thornwood \d+/, "#combat-tracker");
    expect(await table.evaluate(() => JSON.stringify(window.practice.database.writes))).not.toContain(
      '"current":"1"',
    );
    expect((await posted(session, 1))[0].dice).toEqual(["1d20+2"]);

    await table.evaluate(() => window.practice.master.enter("-t-mira", 20));
    await press(table, "Start a fight");
    await says(sheet, /Your turn Next: Dorn · Effects: Bless \(10\)/);
    expect(await sheet.title()).toBe("▶ Your turn · Practice sheet");
    await shows(table, /angel-outfit 10/);
    await press(table, "Hit for 5: Mira");
    await press(table, "Next turn");
    await notice(sheet, /Still to mark on this sheet: 14 hit points/);
    expect([
      await sheet.title(),
      await violations(sheet, "dicewire-control"),
      await violations(popup),
    ]).toEqual(["Practice sheet", [], []]);
    await press(sheet, "The sheet is right");
    await shows(table, /19 \/ 27 angel-outfit 10/, piece("Mira Thornwood"));
  });

  test("Foundry and D&D Beyond: temporary points, a condition, the concentration save and elevation", async () => {
    const { table, options } = await setUpFoundry(session);
    for (const name of ["Advanced", "Tokens"]) await press(options, name);
    await fill(options, "Poisoned in Foundry", "cursed\n");
    expect(await violations(options)).toEqual([]);
    const sheet = await session.openSheet(`${beyond}/characters/1`);
    await press(sheet, "Tools");
    await press(sheet, "Sync my token");
    await addEffect(sheet, "Hex");
    await says(sheet, /Sister Vale: synced/);
    await press(sheet, "Tools");
    await click(sheet, "button#temp");
    await fill(sheet, "Temp", "3\n");
    await press(sheet, "Drink poison");
    await shows(table, /45 \/ 45 \+3 cursed/, piece("Sister Vale"));
    await fill(await session.openPopup(), "Command", "/elevation 30\n");
    await press(sheet, "Take 8 damage");
    await shows(table, /40 \/ 45 cursed ?30 ft/, piece("Sister Vale"));
    await press(sheet, "Roll the save");
    await shows(table, /Constitution save.*Concentration, DC 10/, "#chat-log");
  });
});
