// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { rollAnswering } from "../support/answers.js";
import { expectedPages, expectedSummary, summaryOf } from "../support/dndbeyond-pages.js";
import { openOffline } from "../support/offline-sheet.js";
import { Play } from "../support/play.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

test.skipIf(noSavedPages)("the pages list 280 rolls", () => {
  expect(expectedPages.flatMap(({ rolls }) => rolls)).toHaveLength(280);
});

test.for(expectedPages.filter(({ rolls }) => rolls.length > 0))("$name", async ({ html, rolls }) => {
  const sheet = openOffline(dndBeyond, html);
  const play = new Play();
  for (const roll of rolls) {
    const element = sheet.all(roll.click ?? roll.offerIn)[roll.index];
    const readings = roll.click ? [sheet.readingAt(element)] : sheet.offersIn(element);
    const summaries = [];
    for (const reading of readings) {
      const message = await rollAnswering(play, { ...reading.action(), character: "Mira" }, "Yes", 2, 2);
      const link = message.element.querySelector("a");
      summaries.push(summaryOf(roll, message, roll.onHit && link && play.press(link)[0]));
    }
    // The site's own click ignores the mark that armour puts on Stealth.
    const isInArmour = !!element.closest(".ct-skills__item")?.querySelector(".ddbc-disadvantage-icon");
    const expected = expectedSummary(isInArmour ? { ...roll, mode: "disadvantage" } : roll);
    expect(summaries, JSON.stringify(roll)).toContainEqual(expected);
  }
});

test.skipIf(noSavedPages)("each Cast button of a saved Spells tab names its spell", () => {
  const sheet = openOffline(dndBeyond, savedText("dndbeyond/ddb-spells-tab-2026-02.html"));
  const buttons = sheet.all(".ct-spells-spell button").filter(({ textContent }) => /Cast$/.test(textContent));
  expect(buttons.length).toBeGreaterThan(4);
  expect(buttons.map((one) => dndBeyond.spellCastAt(one).spell)).toEqual(
    buttons.map((one) =>
      one.closest(".ct-spells-spell").querySelector("[class*=spellName]").textContent.trim(),
    ),
  );
});

test.skipIf(noSavedPages)("a creature under Extras has an owner and hit points", () => {
  const sheet = openOffline(dndBeyond, savedText("dndbeyond/more/rendered-pane-creature.html"));
  const [button] = sheet.all(".ct-sidebar button[data-dicewire], .ct-sidebar .integrated-dice__container");
  const { character } = sheet.readingAt(button).action();
  expect(dndBeyond.identify(button, character).owner.character).toBe(dndBeyond.roller().character);
  expect(dndBeyond.profile.companions()).toContainEqual({
    character,
    health: { current: expect.any(Number), max: expect.any(Number) },
  });
});
