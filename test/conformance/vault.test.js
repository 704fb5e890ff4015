// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { openOffline } from "../support/offline-sheet.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { inOurTerms, renders } from "../support/vault-renders.js";

test.skipIf(noSavedPages)("the saved renders hold 2,121 buttons", () => {
  expect(renders.flatMap(({ buttons }) => buttons)).toHaveLength(2121);
});

test.for(renders)("$file: every button reads as the site's own dice", ({ file, buttons }) => {
  const sheet = openOffline(dmv, savedText(`dmv/${file}`));
  const elements = sheet.all(".roll-button");
  expect(elements).toHaveLength(buttons.length);
  buttons.forEach((button, index) => {
    const { action } = sheet.readingAt(elements[index]);
    // The site's own roll for a net has no dice.
    if (button.roll.startsWith("d+")) return expect(action).toThrow();
    const { kind, label, rolls } = action();
    const dice = rolls.map((roll) => printFormula(roll.dice)).join();
    expect(`${label}: ${dice}${kind === "initiative" ? " &{tracker}" : ""}`).toBe(inOurTerms(button));
  });
});

test.skipIf(noSavedPages).each([
  ["list-two-open.html", ["1002", "1001"]],
  ["martial-page-combat.html", ["1002"]],
  ["unnamed-frame-combat.html", ["1003"]],
  ["party-two-open.html", [undefined]],
  ["builder.html", [undefined]],
])("%s gives the sheet ids %j", (file, ids) => {
  for (const folder of ["oss-2024", "dmv-2026"]) {
    const buttons = openOffline(dmv, savedText(`dmv/${folder}/${file}`)).all(".roll-button");
    expect([...new Set(buttons.map((button) => dmv.identify(button).sheetId))]).toEqual(ids);
  }
});

test.skipIf(noSavedPages)("a monster's hit points roll, with the dice before the average", () => {
  const { rolls } = openOffline(dmv, savedText("dmv/dmv-2026/monster-page.html"))
    .offer("Roll Hit points")
    .action();
  expect(rolls.map((roll) => printFormula(roll.dice))).toEqual(["19d12+133"]);
});
