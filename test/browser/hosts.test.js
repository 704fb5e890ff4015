// Which pages get rolls and the deck.
import { expect, test } from "vitest";
import { DeckOn } from "../../practice/driver/deck.js";
import { fill, press, rollOn, shows } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";
import { allowHost, openFoundry } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { foundryHost } from "../../practice/foundry/site.js";
import { violations } from "../support/accessibility.js";
import { inEachBrowser } from "../support/browsers.js";

inEachBrowser((session) => {
  test("a turned-on host that later looks like a game gets nothing until the user says so", async () => {
    await allowHost(session, `http://${foundryHost}/*`);
    const options = await session.openOptions("sites");
    await fill(options, "Site address", `${foundryHost}:30000\n`);
    await until(() =>
      options.evaluate(async () => (await globalThis.chrome.scripting.getRegisteredContentScripts()).length),
    );
    const sheet = await session.openSheet();
    await rollOn(sheet, "Stealth", { keys: ["Alt"] });
    const table = await openFoundry(session);
    await notice(sheet, /Use as a game/);
    const popup = await session.openPopup();
    await shows(popup, /foundry.example looks like a Foundry game/);
    expect([session.server.foundry.messages, await table.$("dicewire-deck")]).toEqual([[], null]);
    expect(await violations(popup)).toEqual([]);

    await press(popup, "Use as a game");
    await until(() => session.server.foundry.messages.length === 1, "the roll in the game");
    await DeckOn.table(table);
  });

  test("the Deck button opens a deck in a game whose page sends Cross-Origin-Embedder-Policy", async () => {
    session.server.headers = { "cross-origin-embedder-policy": "require-corp" };
    const table = await session.openTable();
    if (session.target === "firefox")
      return void expect(await (await (await DeckOn.table(table)).open()).isOpen()).toBe(true);
    const { x, y } = await (await DeckOn.button(table)).box("button");
    await table.mouse.click(x + 9, y + 9);
    const opened = await session.browser.waitForTarget((target) =>
      target.url().endsWith("/deck.html?game=roll20%3A1001"),
    );
    await shows(await opened.asPage(), /The Sunken Keep.*Add a character/);
  });
});
