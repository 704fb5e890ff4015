// A page of stat blocks, and a character from a file.
import { bestiaryAddress } from "../../practice/bestiary/site.js";
import { click, press, shows } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";
import { heroLab, pathbuilder } from "../../test/support/character-files.js";
import { giveFile } from "../../practice/driver/files.js";
import { turnOn } from "../../practice/driver/setup.js";
import { capture, compose, lightAndDark, reviewFolder } from "./camera.js";

export async function onAnyPage(session) {
  const table = await session.openTable();
  const options = await turnOn(session, new URL(bestiaryAddress).host);
  const page = await session.openSheet(bestiaryAddress);
  await page.setViewport({ width: 1130, height: 620 });
  await table.evaluate(() => window.practice.game.loadedDice.push(12, 16));
  for (const name of ["+7, Bite", "+14, jaws"]) await click(page, "dicewire-roll", { name });
  await notice(page, /jaws attack Delivered/);
  await page.mouse.move(0, 0);
  await compose(session, "stat-blocks", [
    await capture(page, "light", {}),
    await capture(table, "light", { width: 900, height: 647, selector: "aside" }),
  ]);

  await press(options, "Characters");
  const importFile = (name, text) => giveFile(options, "Import a character file", name, Buffer.from(text));
  await importFile("renee.json", pathbuilder());
  const sheet = await session.pageTitled("Renée", options);
  await press(sheet, "Dagger attack");
  await shows(sheet, /Delivered/);
  await compose(session, "file-sheet", [await capture(sheet, "light", { width: 1000, height: 640 })]);
  if (!reviewFolder) return;
  await importFile("zoe.xml", heroLab());
  const second = await session.pageTitled("Zoë Brandt", options);
  await compose(session, "file-sheets", [
    await capture(second, "dark", { width: 1000, height: 720 }),
    await capture(second, "light", { width: 390, height: 720 }),
  ]);
  await importFile("mira.pdf", "%PDF-1.7");
  await shows(options, /not imported/);
  await lightAndDark(session, "options-characters", options, { width: 940, height: 560 });
  const popup = await session.openPopupOver(page);
  await shows(popup, /Found \d+ rolls/);
  await lightAndDark(session, "popup-found", popup, { selector: "body" });
}
