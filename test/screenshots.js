// `npm run screenshots`: the pictures in the docs, taken of the built extension on the practice sites.
// With a folder as its argument, it puts every screen there, in light and dark, for a look before a release.
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { buildExtension } from "../scripts/lib/build";
import { ensureBrowser } from "../scripts/lib/find-browser";
import { inRoot } from "../scripts/lib/paths";
import { useScheme } from "./support/accessibility.js";
import { change, press, rollOn, shows, toFront } from "./support/hands.js";
import { Session, notice } from "./support/session.js";

const [reviewFolder] = process.argv.slice(2);
const folder = reviewFolder ?? inRoot("docs/images");

async function capture(page, scheme, { width, height, selector }) {
  await toFront(page);
  await useScheme(page, scheme);
  if (width) await page.setViewport({ width, height });
  return (selector ? await page.$(selector) : page).screenshot({ encoding: "base64" });
}

/** Saves pictures side by side. */
async function compose(session, name, pictures) {
  const page = await session.newPage();
  await page.setViewport({ width: 2400, height: 1000 });
  const images = pictures.map(
    (data) => `<img src="data:image/png;base64,${data}" style="border-radius: 8px">`,
  );
  await page.setContent(
    `<div style="display: inline-flex; gap: 12px; align-items: start">${images.join("")}</div>`,
  );
  await (await page.$("div")).screenshot({ path: join(folder, `${name}.png`), omitBackground: true });
  await page.close();
}

async function lightAndDark(session, name, page, frame) {
  await compose(session, name, [await capture(page, "light", frame), await capture(page, "dark", frame)]);
}

await ensureBrowser("chrome");
await buildExtension();
await mkdir(folder, { recursive: true });
const session = await new Session("chrome").start();
const popup = await session.openPopup();
if (reviewFolder) await lightAndDark(session, "first-use", popup, { selector: "body" });

const table = await session.openTable();
const sheet = await session.openSheet();
await sheet.setViewport({ width: 900, height: 640 });
await change(table, () => window.practice.game.loadedDice.push(14, 7, 8, 17, 3));
await rollOn(sheet, "Perception");
await rollOn(sheet, "Stealth", { keys: ["Alt"] });
await rollOn(sheet, "Dagger", { name: "1d20", keys: ["Control"] });
await rollOn(sheet, "Dagger", { name: "1d4" });
await notice(sheet, /Dagger damage Delivered/);
await sheet.evaluate(() => scrollTo(0, 0));
await compose(session, "roll", [
  await capture(sheet, "dark", {}),
  await capture(table, "light", { width: 900, height: 667, selector: "aside" }),
]);

await press(popup, "The Sunken Keep");
await table.close();
await session.openTable(1002);
await rollOn(sheet, "Arcana");
await shows(popup, /Arcana check Waiting/);
await lightAndDark(session, "popup", popup, { selector: "body" });

if (reviewFolder) {
  await rollOn(sheet, "Net", { name: "d+3" });
  await press(sheet, "More");
  await lightAndDark(session, "control", sheet, {});
}
await session.stop();
console.log(`Wrote the pictures to ${folder}`);
