import { expect, test } from "vitest";
import { timing } from "../../src/base/limits";
import { inOneBrowser } from "../support/browsers.js";
import { logOf, posted } from "../../practice/driver/chat.js";
import { freeze } from "../support/faults.js";
import { change, click, press, rollOn, shows } from "../../practice/driver/hands.js";
import { numberedClicker, numbersIn, upTo } from "../support/numbered.js";
import { askRelay, badgeOf, drained, historyList, queueOf } from "../support/popup.js";
import { notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

inOneBrowser(
  (session) => {
    const chromeOnly = test.runIf(session.target === "chrome");

    async function start(settings) {
      const popup = await session.openPopup();
      const table = settings && (await session.openTable(1001, settings));
      const sheet = await session.openSheet();
      return { popup, table, sheet, roll: await numberedClicker(sheet) };
    }

    async function expectEachOnce(popup, count) {
      await posted(session, count);
      await drained(popup);
      expect(numbersIn(session.game())).toEqual(upTo(count));
    }

    test("a game opened late and reloaded in mid-burst gets each roll once, in order", async () => {
      const { popup, roll } = await start();
      await roll(30);
      const table = await session.openTable(1001, { echoDelay: 40 });
      for (const count of [3, 10, 18]) {
        await posted(session, count);
        await table.reload();
      }
      await expectEachOnce(popup, 30);
    });

    test("rolls wait while the game is closed, and go to it when it opens in another tab", async () => {
      const { popup, table, sheet, roll } = await start({});
      await roll(2);
      await expectEachOnce(popup, 2);
      await table.close();
      await roll(3);
      await notice(sheet, /Waiting/);
      await session.openTable();
      await expectEachOnce(popup, 5);
    });

    test("a game open in two tabs gets each roll once", async () => {
      const { popup, roll } = await start({});
      await session.openTable();
      await roll(20);
      await expectEachOnce(popup, 20);
    });

    chromeOnly("a frozen game gets its rolls when it thaws", async () => {
      const { popup, table, roll } = await start({});
      await roll(2);
      await expectEachOnce(popup, 2);
      const thaw = await freeze(table);
      await roll(5);
      await until(async () => (await queueOf(popup)).length === 5);
      expect(session.game().messages).toHaveLength(2);
      await thaw();
      await expectEachOnce(popup, 7);
    });

    test("a game that comes back through the browser's history gets what was rolled meanwhile", async () => {
      // Chrome keeps no page that holds an extension's frame.
      await askRelay(await session.openPopup(), "changeSettings", { showsDeck: false });
      const { popup, table, sheet, roll } = await start({});
      await table.evaluate(() => (window.stayedAlive = true));
      await roll(1);
      await expectEachOnce(popup, 1);
      await table.goto("https://app.roll20.net/campaigns/search");
      await roll(3);
      await notice(sheet, /Waiting/);
      await table.evaluate(() => setTimeout(() => history.back()));
      await expectEachOnce(popup, 4);
      // Firefox decides for itself whether to keep the page.
      if (session.target === "chrome") expect(await table.evaluate(() => window.stayedAlive)).toBe(true);
    });

    test("a replaced chat box is found again", async () => {
      const { popup, table, roll } = await start({});
      for (let round = 1; round <= 3; round++) {
        await roll(2);
        await table.evaluate(() => window.practice.replaceChatBox());
      }
      await expectEachOnce(popup, 6);
    });

    test("chat popped out in mid-burst takes the rest", async () => {
      const { popup, table, roll } = await start({ echoDelay: 100 });
      await roll(8);
      await press(table, "Pop out the chat");
      await roll(4);
      await expectEachOnce(popup, 12);
    });

    test("nothing is pressed while the box is there but chat does not work yet", async () => {
      const { popup, table, sheet, roll } = await start({ starts: false });
      await table.evaluate(() => (window.practice.onPress = () => (window.pressed = true)));
      await roll(2);
      await notice(sheet, /The chat of The Sunken Keep is not ready yet/);
      expect(await table.evaluate(() => window.pressed)).toBeUndefined();
      await table.evaluate(() => window.practice.start());
      await expectEachOnce(popup, 2);
    });

    test("a press that Roll20 ignores is tried again", async () => {
      const { popup, table, roll } = await start({ early: "ignore" });
      await table.evaluate(() => {
        window.practice.stopChat();
        window.practice.onPress = () => setTimeout(window.practice.resumeChat);
      });
      await roll(2);
      await expectEachOnce(popup, 2);
    });

    test("a missing echo lets the next roll go, and is sent again only when the user says so", async () => {
      const { popup, table, roll } = await start({ dropEcho: true });
      await roll(2);
      await posted(session, 1);
      await change(table, () => (window.practice.game.dropEcho = false));
      await shows(popup, /Stealth check Unconfirmed.*Roll20 did not show it.*Stealth check \d+ Delivered/);
      expect(numbersIn(session.game())).toEqual([0, 1]);
      await until(async () => (await badgeOf(popup)) === "1");
      await press(popup, "Send again");
      await drained(popup);
      expect(numbersIn(session.game())).toEqual([0, 1, 0]);
    });

    test("a late echo turns unconfirmed into delivered", async () => {
      const { popup, sheet, roll } = await start({ echoDelay: 7000 });
      await roll(1);
      await notice(sheet, /Unconfirmed/);
      await notice(sheet, /Delivered/);
      await expectEachOnce(popup, 1);
    });

    test("an echo inserted twice does not answer for an equal card that never came", async () => {
      const { popup, table, sheet } = await start({ insertTwice: 1500 });
      await press(sheet, "Send Dagger to chat");
      await notice(sheet, /Delivered/);
      await change(table, () => (window.practice.game.dropEcho = true));
      await press(sheet, "Send Dagger to chat");
      await shows(popup, /Dagger Unconfirmed.*Dagger Delivered/);
      expect(session.game().messages).toHaveLength(2);
    });

    test("Roll20's error fails the roll with Roll20's reason, and the next one goes", async () => {
      const { popup, table, sheet } = await start({});
      // Stands in for any whisper whose reader Roll20 does not know.
      await table.evaluate(() => {
        const box = document.querySelector("textarea");
        window.practice.onPress = () => (box.value = box.value.replace("/w gm", "/w Nobody"));
      });
      await popup.close();
      await rollOn(sheet, "Arcana", { keys: ["Alt"] });
      await rollOn(sheet, "History");
      await notice(
        sheet,
        /Arcana check Failed.*Unable to find a player or character with name: Nobody.*History check Delivered/,
      );
      await shows(await session.openPopup(), /Arcana check Failed/, historyList);
      expect(await posted(session, 1)).toMatchObject([{ name: "History check" }]);
    });

    test("initiative without a token is delivered with a hint, and talking to yourself is pointed out", async () => {
      const { table, sheet } = await start({ tokenSelected: false, diceDelay: 800 });
      await rollOn(sheet, "Initiative");
      await notice(sheet, /Initiative Delivered.*Select your token/);
      await table.evaluate(() => window.practice.say("/talktomyself"));
      await rollOn(sheet, "Arcana");
      await notice(sheet, /Arcana check Delivered.*Only you saw it.*Talking to yourself/);
      expect(await logOf(table)).toHaveLength(3);
    });

    test("3D dice that wait to be thrown are never offered again, and one throw posts the roll once", async () => {
      const { popup, table, sheet, roll } = await start({ dragToRoll: true });
      await roll(1);
      await notice(sheet, /Throw the dice in the Roll20 tab/);
      const since = Date.now();
      // Past the time after which any other roll would be unconfirmed.
      await until(
        async () =>
          (await queueOf(popup))[0].state !== "sending" || Date.now() - since > timing.echoWithinMs + 500,
      );
      expect(await queueOf(popup)).toMatchObject([{ state: "sending" }]);
      await click(table, "#tdagencyoverlay");
      await expectEachOnce(popup, 1);
    });

    test("the notifier's “Rolling the dice...” is not talking to yourself", async () => {
      const { table, sheet, roll } = await start({});
      await table.evaluate(() => window.practice.notify(true));
      await roll(1);
      expect(await notice(sheet, /Delivered/)).not.toMatch(/Only you/);
    });

    test("a whisper under a heading in another language is delivered", async () => {
      const { sheet } = await start({ whisperWords: ["An", "Von"] });
      await rollOn(sheet, "Arcana", { keys: ["Alt"] });
      await notice(sheet, /Arcana check Delivered/);
      await press(sheet, "Send Dagger to chat", { keys: ["Alt"] });
      await notice(sheet, /Dagger Delivered/);
    });

    test("an error for something else does not fail a roll whose echo is slow", async () => {
      const { popup, table, sheet, roll } = await start({ echoDelay: 1200 });
      await roll(1);
      await posted(session, 1);
      await table.evaluate(() => window.practice.say("/w Nobody hello"));
      await notice(sheet, /Delivered/);
      await expectEachOnce(popup, 1);
    });

    test("a chat that empties its box late, with a slow echo, gets one copy and gives the draft back", async () => {
      const { popup, table, sheet, roll } = await start({ emptiesAfter: 30, echoDelay: 3500 });
      await table.evaluate(() => (document.querySelector("textarea").value = "half a thought"));
      await roll(1);
      await notice(sheet, /Delivered/);
      await expectEachOnce(popup, 1);
      expect(await table.$eval("textarea", ({ value }) => value)).toBe("half a thought");
    });

    test("a game open under two accounts asks which one types secrets", async () => {
      const { popup, sheet } = await start({ player: "Ash (GM)", playerId: "-gm" });
      await until(async () => (await askRelay(popup, "popupView")).value.campaigns.length > 0);
      await session.openTable(1001, { player: "Table Screen", playerId: "-screen" });
      await shows(popup, /post as.*Ash \(GM\).*Table Screen/i);
      await rollOn(sheet, "Arcana", { keys: ["Alt"] });
      await notice(sheet, /Waiting.*more than one account/);
      await press(popup, "Ash (GM)");
      await posted(session, 1);
      expect(session.game().messages).toMatchObject([{ playerId: "-gm", type: "whisper" }]);
    });

    chromeOnly("a frozen game is named as the reason, with the badge", async () => {
      const { popup, table, sheet, roll } = await start({});
      await roll(1);
      await expectEachOnce(popup, 1);
      const thaw = await freeze(table);
      await roll(1);
      await notice(sheet, /does not answer/);
      await until(async () => (await badgeOf(popup)) === "1");
      await thaw();
      await expectEachOnce(popup, 2);
    });
  },
  { settings: { throttle: true } },
);
