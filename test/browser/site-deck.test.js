import { expect, test } from "vitest";
import { DeckOn } from "../../practice/driver/deck.js";
import { fill, find, press } from "../../practice/driver/hands.js";
import { beyond } from "../../practice/driver/session.js";
import { allowHost } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { fromPaper } from "../../src/characters/paper";
import { inEachBrowser } from "../support/browsers.js";
import { paper } from "../support/papers.js";
import { askRelay } from "../support/popup.js";

/** A map that notes all that reaches it, with dice in its text that a sheet's reader would mark. */
const map = `<!doctype html><title>Map</title><p>Melee Weapon Attack: +4 to hit. Hit: 5 (1d6 + 2) piercing damage.</p>
<script>
  window.heard = [];
  for (const type of ["message", "keydown", "keyup", "Beyond20_Loaded"]) addEventListener(type, () => heard.push(type), true);
</script>`;

inEachBrowser((session) => {
  test("the deck stands on a chosen site and on D&D Beyond's maps alone, tells the page nothing, and goes when told", async () => {
    const addresses = ["https://maps.example/room", `${beyond}/games/7`, `${beyond}/forums`];
    for (const address of addresses) session.server.pages.set(address, map);
    await allowHost(session, "https://maps.example/*");
    const page = await session.open(addresses[0]);
    const options = await session.openOptions("sites");
    for (const host of ["maps.example", "dndbeyond.com"]) {
      await fill(options, "Address of a site for the deck", host);
      await press(options, "Show the deck there");
      await find(options, "button", { name: "Remove the deck from", near: host });
      await until(() => options.$eval("[placeholder*=owlbear]", ({ value }) => value === ""));
    }
    const { sheet } = fromPaper(
      paper({ classes: "Wizard 5", spells: "Fireball, Misty Step, Shield" }),
      "Dicewire: 1",
    );
    await askRelay(options, "importSheets", { sheets: [sheet] });
    const deck = await (await DeckOn.table(page)).open();
    await deck.shows(/Tam/);
    await deck.type("2d6+40\n");
    await deck.shows(/own log gets no rolls.*Just me.*2d6\+40 Rolled here/);
    // The fullest toolbar fits the frame.
    await deck.shows(/Action.*Bonus.*Reaction/);
    expect(
      await deck.frame.evaluate(
        () => document.querySelector("[aria-label=Menu]").getBoundingClientRect().right <= innerWidth,
      ),
    ).toBe(true);
    expect(
      await page.evaluate(() => [
        window.heard,
        [...document.body.children].map(({ localName }) => localName),
        document.querySelector("p").children.length,
      ]),
    ).toEqual([[], ["p", "script", "dicewire-deck"], 0]);

    // Chrome can leave the focus on the frame's element, where the page would get the keys.
    if (session.target === "chrome") {
      const frame = await page.evaluateHandle(() =>
        document.querySelector("dicewire-deck").shadowRoot.querySelector("iframe"),
      );
      const isOnElement = await frame.evaluate((element) => {
        element.focus();
        window.focus();
        return element.matches(":focus");
      });
      expect(isOnElement).toBe(true);
      await until(() => frame.evaluate((element) => !element.matches(":focus")), "the focus to be passed on");
      await deck.hasFocus();
    }

    const forum = await session.open(addresses[2]);
    await find(await session.open(addresses[1]), "dicewire-deck");
    expect(await forum.$("dicewire-deck")).toBeNull();
    await options.$eval("[aria-label='Remove the deck from maps.example']", (button) => button.click());
    await until(async () => !(await page.$("dicewire-deck")), "the deck to go");
  });
});
