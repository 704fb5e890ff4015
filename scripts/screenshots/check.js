// "Check this page" on a sheet with a button that Dicewire does not know.
import { click, find, press, shows } from "../../practice/driver/hands.js";
import { beyond, notice } from "../../practice/driver/session.js";
import { capture, compose, reviewFolder } from "./camera.js";

export async function checkingAPage(session) {
  const table = await session.openTable();
  const sheet = await session.openSheet(`${beyond}/characters/1`);
  const pictures = [];
  for (const page of [sheet, table]) {
    const popup = await session.openPopupOver(page);
    await (await find(popup, "button", { name: "Check this page" })).evaluate((button) => button.click());
    await shows(popup, /Copy report/);
    pictures.push(await capture(popup, page === sheet ? "light" : "dark", { selector: "body" }));
  }
  await compose(session, "check", pictures);
  if (!reviewFolder) return;
  await click(sheet, "button", { name: "1d100" });
  await notice(sheet, /does not know/);
  await press(sheet, "Copy report");
  await compose(session, "report", [await capture(sheet, "light", { width: 1100, height: 650 })]);
  await compose(session, "options-embedding", [
    await capture(await session.openOptions("tabletops"), "light", {}),
  ]);
}
