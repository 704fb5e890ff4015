// The pictures that lead the guide's pages on a first attack, effects, Foundry and Discord.
import { change, fill, press, rollOn } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";
import { setUpFoundry } from "../../practice/driver/setup.js";
import { addEffect } from "../../test/support/effects.js";
import { capture, compose } from "./camera.js";

async function sheetBesideChat(session, name, sheet, table) {
  await sheet.evaluate(() => scrollTo(0, 0));
  await sheet.mouse.move(0, 0);
  await compose(session, name, [
    await capture(sheet, "dark", {}),
    await capture(table, "light", { width: 900, height: 727, selector: "aside" }),
  ]);
}

export async function firstSteps(session) {
  const table = await session.openTable();
  const sheet = await session.openSheet();
  await sheet.setViewport({ width: 900, height: 700 });
  await change(table, () => window.practice.game.loadedDice.push(14, 7, 8, 17, 3, 11, 4));
  await rollOn(sheet, "Perception");
  await rollOn(sheet, "Stealth", { keys: ["Alt"] });
  await rollOn(sheet, "Dagger", { name: "1d20", keys: ["Control"] });
  await notice(sheet, /Dagger attack Delivered/);
  await sheetBesideChat(session, "roll", sheet, table);

  await press(sheet, "Damage");
  await notice(sheet, /Dagger damage Delivered/);
  await press(sheet, "Tools");
  await addEffect(sheet, "Bless");
  await rollOn(sheet, "WIS", { name: "+4" });
  await notice(sheet, /Wisdom save Delivered/);
  await sheetBesideChat(session, "effects", sheet, table);
}

export async function otherTabletops(session) {
  const { table, options } = await setUpFoundry(session);
  const sheet = await session.openSheet();
  await change(table, () => window.practice.loadedDice.push(12, 20));
  await rollOn(sheet, "Initiative");
  await rollOn(sheet, "Dagger", { name: "1d20" });
  await notice(sheet, /Critical hit!/);
  await rollOn(sheet, "Dagger", { name: "1d4", keys: ["Alt"] });
  await notice(sheet, /Dagger damage Delivered/);
  await compose(session, "foundry", [await capture(table, "dark", { width: 900, height: 560 })]);

  await press(options, "Tabletops");
  await fill(options, "Your name", "Ash");
  await compose(session, "discord", [
    await capture(options, "light", { width: 940, height: 900, selector: "section:has(form)" }),
  ]);
}
