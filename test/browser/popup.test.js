import { expect, test } from "vitest";
import { useScheme, violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { posted } from "../../practice/driver/chat.js";
import { find, press, rollOn, shows, textOf, toFront } from "../../practice/driver/hands.js";
import { askRelay, badgeOf, drained, historyList, queueList, queueOf } from "../support/popup.js";
import { controlText, notice, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

const names = async (session, count, id) => (await posted(session, count, id)).map(({ name }) => name);

inOneBrowser((session) => {
  test("first use says what to do, and a roll waits, visibly, for a game", async () => {
    const popup = await session.openPopup();
    expect(await textOf(popup)).toMatch(/Open your game in Roll20.*No rolls yet/);
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth");
    await notice(sheet, /Stealth check WaitingNo Roll20 game is open/);
    await shows(popup, /Stealth check Waiting Mira Thornwood · \d+ s No Roll20 game is open/, queueList);
    await until(async () => (await badgeOf(popup)) === "1");
    await press(popup, "Chat text");
    const promised = await shows(popup, /template/, "pre");

    await session.openTable();
    await posted(session, 1);
    expect(session.game().sends).toEqual([promised]);
    await shows(
      popup,
      /Stealth check \d+ Delivered natural \d+ · Mira Thornwood · The Sunken Keep/,
      historyList,
    );
    await until(async () => (await badgeOf(popup)) === "");
  });

  test("with two games open, rolls wait until one is chosen, and the choice outlasts its game", async () => {
    const keep = await session.openTable(1001);
    await session.openTable(1002);
    const popup = await session.openPopup();
    await shows(popup, /Several games are open.*The Sunken Keep open Ashes of Varn open/);
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth");
    await notice(sheet, /WaitingSeveral games are open/);
    await press(popup, "The Sunken Keep");
    expect(await names(session, 1, 1001)).toEqual(["Stealth check"]);

    await drained(popup);
    await keep.close();
    await shows(popup, /The Sunken Keep closed/);
    await rollOn(sheet, "Arcana");
    await rollOn(sheet, "History");
    await notice(sheet, /History check WaitingThe Sunken Keep is not open/);

    // Choosing another game moves nothing that was meant for the first, unless the user says so.
    await press(popup, "Ashes of Varn");
    await press(popup, "Send to Ashes of Varn", { near: "History check" });
    expect(await names(session, 1, 1002)).toEqual(["History check"]);
    await session.openTable(1001);
    expect(await names(session, 2, 1001)).toEqual(["Stealth check", "Arcana check"]);
  });

  test("a character tied to a campaign goes there whatever is chosen", async () => {
    await session.openTable(1001);
    await session.openTable(1002);
    const popup = await session.openPopup();
    await press(popup, "The Sunken Keep");
    const sheet = await session.openSheet(`${vault}/parties`);
    await rollOn(sheet, "Athletics", { index: 1 });
    await (await find(popup, "select", { name: "Dorn" })).select("roll20:1002");
    await until(async () => /Ashes of Varn/.test(await controlText(sheet)));
    await rollOn(sheet, "Stealth", { index: 1 });
    await rollOn(sheet, "Arcana", { index: 0 });
    expect(await names(session, 1, 1002)).toEqual(["Stealth check"]);
    expect(await names(session, 2, 1001)).toEqual(["Athletics check", "Arcana check"]);
  });

  test("a roll clicked under GM only stays hidden after the setting changes back", async () => {
    const popup = await session.openPopup();
    const sheet = await session.openSheet();
    await press(popup, "GM only");
    await until(async () => /GM only/.test(await controlText(sheet)));
    await rollOn(sheet, "Stealth");
    await press(popup, "Everyone");
    await until(async () => /Everyone/.test(await controlText(sheet)));
    await rollOn(sheet, "Arcana");
    await session.openTable();
    expect((await posted(session, 2)).map(({ type }) => type)).toEqual(["whisper", "general"]);
  });

  test("discard and clear take rolls out until that is undone, and a double click discards one", async () => {
    const sheet = await session.openSheet();
    for (const skill of ["Stealth", "Arcana", "History"]) await rollOn(sheet, skill);
    const popup = await session.openPopup();
    await (await find(popup, "button", { name: "Discard", near: "Arcana" })).click({ count: 2 });
    await shows(popup, /^Stealth check Waiting.*Arcana check Discarded.*History check Waiting/, queueList);
    await press(popup, "Undo", { near: "Arcana" });
    await until(async () => (await queueOf(popup)).length === 3);
    await press(popup, "Clear queue");
    await drained(popup);
    await session.openTable();
    await rollOn(sheet, "Perception");
    expect(await names(session, 1)).toEqual(["Perception check"]);
    // The chat has it before the relay has heard of that, and until then it is not history.
    await shows(popup, /^Perception check \d+ Delivered/, historyList);
    await press(popup, "Delete history");
    await press(popup, "Delete history? Press again");
    await shows(popup, /No rolls yet/);
  });

  test("a roll that arrives between the two presses of a confirmation does not move the button", async () => {
    const sheet = await session.openSheet();
    await rollOn(sheet, "Arcana");
    const popup = await session.openPopup();
    await press(popup, "Discard");
    await shows(popup, /Discarded/, historyList);
    await rollOn(sheet, "Stealth");
    await shows(popup, /Stealth check Waiting/, queueList);
    await press(popup, "Delete history");
    const { x, y } = await (await find(popup, "button", { name: "Delete history?" })).clickablePoint();
    await askRelay(popup, "discard", { ids: (await queueOf(popup)).map(({ id }) => id) });
    await drained(popup);
    await popup.mouse.click(x, y);
    await shows(popup, /^(?!.*Queue).*No rolls yet/);
  });

  test("works by keyboard", async () => {
    await session.openTable(1001);
    await session.openTable(1002);
    await rollOn(await session.openSheet(), "Stealth");
    const popup = await session.openPopup();
    await shows(popup, /Ashes of Varn open/);
    await toFront(popup);
    await (await find(popup, "input", { name: "Automatic" })).focus();
    for (const key of ["ArrowDown", "Enter"]) await popup.keyboard.press(key);
    expect(await names(session, 1, 1001)).toEqual(["Stealth check"]);
  });

  test("the popup and the sheet's control have no axe-core violations, light or dark", async () => {
    const popup = await session.openPopup();
    expect(await violations(popup)).toEqual([]);
    const table = await session.openTable(1001);
    const sheet = await session.openSheet();
    await rollOn(sheet, "Arcana");
    await notice(sheet, /Delivered/);
    await press(popup, "The Sunken Keep");
    await table.close();
    await session.openTable(1002);
    await rollOn(sheet, "Stealth");
    await rollOn(sheet, "Net", { name: "d+3" });
    await press(sheet, "Tools");
    await press(popup, "Chat text");
    await shows(popup, /template/, "pre");
    for (const scheme of session.target === "chrome" ? ["light", "dark"] : [undefined]) {
      for (const [page, scope] of [
        [popup, "html"],
        [sheet, "dicewire-control"],
      ]) {
        await toFront(page);
        if (scheme) await useScheme(page, scheme);
        expect(await violations(page, scope)).toEqual([]);
      }
    }
  });
});
