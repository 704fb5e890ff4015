// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { Refusal } from "../../src/base/refusal";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { rollAnswering } from "../support/answers.js";
import { openOffline } from "../support/offline-sheet.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { Play } from "../support/play.js";
import { expectedPost, hasNoDice, ownersOfButtons, postInBrief, renders } from "../support/vault-renders.js";

test.skipIf(noSavedPages)("the saved renders hold 2,121 buttons", () => {
  expect(renders.flatMap(({ buttons }) => buttons)).toHaveLength(2121);
});

const isTool = (element) =>
  element.closest("table")?.parentElement.previousElementSibling?.textContent === "Tools";

test.for(renders)("$file: every button posts the site's own dice", async ({ file, path, buttons }) => {
  window.happyDOM.setURL(`https://www.dungeonmastersvault.com${path}`);
  const sheet = openOffline(dmv, savedText(`dmv/${file}`));
  const play = new Play();
  const elements = sheet.all(".roll-button");
  const owners = ownersOfButtons();
  expect(elements).toHaveLength(buttons.length);
  const known = new Set();
  for (const [index, button] of buttons.entries()) {
    const element = elements[index];
    const { action } = sheet.readingAt(element);
    if (hasNoDice(button)) {
      expect(action).toThrow(Refusal);
      continue;
    }
    const asked = { ...action(), ...dmv.identify(element) };
    const profile = !known.has(asked.character) && dmv.profile.read(element);
    known.add(asked.character);
    if (profile) await play.ask("sheet", "noteProfile", { ...asked, profile }, 1);
    // The site's own roll of a tool lacks the ability's modifier.
    const added = isTool(element) ? dmv.profile.read(element).modifiers.Dexterity : 0;
    const roll = button.roll.replace(/[+-]\d+$/, (bonus) => (added ? `+${Number(bonus) + added}` : bonus));
    const posted = await rollAnswering(play, asked, "Dexterity");
    expect(postInBrief(posted)).toBe(expectedPost({ ...button, roll }, owners[index]));
  }
  window.happyDOM.setURL("https://www.dungeonmastersvault.com/");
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
