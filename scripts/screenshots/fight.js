// A fight, with a token that is synced.
import { fill, press, rollOn, shows } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";
import { addEffect, unfoldEffects } from "../../test/support/effects.js";
import { capture, compose, lightAndDark, reviewFolder } from "./camera.js";

export async function inAFight(session) {
  const table = await session.openTable();
  const sheet = await session.openSheet();
  const popup = await session.openPopup();
  await unfoldEffects(popup);
  await press(popup, "Sync my token");
  await addEffect(popup, "Bless");
  await table.evaluate(() => window.practice.game.loadedDice.push(17));
  await rollOn(sheet, "Initiative");
  await shows(table, /Mira Thornwood 19/, "#combat-tracker");
  await press(table, "Start a fight");
  await fill(sheet, "Current hit points", "22\n");
  await shows(table, /22 \/ 27 angel-outfit 10/);
  await shows(popup, /Thornwood: synced/);
  await press(table, "Hit for 5: Mira");
  await notice(sheet, /Still to mark/);
  await sheet.mouse.move(0, 0);
  await compose(session, "fight", [
    await capture(sheet, "dark", { width: 900, height: 620 }),
    await capture(table, "light", { width: 760, height: 620 }),
  ]);
  if (!reviewFolder) return;
  await lightAndDark(session, "fight-popup", popup, { selector: "body" });
  await press(sheet, "Tools");
  await lightAndDark(session, "fight-control", sheet, { width: 800, height: 768 });
  await lightAndDark(session, "options-tokens", await session.openOptions("tokens"), {
    width: 940,
    height: 768,
  });
}
