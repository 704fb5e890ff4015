import { Window } from "happy-dom";
import { describe, expect, test } from "vitest";
import { spellField } from "../../src/actions/fields";
import { shownRolls } from "../../content-scripts/tabletops/roll20/shown-rolls";
import { parseDice } from "../../src/dice/parse";
import { card } from "../../src/actions/rolls";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

function load(file) {
  const { document } = new Window({
    settings: { disableJavaScriptFileLoading: true, disableCSSFileLoading: true },
  });
  document.body.innerHTML = savedText(`roll20/${file}`);
  return document;
}

describe.skipIf(noSavedPages)("Roll20's saved chats", () => {
  const attack = roll("1d20+5", {
    kind: "attack",
    name: "Sword",
    damage: [{ dice: parseDice("1d6"), type: "slashing" }],
  });

  test.each([
    ["simple", roll(), { ".sheet-result .inlinerollresult": "3", ".sheet-label": "Stealth check" }],
    ["atk", attack, { ".sheet-result .inlinerollresult": "6", ".sheet-label a": "Damage" }],
    [
      "dmg",
      { ...attack, kind: "damage", rolls: attack.damage, damage: undefined },
      { ".sheet-damage .inlinerollresult": "1", ".sheet-result .sheet-sublabel": "slashing" },
    ],
    [
      "atkdmg",
      { ...attack, together: true },
      {
        ".sheet-solo .inlinerollresult": "6",
        ".sheet-damage .inlinerollresult": "1",
        ".sheet-charname": "Mira",
      },
    ],
    [
      "spell",
      card("Mira", "Omen", "", [spellField("divination 1")]),
      { ".sheet-title": "Omen", ".sheet-level": "divination 1" },
    ],
    ["traits", card("Mira", "Brave", "No fear."), { ".sheet-header": "Brave", ".sheet-desc": "No fear." }],
  ])("our %s fields land in the places that the real template has", async (template, action, places) => {
    const saved = load("archive-2020-5e-templates.html");
    const { element } = await Object.assign(new Play(), { table: { fifthEdition: true } }).roll(action);
    for (const [place, text] of Object.entries(places)) {
      const selector = `.sheet-rolltemplate-${template} ${place}`;
      expect(saved.querySelector(selector), selector).not.toBeNull();
      expect(element.querySelector(selector).textContent, selector).toContain(text);
    }
  });

  test("totals and faces are read from real echoes", () => {
    expect(shownRolls(load("live-2022-quantum-tooltip.html").querySelector(".message"))).toEqual([
      { total: 10, incomplete: false, pools: [{ sides: 20, faces: [7] }] },
    ]);
    expect(shownRolls(load("archive-2024-mixed.html").querySelector(".private.rollresult"))).toEqual([
      { total: 17, incomplete: false, pools: [{ sides: 20, faces: [14, 3] }] },
    ]);
  });
});
