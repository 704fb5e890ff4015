// The screens as a player with a small laptop or a phone has them, on the saved pages too where there are some.
import { click, press, rollOn } from "../../practice/driver/hands.js";
import { beyond, notice, vault } from "../../practice/driver/session.js";
import { noSavedPages, savedText } from "../../test/support/saved-pages.js";
import { capture, compose, lightAndDark } from "./camera.js";

const laptop = { width: 1366, height: 650 };
const phone = { width: 390, height: 760 };

async function openAt(session, size, address, saved) {
  if (saved) session.server.pages.set(address, savedText(saved));
  const sheet = await session.openSheet(address);
  await sheet.setViewport(size);
  return sheet;
}

async function restingAndOpen(session, name, sheet, size) {
  await notice(sheet, /Delivered/);
  await sheet.mouse.move(0, 0);
  const resting = await capture(sheet, "light", size);
  await press(sheet, "Tools");
  await compose(session, name, [resting, await capture(sheet, "dark", size)]);
}

export async function onALaptop(session) {
  await lightAndDark(session, "laptop-welcome", await session.openOptions("welcome"), laptop);
  await session.openTable();
  const practice = await openAt(session, laptop, `${vault}/characters/2`);
  await rollOn(practice, "Maul", { name: "1d20" });
  await restingAndOpen(session, "laptop-practice", practice, laptop);
  if (noSavedPages) return;

  const pages = [
    ["vault", laptop, `${vault}/characters/7`, "dmv/dmv-2026/martial-page-combat.html"],
    ["beyond", laptop, `${beyond}/characters/7`, "dndbeyond/ddb-sheet-2026-02.html"],
    ["phone", phone, `${beyond}/characters/8`, "dndbeyond/more/rendered-phone-main.html"],
  ];
  for (const [name, size, address, saved] of pages) {
    const sheet = await openAt(session, size, address, saved);
    await click(sheet, ".roll-button, .integrated-dice__container");
    await restingAndOpen(session, `saved-${name}`, sheet, size);
  }
  await session.openTable(1002);
  await lightAndDark(session, "laptop-popup", await session.openPopup(), { selector: "body" });
}
