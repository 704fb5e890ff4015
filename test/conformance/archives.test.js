import { DiceRoller } from "dice-roller-parser";
import { Window } from "happy-dom";
import { expect, test } from "vitest";
import { readArchiveFile } from "../../src/tabletops/roll20/archive/file";
import { noSavedPages, savedText } from "../support/saved-pages.js";

/** The separate method: a whole DOM, a walk back for the speaker, and an outside parser for each formula's dice. */
function countByDom(html) {
  const { document } = new Window({
    settings: { disableJavaScriptFileLoading: true, disableCSSFileLoading: true },
  });
  document.body.innerHTML = html;
  const dice = [];
  for (const message of document.querySelectorAll(".message")) {
    let head = message;
    while (head && !head.querySelector(".by")) head = head.previousElementSibling;
    const speaker = head?.querySelector(".by").textContent.slice(0, -1);
    if (!/dF|!!|!p|token/.test(message.querySelector(".formula")?.textContent)) {
      for (const die of message.querySelectorAll(".diceroll"))
        dice.push(`${speaker} ${die.classList[1]} ${die.querySelector(".didroll").textContent}`);
    }
    for (const roll of message.querySelectorAll(".inlinerollresult")) {
      const tooltip = document.createElement("div");
      tooltip.innerHTML = roll.getAttribute("title") ?? roll.getAttribute("original-title");
      const faces = Array.from(tooltip.querySelectorAll(".basicdiceroll"), ({ textContent }) => textContent);
      if (faces.length === 0) continue;
      const formula = /Rolling (.*) = /.exec(tooltip.textContent)[1].replace(/\[.*?\]|\s|\+ \{STR\}/g, "");
      const sides = JSON.stringify(new DiceRoller(() => 0).roll(formula)).match(/(?<="die":)\d+/g);
      expect(sides, formula).toHaveLength(faces.length);
      faces.forEach((face, index) => dice.push(`${speaker} d${sides[index]} ${face}`));
    }
  }
  return dice.sort();
}

test.skipIf(noSavedPages).each([
  // Unread: one Fate roll, three of dice that add up, two tables.
  ["archive-2024-mixed.html", 65, 6],
  ["archive-2020-5e-templates.html", 55, 0],
  ["live-2022-quantum-tooltip.html", 1, 0],
])("%s: every die, by speaker, kind and face", async (file, messages, unread) => {
  const html = savedText(`roll20/${file}`);
  const tally = await readArchiveFile(new Blob([html]), () => {});
  const dice = tally.cells.flatMap(({ speaker, sides, counts }) =>
    counts.flatMap((count, face) => Array(count).fill(`${speaker} d${sides} ${face + 1}`)),
  );
  expect(dice.sort()).toEqual(countByDom(html));
  expect(dice.length).toBeGreaterThan(0);
  expect(tally).toMatchObject({ messages, unread });
  expect(tally.cells.filter(({ day }) => !/^202[0-4]-/.test(day))).toEqual([]);
});
