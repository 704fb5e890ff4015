// @vitest-environment happy-dom
// Whatever a PDF's column and a page's end do to a stat block, it reads as before or says what it could not.
import fc from "fast-check";
import { expect, test } from "vitest";
import { asText, firstEdition, secondEdition, wyrm } from "../../practice/bestiary/creatures.js";
import { asPlainText } from "../../src/reading/stat-blocks/pasted";
import { asCopied, columns } from "../support/copied-text.js";
import { blockText, doubtsOf, factsOf, monsterIn } from "../support/monsters.js";
import { openText } from "../support/offline-text.js";
import { statBlockPages } from "../support/stat-block-pages.js";

async function savedBlocks() {
  const texts = [];
  for (const { html } of statBlockPages) {
    const { rolls } = await openText(html);
    for (const button of document.querySelectorAll("input[value='Add to fight']"))
      texts.push(asPlainText(rolls.blockAt(button)()));
  }
  return texts;
}

test("a block that is wrapped, hyphenated, spaced oddly and cut by a footer reads as before, or tells", async () => {
  const texts = [
    ...[wyrm, firstEdition(), secondEdition()].map(asText),
    blockText("2024"),
    ...(await savedBlocks()),
  ];
  const originals = new Map(texts.map((text) => [text, monsterIn(text)]));
  let told = 0;
  const numRuns = 600;
  fc.assert(
    fc.property(fc.constantFrom(...texts), columns, (text, column) => {
      const monster = originals.get(text);
      const copy = monsterIn(asCopied(text, column));
      if (doubtsOf(copy).length > doubtsOf(monster).length) told++;
      else expect(factsOf(copy)).toEqual(factsOf(monster));
    }),
    { seed: 29, numRuns, endOnFailure: true },
  );
  expect(told).toBeLessThan(numRuns / 20);
});
