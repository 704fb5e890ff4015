// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { expectedPages, expectedSummary, summaryOf } from "../support/dndbeyond-pages.js";
import { openOffline } from "../support/offline-sheet.js";
import { Play } from "../support/play.js";
import { noSavedPages } from "../support/saved-pages.js";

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
      const message = await play.roll(reading.action(), 2, 2);
      const link = message.element.querySelector("a");
      summaries.push(summaryOf(roll, message, roll.onHit && link && play.press(link)[0]));
    }
    expect(summaries, JSON.stringify(roll)).toContainEqual(expectedSummary(roll));
  }
});
