// @vitest-environment happy-dom
// Every button of every saved sheet, against what the deck makes of the stored Sheet.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { actionSchema } from "../../src/actions/action";
import { whoOf } from "../../src/actions/identity";
import { ifReadable } from "../../src/base/refusal";
import { actionsOf } from "../../src/deck/requests";
import { resolveSpell } from "../../src/reading/spells/action";
import { mechanicsOf } from "../../src/rules/spells/table";
import { DeckPlay, pageOf } from "../support/deck-play.js";
import { expectedPages } from "../support/dndbeyond-pages.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { misreadNames } from "../support/typed-names.js";
import { renders } from "../support/vault-renders.js";
import buttonCounts from "./deck.expected.json";

/** As the rules get it. What the relay fills in or has no use for is left out. */
function admitted(action, site) {
  const resolved = resolveSpell(actionSchema.parse({ ...action, site }));
  return JSON.parse(
    JSON.stringify(
      actionSchema.parse({
        ...resolved,
        spell: undefined,
        unnamed: undefined,
        monster: action.monster || undefined,
      }),
    ),
  );
}

/** What only describes a character has no row, and hit dice have rows that are counted. */
const isLeftOut =
  /^(?:Size|Speed|Creature Type|Languages|Core \w+ Traits|\w+ Subclass|(?:\d+: )?Ability Score \w+|\w+ hit die)$/;

/** The Vault gives every spell an attack button, and the deck only those that attack. */
function expectSpellAttack(own, { name, rolls }) {
  const attacks = own.filter(({ kind }) => kind === "attack");
  expect(attacks.length > 0, name).toBe(mechanicsOf(name, "dnd5e", "2014").effects[0].isAttack);
  for (const attack of attacks) expect(attack.rolls).toEqual(rolls);
}

/** Returns how many buttons it compared. */
async function compare(page) {
  const { adapter } = page;
  const play = new DeckPlay();
  const sheets = [...document.querySelectorAll(".item-list-item:has(.roll-button)")];
  for (const sheet of sheets.length > 0 ? sheets : [page.sheet]) await play.opens(page, sheet);
  const decks = new Map();
  let compared = 0;
  for (const button of [
    ...page.rollButtons,
    ...document.querySelectorAll("tbody.spells button.form-button"),
  ]) {
    const action = ifReadable(() => page.readingAt(button)?.action());
    if (!action) continue;
    const clicked = admitted(page.identified(action, button), adapter.site);
    const whose = JSON.stringify(whoOf(clicked));
    if (!decks.has(whose)) {
      const { sheet, rows } = await play.hand(whoOf(clicked));
      expect(misreadNames(sheet)).toEqual([]);
      const choices = rows.flatMap((row) =>
        (row.variants ?? [undefined]).flatMap((variant) => row.choices(variant)),
      );
      decks.set(
        whose,
        choices.map((choice) => admitted(actionsOf(choice, sheet).at(-1), adapter.site)),
      );
    }
    const same = decks.get(whose).filter(({ name }) => name === clicked.name);
    if (isLeftOut.test(clicked.name)) expect(same).toEqual([]);
    else if (clicked.source === "spellAttack" && clicked.kind === "attack" && adapter === dmv)
      expectSpellAttack(same, clicked);
    // A cast in the deck posts no text.
    else
      expect(
        [clicked, { ...clicked, text: clicked.kind === "card" ? "" : undefined }].some((one) =>
          same.some((own) => isDeepStrictEqual(own, JSON.parse(JSON.stringify(one)))),
        ),
        clicked.label,
      ).toBe(true);
    compared++;
  }
  return compared;
}

// A party's page and the tracker show no ids, and the builder and the placeholder no finished character.
const vaultSheets = renders.filter(
  ({ file }) => !/party|tracker|builder|placeholder|monster|spell-page/.test(file),
);

test.for(vaultSheets)("the Vault's $file", async ({ file, path }) => {
  window.happyDOM.setURL(`https://www.dungeonmastersvault.com${path}`);
  expect(await compare(pageOf(dmv, savedText(`dmv/${file}`)))).toBe(buttonCounts[file]);
});

const beyondSheets = [
  ...expectedPages.filter(({ name }) => !name.includes("monster")),
  ...(noSavedPages ? [] : ["ddb-sheet-2026-02", "ddb-sheet-2026-03"]).map((name) => ({
    name,
    html: savedText(`dndbeyond/${name}.html`),
  })),
];

test.for(beyondSheets)("D&D Beyond's $name", async ({ name, html }) => {
  window.happyDOM.setURL("https://www.dndbeyond.com/characters/7");
  document.title = "Saved's Character Sheet";
  expect(await compare(pageOf(dndBeyond, html))).toBe(buttonCounts[name]);
});

test("that is 2,883 buttons", () =>
  expect(Object.values(buttonCounts).reduce((sum, count) => sum + count)).toBe(2883));
