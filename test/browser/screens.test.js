import { expect, test } from "vitest";
import { posted } from "../../practice/driver/chat.js";
import { find, press, rollOn, shows, toFront } from "../../practice/driver/hands.js";
import { controlText, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { readCleric, sampleDeck } from "../../practice/driver/first-minute.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { isTicked } from "../support/effects.js";
import { askRelay, historyList } from "../support/popup.js";

const boxOf = async (page, selector, which) =>
  (await find(page, selector, which)).evaluate((element) => element.getBoundingClientRect().toJSON());

inOneBrowser((session) => {
  test("with two campaigns and a character, the popup's first view holds the latest rolls in 600 px", async () => {
    await session.openTable(1001);
    await session.openTable(1002);
    const popup = await session.openPopup();
    await press(popup, "The Sunken Keep");
    const sheet = await session.openSheet();
    for (const skill of ["Stealth", "Arcana", "History", "Athletics", "Perception"])
      await rollOn(sheet, skill);
    await shows(popup, /^Perception check \d+ Delivered/, historyList);
    expect((await boxOf(popup, "body")).height).toBeLessThanOrEqual(600);
    expect((await boxOf(popup, `${historyList} > *`, { index: 2 })).bottom).toBeLessThan(600);
    expect(await shows(popup, /Effects/)).not.toMatch(/Queue|Add effect|Turn on for|Rage|diagnostics/);
  });

  test("the control is dragged, keeps its place, and by keyboard moves and adds an effect", async () => {
    const sheet = await session.openSheet();
    const { x, y } = await boxOf(sheet, ".pill");
    await sheet.mouse.move(x + 30, y + 10);
    await sheet.mouse.down();
    await sheet.mouse.move(230, 310, { steps: 4 });
    await sheet.mouse.up();
    const popup = await session.openPopup();
    await until(async () => (await askRelay(popup, "popupView")).value.settings.controlPlaces.length > 0);
    await toFront(sheet);
    await sheet.reload();
    await until(async () => {
      const moved = await boxOf(sheet, ".pill");
      return Math.hypot(moved.x - 200, moved.y - 300) < 20;
    }, "the control where it was left");

    const enterOn = async (name) => {
      await (await find(sheet, "button", { name })).focus();
      await sheet.keyboard.press("Enter");
    };
    await enterOn("Tools");
    await enterOn("Move to the next corner");
    await until(async () => (await boxOf(sheet, ".pill")).x > 600);
    await enterOn("Add effect");
    await find(sheet, "input:focus", { name: "Search effects" });
    expect(await violations(sheet, "dicewire-control")).toEqual([]);
    await sheet.keyboard.type("guid\n");
    await until(() => isTicked(sheet, "Guidance"));
    expect(await controlText(sheet)).not.toMatch(/Bardic/);
    await sheet.keyboard.press("Escape");
    await find(sheet, "[aria-expanded=false]:focus", { name: "Tools" });
  });

  test("on a phone the pill leaves both lower corners free, and a result keeps off the row that was clicked", async () => {
    await session.openTable();
    const sheet = await session.openSheet();
    await sheet.setViewport({ width: 390, height: 700 });
    const pill = await boxOf(sheet, ".panel");
    expect(Math.min(pill.left, 390 - pill.right)).toBeGreaterThan(75);

    await sheet.setViewport({ width: 1000, height: 500 });
    const button = await find(sheet, ".roll-button", { near: "Net" });
    const row = await button.evaluate((element) => {
      document.body.style.paddingTop = "500px";
      scrollBy(0, element.getBoundingClientRect().top - 410);
      element.focus({ preventScroll: true });
      return element.closest("tr").getBoundingClientRect().toJSON();
    });
    await sheet.keyboard.press("Enter");
    await sheet.keyboard.press("Enter");
    await posted(session, 2);
    await notice(sheet, /^Net attack Delivered(?!.*Net attack)/);
    expect((await boxOf(sheet, ".notices")).bottom).toBeLessThan(row.top);
  });

  test("the sites page is drawn whole, so that nothing moves under the pointer", async () => {
    const options = await session.openOptions("effects");
    const firstDrawn = await options.evaluate(
      () =>
        new Promise((resolve) => {
          const look = () => document.querySelector(".sites") && resolve(document.body.innerText);
          new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
          location.hash = "sites";
        }),
    );
    expect(firstDrawn).toMatch(/Turn on\s+Dungeon Master's Vault/);
  });

  test.for(["pointermove", "pointerdown"])(
    "the driver aims again at a button that moves on %s, and presses nothing else",
    async (type) => {
      const page = await session.open("https://app.roll20.net/");
      await page.evaluate((when) => {
        const buttons = ["Other", "Wanted"].map((name) =>
          Object.assign(document.createElement("button"), {
            textContent: name,
            style: "display:block;height:40px",
            onclick: () => (window.pressed ??= []).push(name),
          }),
        );
        document.body.replaceChildren(...buttons);
        addEventListener(when, () => (buttons[0].style.marginTop = "40px"));
      }, type);
      await press(page, "Wanted");
      expect(await page.evaluate(() => window.pressed)).toEqual(["Wanted"]);
    },
  );

  test("by keyboard the first roll is one press, and the focus outlives a button that goes", async () => {
    const welcome = await session.openOptions("welcome");
    const focusIsOn = (pattern) =>
      until(async () => {
        const text = await welcome.evaluate(() => {
          const { activeElement } = document.activeElement.contentDocument ?? document;
          return activeElement.localName === "body" ? "" : activeElement.textContent;
        });
        return pattern.test(text);
      }, `the focus on ${pattern}`);
    await focusIsOn(/^Longsword/);
    await welcome.keyboard.press("Enter");
    await (await sampleDeck(welcome)).shows(/Longsword attack Rolled here/);
    await welcome.keyboard.press("Escape");
    await focusIsOn(/^Dungeon Master's Vault$/);
    await press(welcome, "add a character");
    await readCleric(welcome);
    await (await find(welcome, "button", { name: "Cancel" })).focus();
    await welcome.keyboard.press("Enter");
    await focusIsOn(/^Import a character file/);
  });

  test("the welcome page and the review of a PDF can be used by anyone", async () => {
    const welcome = await session.openOptions("welcome");
    await shows(welcome, /Bring your character.*Bring your game.*Alt\+Shift\+D.*What Dicewire reads/);
    expect(await violations(welcome)).toEqual([]);
    await press(welcome, "add a character");
    await readCleric(welcome);
    expect(await violations(welcome)).toEqual([]);
    await press(welcome, "From paper");
    expect(await violations(welcome)).toEqual([]);
  });
});
