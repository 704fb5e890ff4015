// "Check this page", its report, and games and sheets in frames.
import { expect, test } from "vitest";
import { activityHost, channelAddress } from "../../practice/discord/activity.js";
import { logOf, namesAndDice, posted } from "../../practice/driver/chat.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { click, find, press, rollOn, shows } from "../../practice/driver/hands.js";
import { beyond, controlText, notice } from "../../practice/driver/session.js";
import { allowHost, setUpFoundry } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { askRelay } from "../support/popup.js";

inOneBrowser((session) => {
  /** The popup stays in a tab behind the page, where no pointer reaches it. */
  const pressBehind = async (popup, name) =>
    (await find(popup, "button", { name })).evaluate((button) => button.click());
  const reportIn = async (page) =>
    JSON.parse(await (await find(page, "textarea", { name: "The report" })).evaluate(({ value }) => value));

  async function checkOf(page) {
    const popup = await session.openPopupOver(page);
    await pressBehind(popup, "Check this page");
    return popup;
  }

  test("a sheet's check lists the button that is not understood and rolls nothing, and a refused click has a report too", async () => {
    await session.openTable();
    const sheet = await session.openSheet(`${beyond}/characters/1`);
    const popup = await checkOf(sheet);
    await shows(popup, /Something does not work: Roll buttons\..*\d+ of \d+ understood.*1d100.*Skills Works/);
    await pressBehind(popup, "Copy report");
    const report = await reportIn(popup);
    expect(report).toMatchObject({
      site: "dndbeyond",
      path: "/characters/*",
      markup: expect.stringContaining("data-dicewire-failed"),
    });
    expect(JSON.stringify(report)).not.toMatch(/Vale/);
    expect(await violations(popup)).toEqual([]);

    await click(sheet, "button", { name: "1d100" });
    await notice(sheet, /does not know what it rolls/);
    await press(sheet, "Copy report");
    expect((await reportIn(sheet)).fails).toEqual(report.fails);
    expect(session.game().sends).toEqual([]);

    session.server.pages.set(
      `${beyond}/characters/2`,
      "<!doctype html><title>New</title><main><span>Stealth</span><button>+4</button></main>",
    );
    await notice(await session.open(`${beyond}/characters/2`), /understands no roll on this page/);
  });

  test.each(["roll20", "foundry"])(
    "the check of %s whispers its trials to the user alone, and only when asked",
    async (tabletop) => {
      const table =
        tabletop === "roll20" ? await session.openTable(1003) : (await setUpFoundry(session)).table;
      const { messages } = tabletop === "roll20" ? session.game(1003) : session.server.foundry;
      await DeckOn.table(table);
      const popup = await checkOf(table);
      await shows(popup, /All that could be tried works.*Tokens Works/);
      expect(messages).toEqual([]);
      await pressBehind(popup, "Whisper me the trial posts");
      await until(
        () =>
          popup.evaluate(
            () =>
              /Posts\s+Works/.test(document.body.textContent) &&
              !/on its way/.test(document.body.textContent),
          ),
        "the trials",
      );
      await shows(popup, /All that could be tried works/);

      const readers = messages.map(({ type, target, whisper }) =>
        tabletop === "roll20" ? `${type} ${target}` : whisper.join(),
      );
      expect(readers).toEqual(
        Array(7).fill(tabletop === "roll20" ? "whisper Ash Calder" : "ash0000000000001"),
      );
      expect(
        await table.evaluate(() => (window.practice.database ?? window.practice.table.scene).writes),
      ).toEqual([]);
    },
  );

  test("Roll20 inside Discord is the same campaign, with its queue, its tokens and its deck, until it is turned off", async () => {
    const inOwnTab = await session.openTable();
    const sheet = await session.openSheet();
    await until(async () => /Sunken Keep/.test(await controlText(sheet)), "the campaign");
    const options = await session.openOptions("tabletops");
    await askRelay(options, "changeSettings", { campaign: "roll20:1001" });
    await inOwnTab.close();
    await rollOn(sheet, "Stealth");

    const discord = await session.open(channelAddress);
    const game = await until(
      () => discord.frames().find((frame) => frame.url().includes(activityHost)),
      "the Activity",
    );
    for (const host of [activityHost, "discord.com"]) await allowHost(session, `https://${host}/*`);
    await press(options, "Turn on Roll20 inside Discord");
    await until(
      () =>
        options.evaluate(async () =>
          (await globalThis.chrome.scripting.getRegisteredContentScripts()).some(({ id }) =>
            id.startsWith("framed"),
          ),
        ),
      "the scripts",
    );
    await game.evaluate(() => document.querySelector("a").click());
    await notice(sheet, /Stealth check Delivered to The Sunken Keep/);

    await discord.bringToFront();
    const deck = await (await DeckOn.table(discord, game)).open();
    await deck.type("dagger\n");
    expect(namesAndDice(await posted(session, 2))).toEqual([
      "Stealth check: 1d20+2",
      "Dagger attack: 1d20+5",
    ]);
    await deck.press("Effects");
    await deck.press("Sync my token");
    await deck.shows(/Mira Thornwood: synced/);
    expect((await askRelay(options, "popupView", {})).value.campaigns.map(({ id }) => id)).toEqual([
      "roll20:1001",
    ]);

    await press(options, "Turn off Roll20 inside Discord");
    await until(() => game.evaluate(() => !document.querySelector("dicewire-deck")), "the deck to go");
    await rollOn(sheet, "Perception");
    await notice(sheet, /Perception check Waiting/);
    expect(await logOf(game)).toHaveLength(2);
  });

  test("D&D Beyond rolls in another site's frame, and a feat's dice are open while a vehicle's are not", async () => {
    await session.openTable();
    const { pages } = session.server;
    pages.set(
      "https://map.example/",
      `<!doctype html><body style="margin: 0"><iframe src="${beyond}/characters/1" style="border: 0" width="1200" height="880"></iframe>`,
    );
    pages.set(
      `${beyond}/feats/1-spark`,
      "<!doctype html><h1>Spark</h1><p>As a bonus action, you deal 1d10 fire damage to a creature.</p>",
    );
    pages.set(
      `${beyond}/vehicles/1-raft`,
      "<!doctype html><h1>Raft</h1><p><b>Armor Class</b> 15</p><p><b>Hit Points</b> 50</p><p><b>Ballista.</b> Ranged Weapon Attack: +6 to hit, one target. Hit: 16 (3d10) piercing damage.</p>",
    );
    const map = await session.open("https://map.example/");
    const frame = await until(
      () => map.frames().find((one) => one.url().startsWith(beyond)),
      "the sheet's frame",
    );
    await until(async () => /Everyone/.test(await controlText(frame)), "the pill in the frame");
    const { x, y } = await (
      await find(frame, ".ct-skills__item button")
    ).evaluate((button) => button.getBoundingClientRect().toJSON());
    await map.mouse.click(x + 4, y + 4);
    await posted(session, 1);

    for (const [path, name] of [
      ["feats/1-spark", "1d10"],
      ["vehicles/1-raft", "+6"],
    ]) {
      const page = await session.openSheet(`${beyond}/${path}`);
      await click(page, "dicewire-roll", { name });
      await notice(page, /Delivered/);
    }
    expect((await posted(session, 3)).map(({ type, dice }) => `${type} ${dice}`)).toEqual([
      expect.stringMatching(/^general 1d20/),
      "general 1d10",
      "whisper 1d20+6",
    ]);
  });
});
