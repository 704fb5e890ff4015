// A fight on a laptop's screen, and what a second player sees of it.
import { expect, test } from "vitest";
import { logOf, namesAndDice, posted } from "../../practice/driver/chat.js";
import { change, click, fill, find, press, rollOn, shows, textOf } from "../../practice/driver/hands.js";
import { beyond, notice } from "../../practice/driver/session.js";
import { openFoundry, setUpFoundry } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { addEffect } from "../support/effects.js";

const laptop = { width: 1366, height: 650 };
const boxOf = async (page, selector, which) =>
  (await find(page, selector, which)).evaluate((element) => element.getBoundingClientRect().toJSON());

/** An open roll, a secret attack whose Damage button is pressed in the chat, and a monster's roll. */
async function playSecrets(session, table, damageButton) {
  const sheet = await session.openSheet();
  await rollOn(sheet, "Arcana");
  await rollOn(sheet, "Dagger", { name: "1d20", keys: ["Alt"] });
  await notice(sheet, /Dagger attack Delivered/);
  await click(table, damageButton, { name: "Damage" });
  const monster = await session.openSheet(`${beyond}/monsters/2014`);
  await click(monster, "[data-dicenotation]", { near: "Slam" });
  await notice(monster, /Slam attack Delivered/);
}

inOneBrowser((session) => {
  test("in Roll20, a second player sees no secret, and the GM sees each", async () => {
    const table = await session.openTable();
    await playSecrets(session, table, "#textchat a");
    await table.close();
    const seenBy = async (player) => (await logOf(await session.openTable(1001, player))).join("\n");
    const byPlayer = await seenBy({ player: "Cole", playerId: "-cole", characters: [] });
    expect(byPlayer).toMatch(/^Mira Thornwood: Arcana check[^\n]*$/);
    expect(await seenBy({ player: "Bryn", playerId: "-gm", isGm: true })).toMatch(
      /Arcana check[^]*Dagger attack[^]*Dagger damage[^]*Slam attack/,
    );
  });

  test("a reference whose value would end its whisper is refused", async () => {
    session.game().map.attributes["-mira-plan"] = {
      character: "-mira",
      name: "plan",
      current: "a}}\nIs the spy.",
    };
    await session.openTable();
    const popup = await session.openPopup();
    await shows(popup, /The Sunken Keep open/);
    await fill(popup, "Command", "/w gm &{template:default} {{a=@{Mira Thornwood|plan}}}\n");
    await shows(popup, /Failed.*plan/);
    expect(session.game().sends).toEqual([]);
  });

  test("in Foundry, a second player sees only that secret rolls were made", async () => {
    const { table } = await setUpFoundry(session);
    await playSecrets(session, table, "a.inline-roll");
    await until(() => session.server.foundry.messages.length === 4);
    await table.close();
    session.server.foundry.settings.userId = "cole000000000001";
    const log = await shows(await openFoundry(session), /Arcana check(.*rolled privately){3}/, "#chat-log");
    expect(log).not.toMatch(/Dagger|Slam/);
  });

  test("a hit is rolled from its notice and its card, each part once, in one small corner where nothing moves", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet();
    await sheet.setViewport(laptop);
    await press(sheet, "Tools");
    const addEffectAt = await boxOf(sheet, "button", { name: "Add effect" });
    await press(sheet, "Sync my token");
    await until(async () =>
      /synced/.test(await (await find(sheet, ".token p")).evaluate((line) => line.textContent)),
    );
    expect(await boxOf(sheet, "button", { name: "Add effect" })).toEqual(addEffectAt);
    await addEffect(sheet, "Sneak Attack");
    await press(sheet, "Tools");

    await change(table, () => window.practice.game.loadedDice.push(20));
    await rollOn(sheet, "Dagger", { name: "1d20" });
    await notice(sheet, /Dagger attack Delivered.*Critical hit!/);
    const dock = await boxOf(sheet, ".dock");
    const damageAt = await boxOf(sheet, ".hit button", { name: "Damage" });
    expect(dock.width * dock.height).toBeLessThan(0.07 * laptop.width * laptop.height);
    expect(await violations(sheet, "dicewire-control")).toEqual([]);
    await press(sheet, "Add Sneak Attack");
    await notice(sheet, /Sneak Attack damage Delivered/);
    expect(await boxOf(sheet, ".hit button", { name: "Damage" })).toEqual(damageAt);

    // The card's button still holds Sneak Attack.
    await press(table, "Critical");
    expect(namesAndDice(await posted(session, 3)).slice(1)).toEqual([
      "Sneak Attack damage: 2d6",
      "Dagger damage: 2d4+2",
    ]);
    expect(await textOf(table, "#textchat")).not.toMatch(/Dicewire rolled nothing/);
  });
});
