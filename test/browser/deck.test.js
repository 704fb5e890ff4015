import { expect, test } from "vitest";
import { bestiaryAddress, bestiaryOf } from "../../practice/bestiary/site.js";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { change, click, fill, press, shows, toFront } from "../../practice/driver/hands.js";
import { beyond, notice } from "../../practice/driver/session.js";
import { setUpFoundry, turnOn } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { violations } from "../support/accessibility.js";
import { inEachBrowser } from "../support/browsers.js";

const laptop = { width: 1366, height: 650 };
const plainly = (messages) => namesAndDice(messages).map((line) => line.replace(/\[.*?\]/g, ""));
const overlaps = (one, other) =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

inEachBrowser((session) => {
  /** The sheet has been open, on these tabs, and still is. */
  async function deckAfter(table, address, ...tabs) {
    await table.setViewport(laptop);
    const deck = await DeckOn.table(table);
    const sheet = await session.openSheet(address);
    await deck.shows(/Stealth/);
    for (const [tab, shown] of tabs) {
      await press(sheet, tab);
      await until(
        () => deck.frame.evaluate((text) => document.body.textContent.includes(text), shown),
        shown,
      );
    }
    return { deck, sheet };
  }

  test("a turn is played from the map by keyboard, with the sheet closed, and the game hears no key", async () => {
    const table = await session.openTable();
    const { deck, sheet } = await deckAfter(table);
    await sheet.close();
    await click(table, "#textchat-input textarea");
    await table.evaluate(() => {
      window.heard = [];
      for (const type of ["keydown", "keyup", "keypress", "input"])
        addEventListener(type, () => window.heard.push(type), true);
      window.practice.game.loadedDice.push(9, 20);
    });
    await deck.open();
    await deck.shows(/Tabs not seen yet: proficiencies, spells, features and equipment\. Open the sheet/);
    const chat = await table.$eval("aside", (aside) => aside.getBoundingClientRect().toJSON());
    expect([overlaps(await deck.box("iframe"), chat), overlaps(await deck.box("button"), chat)]).toEqual([
      false,
      false,
    ]);

    // Firefox drops keys during the practice table's synchronous request, so there the player waits for each result.
    for (const [keys, result] of [
      ["ste +2\n", /Stealth check Delivered/],
      ["dagger\n", /Critical hit!/],
      ["\n\n"],
    ]) {
      await deck.type(keys);
      if (result && session.target === "firefox") await deck.shows(result);
    }
    await deck.shows(/Dagger damage Delivered/);
    await deck.type("0\n");
    expect(plainly(await posted(session, 4))).toEqual([
      "Stealth check: 1d20+4",
      "Dagger attack: 1d20+5",
      "Dagger damage: 2d4+2",
      "Dagger attack: 1d20+5",
    ]);
    expect(await table.evaluate(() => [window.heard, window.length, window.find("Quarterstaff")])).toEqual([
      [],
      0,
      false,
    ]);
    expect(await violations(deck.frame)).toEqual([]);
    await table.keyboard.press("Escape");
    await until(
      () => table.evaluate(() => document.activeElement.matches("textarea")),
      "the focus to go back",
    );
    expect(await deck.isOpen()).toBe(false);
  });

  test("a cast is counted and told on the sheet, and a new level marks what is out of date", async () => {
    const table = await session.openTable();
    const { deck, sheet } = await deckAfter(table, undefined, ["spells", "Fireball"]);
    await press(sheet, "combat");
    await deck.open();
    await deck.type("fireb\n");
    await deck.shows(/Fireball Delivered/);
    expect(plainly(await posted(session, 1))).toEqual(["Fireball: 8d6"]);
    await toFront(sheet);
    await notice(sheet, /Still to mark on this sheet: 1 slot of 3rd level/);
    await change(sheet, () => (window.practice.characters[0].classes = [["Wizard", 6]]));
    await toFront(table);
    await deck.shows(/Not seen since its level changed: spells/);
    await deck.type("fireb");
    await deck.shows(/Fireball out of date/, ".over");
  });

  test("on Foundry it takes three clicks, a favourite has its key, and the deck keeps its place until it is turned off", async () => {
    const { table, options } = await setUpFoundry(session);
    const { deck, sheet } = await deckAfter(table, `${beyond}/characters/1`, ["Spells", "Guiding Bolt"]);
    await sheet.close();
    const rolled = async (count) => {
      const { messages } = session.server.foundry;
      await until(() => messages.length >= count, `${count} messages`);
      return messages.map(({ rolls }) => rolls.map(({ formula }) => formula).join());
    };
    await change(table, () => window.practice.loadedDice.push(9, 1, 9));
    await deck.open();
    await deck.press("Warhammer attack");
    await deck.shows(/Warhammer attack Delivered/);
    await deck.press("Damage");
    await deck.press("Choices for Guiding Bolt");
    await deck.press("Favourite");
    await deck.shows(/Guiding Bolt Alt 1/);
    await table.keyboard.down("Alt");
    await table.keyboard.press("1");
    await table.keyboard.up("Alt");
    expect(await rolled(4)).toEqual(["1d20+4", "1d8+2", "", "1d20+5"]);
    expect(session.server.foundry.messages.flatMap(({ whisper }) => whisper)).toEqual([]);

    const { x, y } = await deck.box("button");
    await table.mouse.move(x + 10, y + 10);
    await table.mouse.down();
    await table.mouse.move(210, 610, { steps: 3 });
    await table.mouse.up();
    await until(
      () =>
        options.evaluate(
          async () => (await globalThis.chrome.storage.local.get("settings")).settings?.controlPlaces.length,
        ),
      "the place",
    );
    await table.reload();
    const again = await DeckOn.table(table);
    expect(await again.box("button")).toMatchObject({
      x: expect.closeTo(200, -1),
      y: expect.closeTo(600, -1),
    });
    await press(options, "Settings");
    await press(options, "Show the Deck button");
    await until(async () => !(await table.$("dicewire-deck")), "the button to go");
  });

  test("in its own window, an empty character takes typed rolls, a correction and a page's spell", async () => {
    await session.openTable();
    const form = await session.openOptions("characters");
    await press(form, "For another game");
    await fill(form, "New character's name", "Pip");
    await form.select("form select", "dnd5e");
    await fill(form, "Hit points (optional)", "20\n");
    await (await session.pageTitled("Pip", form)).close();
    const deck = await session.openExtensionPage("deck.html", ".lists");
    await press(deck, "Menu");
    await press(deck, "Add a roll");
    await fill(deck, "One roll on each line", "Stealth +5\nAxe +4 sharp");
    await press(deck, "Add to Pip");
    await shows(deck, /Cannot read “sharp” as damage/, "[role=alert]:not(:empty)");
    await fill(deck, "One roll on each line", "Stealth +5\nAxe +4 1d8+2 slashing");
    await shows(deck, /Axe attack: \+4 · Axe damage: 1d8\+2 slashing/);
    expect(await violations(deck)).toEqual([]);
    await press(deck, "Add to Pip");
    await shows(deck, /Axe attack yours \+4/);
    await fill(deck, "Hit points", "-5\n");
    await until(() => deck.$eval("header input", ({ value }) => value === "15"), "15 hit points");
    await fill(deck, "Find a roll", "axe\n");
    expect(await posted(session, 1)).toMatchObject([
      { name: "Axe attack", dice: ["1d20+4"], rows: { Character: "Pip" } },
    ]);

    const spell =
      "<h1>Spark</h1><p>Evocation cantrip</p><p><b>Casting Time:</b> 1 action</p><p><b>Range:</b> 30 feet</p><p>The target must succeed on a Dexterity saving throw or take 1d8 fire damage.</p>";
    session.server.pages.set(bestiaryAddress, bestiaryOf(spell));
    const options = await turnOn(session, "bestiary.example");
    const page = await session.openSheet(bestiaryAddress);
    await press(page, "Tools");
    await press(page, "Add Spark to the deck");
    const offered = await until(
      () =>
        options.evaluate(() =>
          globalThis.chrome.extension
            .getViews()
            .map((view) => view.document.querySelector(".editor .preview")?.textContent)
            .find(Boolean),
        ),
      "the form with the spell",
    );
    expect(offered).toMatch(/^Cast Spark: 1d8 fire/);
  });
});
