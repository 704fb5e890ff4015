// A turn in the deck, on a laptop's screen.
import { DeckOn } from "../../practice/driver/deck.js";
import { change, click, press } from "../../practice/driver/hands.js";
import { until } from "../../practice/driver/until.js";
import { capture, compose, reviewFolder } from "./camera.js";

export async function inTheDeck(session) {
  const table = await session.openTable();
  const sheet = await session.openSheet();
  await table.setViewport({ width: 1200, height: 650 });
  const deck = await DeckOn.table(table);
  const hasSeen = (pattern) =>
    until(async () => pattern.test(await deck.frame.evaluate(() => document.body.textContent)), `${pattern}`);
  await change(sheet, () => window.practice.characters[0].classes.push(["Rogue", 3]));
  for (const [tab, pattern] of [
    ["proficiencies", /Herbalism/],
    ["features", /Trance/],
    ["equipment", /Lantern/],
    ["spells", /Fireball/],
  ]) {
    await press(sheet, tab);
    await hasSeen(pattern);
  }
  await click(sheet, "tr.spell td", { name: "Fireball" });
  await hasSeen(/8d6/);
  await press(sheet, "combat");
  await hasSeen(/^(?!.*[Nn]ot seen)/s);
  await sheet.close();
  await change(table, () => window.practice.game.loadedDice.push(14, 17));
  await deck.open();
  await deck.type("ste\n");
  await deck.shows(/Stealth check Delivered/);
  await deck.type("dagger\n");
  await deck.shows(/Dagger attack Delivered/);
  await compose(session, "deck", [await capture(table, "light", {})]);
  if (!reviewFolder) return;
  await deck.frame.client.send("Emulation.setEmulatedMedia", {
    features: [{ name: "prefers-color-scheme", value: "dark" }],
  });
  await deck.type("fire");
  await compose(session, "deck-dark", [await capture(table, "dark", {})]);
}
