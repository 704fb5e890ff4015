// test/conformance takes every button through the relay. Here a real click meets one of each kind, on a few layouts.
import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { posted } from "../../practice/driver/chat.js";
import { expectedPages, expectedSummary, summaryOf } from "../support/dndbeyond-pages.js";
import { clickElement } from "../../practice/driver/hands.js";
import { noSavedPages } from "../support/saved-pages.js";
import { beyond } from "../../practice/driver/session.js";

const layouts = [
  "saved-sheet-2025-02",
  "rendered-dice-off",
  "rendered-phone-main",
  "rendered-pane-death-saves",
];
const monster = expectedPages.find(({ name }) => name.includes("monster"));
const pages = expectedPages.filter((page) => layouts.includes(page.name) || page === monster);

const oneOfEachKind = (rolls) =>
  new Map(rolls.map((roll) => [`${roll.click ?? roll.offerIn} ${!!roll.onHit}`, roll])).values();

inOneBrowser(
  (session) => {
    async function serve(address, html) {
      await session.openTable();
      session.server.pages.set(address, html);
      return session.open(address);
    }

    test.for(pages)("$name: a real click makes each kind of roll", async ({ path, html, rolls }) => {
      const page = await serve(beyond + path, html);
      await page.addStyleTag({ content: "[data-dicenotation] { display: inline-block }" });
      await page.waitForSelector("dicewire-control");
      // Out of the way of the buttons at the foot of the page.
      await page.$eval("dicewire-control", (control) => (control.style.visibility = "hidden"));
      for (const { onHit, ...roll } of oneOfEachKind(rolls)) {
        const element = (await page.$$(roll.click ?? roll.offerIn))[roll.index];
        // The site's own click ignores armour's mark on Stealth, and the exhaustion of 2024.
        if (
          await element.evaluate(
            (one) => !!one.closest(".ct-skills__item")?.querySelector(".ddbc-disadvantage-icon"),
          )
        )
          roll.mode = "disadvantage";
        if (html.includes("(Level 2)")) roll.dice += "-4[Exhaustion 2]";
        const buttons = roll.click ? [element] : await element.$$("[data-dicewire][title^=Roll]");
        const before = session.game().messages.length;
        for (const button of buttons) await clickElement(page, button);
        const messages = (await posted(session, before + buttons.length)).slice(before);
        expect(messages.map((message) => summaryOf(roll, message))).toContainEqual(expectedSummary(roll));
        if (onHit) expect(messages.map(({ rows }) => rows["On a hit"]).join()).toContain("[Damage");
      }
    });
  },
  { skip: noSavedPages },
);
