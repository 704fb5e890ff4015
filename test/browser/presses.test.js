// One press acts once, by mouse or by key, and a choice that sends waits until it is made.
import { expect, test } from "vitest";
import { asText, goblin } from "../../practice/bestiary/creatures.js";
import { middleOf } from "../../practice/driver/aim.js";
import { posted } from "../../practice/driver/chat.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { fill, find, hold, press, rollOn, shows, toFront } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { randomId } from "../../src/base/text";
import { readCharacterFile } from "../../src/reading/files/read";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { inOneBrowser } from "../support/browsers.js";
import { pathbuilder } from "../support/character-files.js";
import { askRelay, drained, queueOf } from "../support/popup.js";

/** Every button in view counts the clicks that reach it, and does nothing else. */
function countingButtons() {
  const control = document.querySelector("dicewire-control")?.shadowRoot;
  const own = location.protocol.startsWith("http") ? [] : document.querySelectorAll("button, summary");
  const end = (window.stopCounting = new AbortController());
  const buttons = [...own, ...(control?.querySelectorAll("button") ?? [])].filter(
    (button) => button.checkVisibility() && !button.disabled && !button.closest("[inert], .roll"),
  );
  for (const button of buttons) {
    button.clicks = 0;
    const count = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      button.clicks++;
    };
    button.addEventListener("click", count, { capture: true, signal: end.signal });
  }
  return buttons;
}

/** The names of the buttons that a held Enter and a double click did not press once each. */
async function sweep(page) {
  await toFront(page);
  const handles = await (await page.evaluateHandle(countingButtons)).getProperties();
  const faulty = [];
  for (const button of handles.values()) {
    await button.focus();
    await hold(page, "Enter", 2);
    const { x, y } = await button.evaluate(middleOf);
    await page.mouse.click(x, y, { count: 2 });
    const { clicks, textContent } = await button.evaluate((one) => ({
      clicks: one.clicks,
      textContent: one.textContent,
    }));
    if (clicks !== 2) faulty.push(`${textContent}: ${clicks}`);
  }
  await page.evaluate(() => window.stopCounting.abort());
  return handles.size > 0 ? faulty : ["no buttons"];
}

async function fightInWindow(session, popup) {
  await askRelay(popup, "addCampaign", { tabletop: "maptool", game: "keep", name: "Keep", connection: null });
  const deck = await session.openExtensionPage("deck.html", "#find");
  const [block] = pastedBlocks(asText(goblin));
  await askRelay(deck, "addToFight", { id: randomId(), creatures: [{ name: "Goblin", count: 2, block }] });
  await press(deck, "Roll initiative");
  await find(deck, "button", { name: "End the fight" });
  return deck;
}

inOneBrowser(
  (session) => {
    test("each button of each screen is pressed once by a held Enter, and once by a double click", async () => {
      const popup = await session.openPopup();
      const sheets = readCharacterFile(Buffer.from(pathbuilder()));
      await askRelay(popup, "importSheets", { sheets });
      await askRelay(popup, "saveMacro", { macro: { name: "Hi", lines: "Hello", pinned: true } });
      const { value: backup } = await askRelay(popup, "exportFile", { format: "backup" });
      const withGoblin = { ...backup, bestiary: pastedBlocks(asText(goblin)) };
      await askRelay(popup, "importFile", { file: withGoblin, apply: true });
      const sheet = await session.openSheet();
      await rollOn(sheet, "Dagger", { name: "1d20" });
      await notice(sheet, /Waiting/);
      await press(sheet, "Tools");
      const faults = { pill: await sweep(sheet), popup: await sweep(popup) };

      for (const page of [
        "effects",
        "characters",
        "bestiary",
        "macros",
        "whisper",
        "statistics",
        "tabletops",
        "sites",
        "settings",
      ]) {
        const options = await session.openOptions(page);
        await find(options, "main button:enabled");
        faults[page] = await sweep(options);
        await options.close();
      }
      const address = `sheet.html?${new URLSearchParams({ id: sheets[0].sheetId })}`;
      const file = await session.openExtensionPage(address, "button.main");
      faults.file = await sweep(file);
      // Roll buttons take their clicks before any counter, so the queue counts for them.
      const roll = await find(file, "button.main");
      await roll.focus();
      await hold(file, "Enter");
      await roll.click({ count: 2 });
      await until(async () => (await queueOf(popup)).length >= 3, "the file's two rolls");
      const deck = await session.openExtensionPage("deck.html", "button.main");
      faults.deck = await sweep(deck);
      await press(deck, "Menu");
      await find(deck, "button", { name: "New fight" });
      faults.more = await sweep(deck);
      await deck.close();
      expect(await queueOf(popup)).toHaveLength(3);
      faults.fight = await sweep(await fightInWindow(session, popup));
      expect(Object.entries(faults).filter(([, names]) => names.length > 0)).toEqual([]);
    });
  },
  { only: ["chrome"] },
);

