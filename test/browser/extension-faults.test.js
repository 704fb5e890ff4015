import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { posted } from "../../practice/driver/chat.js";
import { contentWorld, stopWorker, tamper } from "../support/faults.js";
import { catchDownload } from "../../practice/driver/files.js";
import { press, rollOn, shows, textOf } from "../../practice/driver/hands.js";
import { numberedClicker, numbersIn, upTo } from "../support/numbered.js";
import { badgeOf, drained, queueOf, requestFromHere, storageOf } from "../support/popup.js";
import { controlText, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

const controls = (sheet) => sheet.$$eval("dicewire-control", (all) => all.length);

inOneBrowser(
  (session) => {
    const chromeOnly = test.runIf(session.target === "chrome");

    chromeOnly("the worker stopped again and again in a burst loses and doubles nothing", async () => {
      await session.openTable();
      const roll = await numberedClicker(await session.openSheet());
      let stops = 0;
      for (let round = 0; round < 12; round++) {
        const [, stopped] = await Promise.all([
          roll(5),
          posted(session, round * 5 + (round % 5)).then(() => stopWorker(session)),
        ]);
        stops += stopped;
      }
      await posted(session, 60);
      await drained(await session.openPopup());
      expect(numbersIn(session.game())).toEqual(upTo(60));
      expect(stops).toBeGreaterThan(5);
    });

    chromeOnly("the pointer on the sheet starts a stopped worker, and posts nothing", async () => {
      const sheet = await session.openSheet();
      await until(() => stopWorker(session), "a worker to stop");
      const buttons = await sheet.$$(".skill-name");
      let turn = 0;
      await until(
        () => buttons[turn++ % 2].hover().then(() => stopWorker(session)),
        "the worker to start again",
      );
      expect(await queueOf(await session.openPopup())).toEqual([]);
    });

    test("after an update, open tabs work again without a reload and with one listener", async () => {
      await session.openTable();
      const sheet = await session.openSheet();
      const roll = await numberedClicker(sheet);
      await roll(1);
      await notice(sheet, /Delivered/);
      await sheet.evaluate(() => (document.querySelector("dicewire-control").id = "old"));
      await session.install();
      await until(async () => !(await sheet.$("#old")) && /The Sunken Keep/.test(await controlText(sheet)));
      await roll(2);
      await posted(session, 3);
      await drained(await session.openPopup());
      expect(numbersIn(session.game())).toEqual([0, 1, 2]);
      expect(await controls(sheet)).toBe(1);
      expect(await sheet.$$("button[title='Send Dagger to chat']")).toHaveLength(1);
    });

    chromeOnly(
      "a sheet whose extension is gone asks for a reload and gives the site its clicks back",
      async () => {
        const sheet = await session.openSheet();
        await session.browser.uninstallExtension(session.extensionId);
        await rollOn(sheet, "Stealth");
        await notice(sheet, /Stealth check Failed.*Reload this page/);
        await rollOn(sheet, "Arcana");
        expect(await sheet.evaluate(() => window.practice.ownRolls)).toHaveLength(2);
        await session.install(true);
      },
    );

    test("a revoked host is explained, and granting it makes the open game work", async () => {
      const popup = await session.openPopup();
      const origin = "https://app.roll20.net/*";
      const settings = session.target === "chrome" && (await session.open("chrome://extensions"));
      if (settings) {
        await settings.evaluate(
          (extensionId) =>
            globalThis.chrome.developerPrivate.updateExtensionConfiguration({
              extensionId,
              hostAccess: "ON_SPECIFIC_SITES",
            }),
          session.extensionId,
        );
      } else await popup.evaluate((origins) => globalThis.browser.permissions.remove({ origins }), [origin]);
      await shows(popup, /does not let Dicewire run on Roll20.*Grant access to Roll20/);
      await session.openTable();
      // Chrome's own prompt is out of a test's reach; this is what accepting it does.
      if (settings)
        await settings.evaluate(
          (...grant) => globalThis.chrome.developerPrivate.addHostPermission(...grant),
          session.extensionId,
          origin,
        );
      else await press(popup, "Grant access to Roll20");
      await shows(popup, /^(?!.*run on Roll20).*The Sunken Keep open/);
    });

    chromeOnly("full storage refuses the click with the cause, and loses nothing", async () => {
      const popup = await session.openPopup();
      const sheet = await session.openSheet();
      await rollOn(sheet, "Arcana");
      await notice(sheet, /Waiting/);
      await popup.evaluate(async () => {
        const { local } = globalThis.chrome.storage;
        await local.set({ filler: "x".repeat(local.QUOTA_BYTES - (await local.getBytesInUse(null)) - 20) });
      });
      await rollOn(sheet, "Stealth");
      await notice(sheet, /Stealth check Failed.*storage for Dicewire is full/);
      await shows(popup, /storage for Dicewire is full.*Arcana check Waiting/);
      await popup.evaluate(() => globalThis.chrome.storage.local.remove("filler"));
      await session.openTable();
      expect(await posted(session, 1)).toMatchObject([{ name: "Arcana check" }]);
    });

    chromeOnly(
      "corrupt settings are set aside, and rolls are refused until the user has looked",
      async () => {
        await session.openTable();
        const popup = await session.openPopup();
        await tamper(session, popup, { settings: { audience: 7 } });
        const sheet = await session.openSheet();
        await rollOn(sheet, "Stealth");
        await notice(sheet, /Stealth check Failed.*saved settings could not be read/);
        await shows(popup, /could not be read \(settings\)\. It was set aside/);
        expect(Object.values(await storageOf(popup))).toContainEqual({ audience: 7 });
        await press(popup, "I have checked");
        await rollOn(sheet, "Arcana");
        expect(await posted(session, 1)).toMatchObject([{ name: "Arcana check" }]);
      },
    );

    chromeOnly("data from a newer version is left exactly as it is", async () => {
      const popup = await session.openPopup();
      await tamper(session, popup, { format: 99, settings: "from the future" });
      const before = await storageOf(popup);
      await session.openTable();
      const sheet = await session.open("https://www.dungeonmastersvault.com/pages/dnd/5e/characters/1");
      await rollOn(sheet, "Stealth");
      await notice(sheet, /Failed.*saved by a newer Dicewire/);
      await shows(await session.openPopup(), /saved by a newer Dicewire \(format 99/);
      expect(await storageOf(popup)).toEqual(before);
      expect(await badgeOf(popup)).toBe("!");
    });

    chromeOnly("what format 1 stored opens in the built extension", async () => {
      const popup = await session.openPopup();
      await tamper(
        session,
        popup,
        JSON.parse(readFileSync(new URL("../samples/storage-format-1.json", import.meta.url))),
      );
      await shows(await session.openPopup(), /Stealth check Unconfirmed.*Rage Held.*Initiative Delivered/);
    });

    chromeOnly("a content script can neither change settings nor read history", async () => {
      const inScript = await contentWorld(await session.openSheet());
      const answers = await Promise.all(
        ["changeSettings", "popupView", "poll"].map((type) => inScript(requestFromHere, type)),
      );
      expect(await inScript(() => globalThis.chrome.storage.local.get(null).catch(String))).toMatch(
        /not allowed/,
      );
      expect(answers).toEqual(
        Array(3).fill({ ok: false, cause: "forbidden", reason: "This page may not ask Dicewire for that." }),
      );
    });

    chromeOnly("a redraw searches only what changed, and leaves no timer running", async () => {
      const sheet = await session.openSheet();
      await press(sheet, "features");
      const inScript = await contentWorld(sheet);
      await sheet.evaluate(() =>
        document.addEventListener("edit", () => {
          Object.assign(window.practice.characters[0].features, { Keen: "Sharp eyes." });
          Object.assign(window.practice.characters[0].skills, { Stealth: 9 });
          window.practice.redraw();
        }),
      );
      // All in one task, so that what is left over from the click cannot come between.
      const seen = await inScript(async () => {
        const calls = (globalThis.calls = []);
        for (const [owner, name] of [Document, Element].flatMap(({ prototype }) => [
          [prototype, "querySelector"],
          [prototype, "querySelectorAll"],
        ])) {
          const original = owner[name];
          owner[name] = function (selector) {
            if (this.contains(document.getElementById("app-main"))) calls.push(selector);
            return original.call(this, selector);
          };
        }
        const { setTimeout: later } = globalThis;
        globalThis.running = 0;
        globalThis.setInterval = () => globalThis.running++;
        globalThis.setTimeout = (task, delay) => {
          globalThis.running++;
          return later(() => (task(), globalThis.running--), delay);
        };
        document.dispatchEvent(new Event("edit"));
        await new Promise(queueMicrotask);
        const during = [...calls];
        const hasButton = !!document.querySelector("button[title='Send Keen to chat']");
        return { during, hasButton };
      });
      expect(seen).toEqual({ during: [], hasButton: true });
      // The new feature is read a moment later, and that is the end of it.
      await until(() => inScript(() => globalThis.running === 0), "no timer");
      await inScript(() => (globalThis.calls.length = 0));
      // A new sheet is searched as a whole, which shows that the spy can see.
      await sheet.evaluate(() => document.body.append(document.getElementById("app")));
      await until(() => inScript(() => globalThis.calls.length > 0), "a search of the whole sheet");
    });

    test("diagnostics name versions, tabs, selectors and failures, and no character text", async () => {
      await session.openTable();
      const sheet = await session.openSheet();
      await rollOn(sheet, "Net", { name: "d+3" });
      await rollOn(sheet, "Stealth");
      await notice(sheet, /Delivered/);
      const options = await session.openOptions("settings");
      await press(options, "Copy diagnostics");
      const report = await shows(options, /Dicewire \d/, "pre");
      expect(report).toMatch(/(Chrome|Firefox)\/\d+.*storageFormat=4 .*readyGameTabs=1/);
      expect(report).toMatch(
        /dmv \/pages\/dnd\/5e\/characters\/\* .*weaponRow=3 .*tileRow=0 .*refused: “…” is not a dice formula/,
      );
      expect(report).toMatch(/roll20 \/editor\/ ready=true knownBy=id .*sendButton=1/);
      expect(report).not.toMatch(/Mira|Stealth|Net\b|Sunken|Ash|d\+3/);
      expect(await textOf(options, "section:has(pre) [role=status]")).toMatch(/^Copied/);
    });

    chromeOnly("turned off and on, it works in the tabs that were open", async () => {
      await session.openTable();
      const sheet = await session.openSheet();
      await sheet.evaluate(() => (document.querySelector("dicewire-control").id = "old"));
      const settings = await session.open("chrome://extensions");
      await settings.evaluate(() =>
        globalThis.chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true }),
      );
      for (const on of [false, true])
        await settings.evaluate(
          (...state) => globalThis.chrome.management.setEnabled(...state),
          session.extensionId,
          on,
        );
      await until(async () => !(await sheet.$("#old")) && /The Sunken Keep/.test(await controlText(sheet)));
      await rollOn(sheet, "Stealth");
      expect(await posted(session, 1)).toMatchObject([{ name: "Stealth check" }]);
    });

    chromeOnly("an entry that was set aside can be downloaded and deleted", async () => {
      await tamper(session, await session.openPopup(), { macros: [{ name: "bad", lines: 7 }] });
      const options = await session.openOptions("settings");
      const download = await catchDownload(options);
      await press(options, "Download");
      expect(JSON.parse((await download()).text)).toEqual([{ name: "bad", lines: 7 }]);
      for (const caption of ["Delete", "Delete? Press again"]) await press(options, caption);
      await shows(options, /^(?!.*Data that was set aside)/);
      await press(options, "Undo");
      await shows(options, /Data that was set aside/);
    });
  },
  { settings: { throttle: true } },
);
