import { expect, test } from "vitest";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { addEffect, isTicked, unfoldEffects } from "../support/effects.js";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { change, click, fill, find, press, rollOn, shows } from "../../practice/driver/hands.js";
import { historyList, queueList } from "../support/popup.js";
import { beyond, controlText, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

const load = (table, ...faces) =>
  change(table, (next) => window.practice.game.loadedDice.push(...next), faces);

inOneBrowser((session) => {
  const play = async (id) => ({ table: await session.openTable(id), sheet: await session.openSheet() });

  test("effects are ticked on the sheet or in the popup, and each shows what the other set", async () => {
    const { table, sheet } = await play();
    await press(sheet, "Tools");
    await addEffect(sheet, "Bless");
    await press(sheet, "Tools");
    await until(async () => /Effects: Bless/.test(await controlText(sheet)));
    await load(table, 11, 4);
    await rollOn(sheet, "Dagger", { name: "1d20" });
    expect(await notice(sheet, /Dagger attack Delivered.*20 natural 11/)).not.toMatch(/critical/i);

    const popup = await unfoldEffects(await session.openPopup());
    await shows(popup, /Dagger attack 20 Delivered natural 11/, historyList);
    expect(await isTicked(popup, "Bless")).toBe(true);
    await addEffect(popup, "Sneak Attack");
    await fill(popup, "Amount of Sneak Attack", "3d6\n");
    await until(async () => /Effects: Bless, Sneak Attack/.test(await controlText(sheet)));
    expect(await violations(popup)).toEqual([]);
    await rollOn(sheet, "Dagger", { name: "1d4" });
    expect(await posted(session, 2)).toMatchObject([
      { dice: ["1d20+5+1d4cs0cf0[Bless]"], rows: { Effects: "Bless" } },
      { dice: ["1d4+2+3d6[Sneak Attack]"], rows: { Effects: "Sneak Attack" } },
    ]);
    await until(async () => !(await isTicked(popup, "Sneak Attack")));
  });

  test("a critical hit is announced, doubles the next damage once, and can be cancelled", async () => {
    const { table, sheet } = await play();
    const hit = async () => {
      await load(table, 20);
      await rollOn(sheet, "Dagger", { name: "1d20" });
      await notice(sheet, /critical hit, natural 20.*Dagger damage is doubled/);
    };
    await hit();
    await rollOn(sheet, "Dagger", { name: "1d4" });
    await rollOn(sheet, "Dagger", { name: "1d4" });
    await posted(session, 3);
    await hit();
    await press(sheet, "Cancel the critical hit");
    await rollOn(sheet, "Dagger", { name: "1d4" });
    expect((await posted(session, 5)).flatMap(({ dice }) => dice)).toEqual([
      "1d20+5",
      "2d4+2",
      "1d4+2",
      "1d20+5",
      "1d4+2",
    ]);
  });

  test("damage that D&D Beyond has already doubled is not doubled again", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet(`${beyond}/characters/1`);
    await load(table, 20);
    await click(sheet, ".integrated-dice__container", { near: "Warhammer", name: "+4" });
    await notice(sheet, /Critical hit!/);
    await change(sheet, () => (window.practice.critical = "Warhammer"));
    await click(sheet, ".integrated-dice__container", { near: "Warhammer", name: "2d8" });
    expect((await posted(session, 2))[1].dice).toEqual(["2d8+2"]);
  });

  test("the damage button of a hidden attack rolls hidden damage, and its text stays text", async () => {
    const { table, sheet } = await play();
    const name = "Dagger }} [[1d4]] @{x} (a) [b](!c)";
    await change(sheet, (text) => (window.practice.characters[0].weapons[0].name = text), name);
    await click(sheet, ".weapon .roll-button", { keys: ["Alt"] });
    await press(table, "Damage: 1d4+2");
    await shows(table, /Damage \d+$/, "#textchat");
    const messages = (await posted(session, 3)).filter(({ type }) => type !== "api");
    expect(messages).toMatchObject([
      { type: "whisper", dice: ["1d20+5"] },
      { type: "whisper", name: `${name} damage`, dice: ["1d4+2"] },
    ]);
  });

  test("spells roll the dice of their text at the level cast", async () => {
    const { table, sheet } = await play();
    await press(sheet, "spells");
    for (const name of ["Fire Bolt", "Mending Touch", "Wild Surge", "Fireball"])
      await click(sheet, "td", { name });
    await (await find(sheet, "select", { near: "3rd-level" })).select("5");
    for (const near of ["3rd-level", "1st-level", "2nd-level"]) await press(sheet, "cast spell", { near });
    await posted(session, 3);
    await load(table, 20);
    await press(sheet, "Send Fire Bolt to chat", { keys: ["Control"] });
    await press(sheet, "Roll Fire Bolt damage");
    const messages = await posted(session, 5);
    expect(namesAndDice(messages)).toEqual([
      "Fireball: 10d6",
      "Mending Touch: 1d8+4",
      "Wild Surge: ",
      "Fire Bolt: 2d20kh1+7",
      "Fire Bolt damage: 4d10",
    ]);
    expect(messages[0].rows).toMatchObject({
      Damage: "$[[0]] fire",
      Save: "DC 15 Dexterity",
      "Cast at": "5th level",
    });
    expect(await table.$$eval("#textchat a", (links) => links.map(({ textContent }) => textContent))).toEqual(
      [...["1d4", "2d6 force", "3d8 cold", "Damage: 2d10", "Critical"]],
    );
  });

  test("a game with the 5e sheet gets its templates, unless the user fixes another style", async () => {
    const { sheet } = await play(1003);
    await rollOn(sheet, "Stealth");
    await rollOn(sheet, "Dagger", { name: "1d20" });
    await rollOn(sheet, "Dagger", { name: "1d4" });
    await press(sheet, "Send Dagger to chat");
    await notice(sheet, /Dagger Delivered/);
    const options = await session.openOptions("settings");
    await (await find(options, "select", { name: "The Fifth Road" })).select("card");
    await press(options, "Roll damage together");
    await until(() =>
      options.evaluate(
        async () => (await globalThis.chrome.storage.local.get("settings")).settings?.damageWithAttack,
      ),
    );
    await rollOn(sheet, "Dagger", { name: "1d20" });
    const messages = await posted(session, 5, 1003);
    expect(messages.map(({ template }) => template)).toEqual(["simple", "atk", "dmg", "traits", "default"]);
    expect(messages[4].dice).toEqual(["1d20+5", "1d4+2"]);
  });

  test("an empty echo is reported, and that campaign falls back to default cards", async () => {
    await session.openTable(1003, { fifthEdition: false });
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth", { keys: ["Alt"] });
    await rollOn(sheet, "Arcana");
    await notice(sheet, /Stealth check Held.*came out empty.*Arcana check Delivered/);
    const popup = await session.openPopup();
    await shows(popup, /came out empty/, queueList);
    await press(popup, "Send", { near: "Stealth" });
    expect((await posted(session, 3, 1003)).map(({ template, type }) => `${template} ${type}`)).toEqual([
      "simple whisper",
      "default general",
      "default whisper",
    ]);
  });

  test("an effect made on the options page works, and a bad one keeps its form and says why", async () => {
    const { sheet } = await play();
    const options = await session.openOptions("effects");
    await press(options, "New effect");
    await fill(options, "Name", "Flame Tongue");
    await fill(options, "Dice or number", "2d");
    await fill(options, "Damage type", "fire");
    await press(options, "attack");
    await press(options, "damage");
    await press(options, "Save effect");
    await shows(options, /Cannot read “2d” at position 2/, "form");
    expect(await violations(options)).toEqual([]);
    await fill(options, "Dice or number", "2d6\n");
    await shows(options, /Flame Tongue \+2d6 fire on damage/);
    await press(sheet, "Tools");
    await addEffect(sheet, "Flame Tongue");
    await press(sheet, "Tools");
    await rollOn(sheet, "Dagger", { name: "1d4" });
    expect(await posted(session, 1)).toMatchObject([
      { dice: ["1d4+2", "2d6[Flame Tongue]"], rows: { Damage: "$[[0]] + $[[1]] fire" } },
    ]);
  });
});