inOneBrowser((session) => {
  test("a held Enter rolls once on a sheet and in the deck", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet();
    await (await find(sheet, ".roll-button", { near: "Stealth" })).focus();
    await hold(sheet, "Enter");
    await posted(session, 1);
    const deck = await DeckOn.table(table);
    // The deck selects its box once it is told that it has opened, a moment after it gets the focus.
    await deck.frame.$eval("#find", (box) => void (box.select = () => (window.hasOpened = true)));
    await deck.open();
    await until(() => deck.frame.evaluate(() => window.hasOpened), "the deck to have opened");
    await (await find(deck.frame, "button.main", { name: "Arcana" })).focus();
    await hold(table, "Enter");
    await deck.shows(/Arcana check Delivered/);
    await drained(await session.openPopup());
    expect(session.game().messages).toHaveLength(2);
  });

  test("a held key stops at the saves, and neither it nor a double click ends a fight, which can be undone", async () => {
    const deck = await fightInWindow(session, await session.openPopup());
    for (const name of ["Tick all", "Saves"]) await press(deck, name);
    await fill(deck, "DC", "40");
    await fill(deck, "Damage", "5");
    await deck.keyboard.down("Enter");
    await find(deck, "button:focus", { name: "Apply the damage" });
    await hold(deck, "Enter");
    await shows(deck, /−5 of 13.*Apply the damage/);
    await hold(deck, "Enter");
    await shows(deck, /8 left.*Undo the damage/);

    await press(deck, "Back to the list");
    const end = await find(deck, "button", { name: "End the fight" });
    await end.click({ count: 2 });
    await shows(deck, /End the fight\? Press again/);
    await end.evaluate((button) => button.blur());
    await end.focus();
    await hold(deck, "Enter");
    await shows(deck, /End the fight\? Press again/);
    await deck.keyboard.press("Enter");
    await shows(deck, /Ended “Goblin fight”/);
    await press(deck, "Undo");
    expect(
      await (await find(deck, "input", { name: "Hit points of Goblin 1" })).evaluate(({ value }) => value),
    ).toBe("8");
  });

  test("stepping through the games by key sends a waiting roll only to the one that is chosen, and refused input stays", async () => {
    for (const id of [1001, 1002]) await session.openTable(id);
    const popup = await session.openPopup();
    await shows(popup, /Several games are open/);
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth");
    await toFront(popup);
    await (await find(popup, ".ties select")).focus();
    for (let step = 0; step < 2; step++) await popup.keyboard.press("ArrowDown");
    await shows(popup, /Press Enter to choose it/);
    expect(await queueOf(popup)).toMatchObject([{ state: "waiting", campaignName: null }]);
    await popup.keyboard.press("Enter");
    await until(() => session.game(1002).messages.length === 1, "the roll in the second game");
    expect(session.game(1001).messages).toEqual([]);

    await askRelay(popup, "changeSettings", { campaign: "roll20:1002" });
    const valueOf = async (name) => (await find(popup, "input", { name })).evaluate(({ value }) => value);
    await fill(popup, "Command", '/w "Bryn Marhs" Run\n');
    await shows(popup, /Unable to find/);
    await until(async () => (await valueOf("Command")) === '/w "Bryn Marhs" Run', "the line back in its box");
    await fill(popup, "Command", "/r ?{Dice}\n");
    await fill(popup, "Dice", "2d\n");
    await shows(popup, /Not sent/);
    expect(await valueOf("Dice")).toBe("2d");

    await askRelay(popup, "saveMacro", { macro: { name: "Ask", lines: "/r ?{Dice}", pinned: true } });
    for (const name of ["Tools", "Ask"]) await press(sheet, name);
    await fill(sheet, "Dice", "3d\n");
    await notice(sheet, /Failed/);
    expect(await (await find(sheet, "input", { name: "Dice" })).evaluate(({ value }) => value)).toBe("3d");
  });
});
