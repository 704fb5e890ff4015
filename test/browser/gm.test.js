// A GM's fight with the built extension, from its stat blocks to its end.
import { expect, test } from "vitest";
import { asText, wyrm } from "../../practice/bestiary/creatures.js";
import { webhookAddress } from "../../practice/discord/site.js";
import { gatherAmbush, openAmbush } from "../../practice/driver/ambush.js";
import { logOf } from "../../practice/driver/chat.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { click, fill, find, press, shows, textOf } from "../../practice/driver/hands.js";
import { beyond, notice } from "../../practice/driver/session.js";
import { setUpDiscord } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { ambush } from "../../practice/table/site.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { blockText } from "../support/monsters.js";

inOneBrowser((session) => {
  const chatOf = { roll20: "#textchat", foundry: "#chat-log" };
  const piece = (name) => `.piece[aria-label="${name}"]`;

  /** A real click on the practice Vault's Fireball, which lands in the same chat. */
  async function castFireball() {
    const sheet = await session.openSheet();
    await press(sheet, "spells");
    await click(sheet, "tr.spell td", { name: "Fireball" });
    await press(sheet, "cast", { near: "Fireball" });
    await notice(sheet, /Fireball.* Delivered/);
    await sheet.close();
  }

  test.each(["roll20", "foundry"])("a fight is gathered, started, run and ended in %s", async (tabletop) => {
    await (await gatherAmbush(session)).close();
    const table = await openAmbush(session, tabletop);
    await table.setViewport({ width: 1366, height: 650 });
    const deck = await DeckOn.table(table);
    await deck.shows(/4 of 5 matched/);
    await deck.open();
    await deck.press("Write hit points to each token");
    expect(await violations(deck.frame)).toEqual([]);
    await deck.press("Roll initiative");
    await shows(table, /13 \/ 13/, piece("Goblin C"));
    await shows(table, /Goblin 4/, "#combat-tracker");
    await deck.shows(/Round 1/);

    await press(table, "Select Goblin C");
    await deck.shows(/AC 13.*Slippery/);
    await until(
      () => deck.frame.evaluate(() => document.querySelector("h1 option:checked").text === "Goblin C"),
      "the deck at Goblin C",
    );
    await deck.fill("Find a roll", "-7\nprone\n");
    await shows(table, /6 \/ 13 (back-pain|prone)/, piece("Goblin C"));
    expect(await textOf(table, piece("Goblin 1"))).toMatch(/13 \/ 13 Hit/);
    expect(await violations(deck.frame)).toEqual([]);

    await castFireball();
    await deck.press("Fight");
    for (const name of ["Tick Goblin 1", "Tick Cinder Wyrm", "Saves"]) await deck.press(name);
    await deck.shows(/Filled in from “Fireball/);
    const offered = await deck.frame.$$eval("form :is(select, input:not([type=checkbox]))", (all) =>
      all.map(({ value }) => value),
    );
    expect(offered).toEqual(["Dexterity", "15", expect.stringMatching(/^\d+ fire$/), "half"]);
    await deck.fill("DC", "40");
    await deck.fill("Damage", "9 fire\n");
    await deck.shows(/Goblin 1.*−9 of 13.*Cinder Wyrm.*−4 of 93.*Resists fire/);
    await shows(table, /Dexterity saves, DC 40.*Failed:? Goblin 1/, chatOf[tabletop]);
    expect(await violations(deck.frame)).toEqual([]);
    await deck.press("Apply the damage");
    await shows(table, /4 \/ 13/, piece("Goblin 1"));
    await deck.press("Undo the damage");
    await shows(table, /13 \/ 13/, piece("Goblin 1"));

    for (const name of ["Back to the list", "End the fight", "End the fight?"]) await deck.press(name);
    await deck.shows(/Roll initiative/);
    await shows(table, /^$/, "#combat-tracker");
    await shows(table, /6 \/ 13 Hit/, piece("Goblin C"));

    if (tabletop !== "roll20") return;
    const playersView = await session.openTable(ambush, { isGm: false, playerId: "-other", player: "Cole" });
    await shows(playersView, /Fireball/, "#textchat");
    expect((await logOf(playersView)).join()).not.toMatch(/Goblin|Wyrm|saves/);
  });

  test("a slip in a pasted stat block is shown beside its creature, and corrected there", async () => {
    await (await setUpDiscord(session, { "Webhook address": webhookAddress(11) })).close();
    const deck = await session.openExtensionPage("deck.html", "main");
    const paste = async (value) =>
      (await find(deck, "textarea")).evaluate(
        (field, value) => Object.assign(field, { value }).dispatchEvent(new Event("input")),
        value,
      );
    await press(deck, "New fight");
    await press(deck, "Paste");
    await paste(`${blockText("5e")}\n`.repeat(181));
    await shows(deck, /That is 181 creatures/, "form");
    await paste(blockText("5e", { head: "Damage Resistances frie" }));
    await shows(deck, /“frie”/, ".preview");
    expect(await textOf(deck, "[role=alert].fault")).toBe("");
    await press(deck, "Add to fight");
    await press(deck, "1 thing to check in its stat block");
    await press(deck, "Correct the stat block");
    await paste(blockText("5e", { head: "Damage Resistances fire" }));
    expect(await violations(deck)).toEqual([]);
    await press(deck, "Save");
    await until(() => deck.evaluate(() => !document.querySelector(".doubts")), "no more doubts");
    await press(deck, "Roll initiative");
    await fill(deck, "Hit points of Fen Hound", "-8 fire\n");
    await shows(deck, /Fen Hound takes 4\. Resists fire/);
  });

  test("an encounter and a pasted stat block are run in the deck's own window, for Discord", async () => {
    await (await setUpDiscord(session, { "Webhook address": webhookAddress(11) })).close();
    const page = await session.openSheet(`${beyond}/encounters/1`);
    await press(page, "Add all to fight");
    await notice(page, /Old Tom, 3 × Mossling\. Open the stat block .*: Mossling/);
    await press(page, "Mossling");
    await notice(page, /3 × Mossling\.×$/);
    await press(page, "Add to fight");
    await notice(page, /4 × Mossling/);

    const deck = await session.openExtensionPage("deck.html", "main.fight");
    await press(deck, "Paste");
    const paste = (field, text) => Object.assign(field, { value: text }).dispatchEvent(new Event("input"));
    await (await find(deck, "textarea")).evaluate(paste, asText(wyrm));
    await shows(deck, /AC 17 HP 93 \(11d10\+33\) Initiative \+0 .*Bite \+7/, ".preview");
    await press(deck, "Add to fight");
    await fill(deck, "Player's name", "Mira");
    await fill(deck, "Player's initiative", "30\n");
    await find(deck, "input", { name: "Initiative of Mira" });
    await press(deck, "Announce each turn");
    await press(deck, "Roll initiative");
    await press(deck, "First turn");
    await shows(deck, /Round 1 · Mira/);
    await press(deck, "Next turn");
    await shows(deck, /Its turn/);
    const { messages } = session.server.discord;
    await until(() => messages.length === 2, "two announcements");
    expect(JSON.stringify(messages)).toMatch(/Mira.*Foe \d/);
    expect(JSON.stringify(messages)).not.toMatch(/Tom|Mossling|Wyrm/);
  });
});
