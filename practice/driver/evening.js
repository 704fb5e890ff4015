// A player's evening on the practice sites, and a GM's creatures, for tests and pictures.
import { bestiaryAddress, bestiaryOf } from "../bestiary/site.js";
import { DeckOn } from "./deck.js";
import { change, press } from "./hands.js";
import { notice } from "./session.js";
import { turnOn } from "./setup.js";
import { until } from "./until.js";

/** Mira as a paladin and wizard, whose sheet has been open on each tab and is closed again. */
export async function deckForTheEvening(session, table) {
  await table.setViewport({ width: 1366, height: 650 });
  const deck = await DeckOn.table(table);
  const sheet = await session.openSheet();
  const hasSeen = (pattern) =>
    until(async () => pattern.test(await deck.frame.evaluate(() => document.body.textContent)), `${pattern}`);
  await hasSeen(/Stealth/);
  await change(sheet, () => {
    const [mira] = window.practice.characters;
    const spell = (name, level) => ({
      name,
      level,
      school: "Evocation",
      text: ["Its text."],
      prepared: true,
    });
    mira.classes.push(["Paladin", 5]);
    mira.weapons.splice(1, 2, { name: "Longsword", hit: 7, damage: "1d8+3", type: "slashing" });
    mira.spells.push(
      spell("Bless", 1),
      spell("Shield", 1),
      spell("Misty Step", 2),
      spell("Scorching Ray", 2),
    );
    Object.assign(mira, { slots: { 1: 4, 2: 3, 3: 3, 4: 1 }, attacks: {} });
  });
  for (const [tab, pattern] of [
    ["proficiencies", /Herbalism/],
    ["features", /Trance/],
    ["equipment", /Lantern/],
    ["spells", /Scorching/],
    ["combat", /^(?!.*[Nn]ot seen)/s],
  ]) {
    await press(sheet, tab);
    await hasSeen(pattern);
  }
  await sheet.close();
  return deck;
}

/** Presses "Add to fight" on each stat block of a page that has just these. */
export async function gather(session, blocks) {
  session.server.pages.set(bestiaryAddress, bestiaryOf(Object.values(blocks).join("")));
  await (await turnOn(session, new URL(bestiaryAddress).host)).close();
  const page = await session.open(bestiaryAddress);
  for (const name of Object.keys(blocks)) await press(page, "Add to fight", { near: name });
  await notice(page, new RegExp(Object.keys(blocks).join(", ")));
  await page.close();
}
