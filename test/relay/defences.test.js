// @vitest-environment happy-dom
// The defences that a character's sheet lists, by which the damage of a GM's call is offered.
import { expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { defencesIn } from "../../src/reading/stat-blocks/defences";
import { heroLab, pathbuilder } from "../support/character-files.js";
import { DeckPlay, pageOf } from "../support/deck-play.js";
import { goTo } from "../support/replay.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

async function defencesOf(play) {
  const { defences, game } = (await play.view()).sheet;
  return defences
    ?.flatMap(({ kind, words }) => defencesIn(kind, words, game))
    .flatMap(({ kind, types, amount }) => types.map((type) => [kind, type, amount].join(" ").trim()));
}

test.skipIf(noSavedPages).each([
  ["dmv/dmv-2026/martial-page-combat.html", ["resistance fire"]],
  ["dmv/oss-2024/martial-page-combat.html", ["resistance fire"]],
  ["dmv/dmv-2026/caster-frame-spells.html", undefined],
  ["dndbeyond/ddb-sheet-2026-02.html", []],
  [
    "dndbeyond/more/rendered-artificer-2014-actions.html",
    ["resistance fire", "resistance necrotic", "resistance psychic"],
  ],
])("%s has %j", async (file, expected) => {
  const play = new DeckPlay();
  const isVault = file.startsWith("dmv");
  goTo(isVault ? "/pages/dnd/5e/characters/1002" : "/characters/7");
  await play.opens(pageOf(isVault ? dmv : dndBeyond, savedText(file)));
  expect(await defencesOf(play)).toEqual(expected);
});

test.each([
  ["Pathbuilder", pathbuilder({ resistances: ["fire 2"] }), ["resistance fire 2"]],
  [
    "Hero Lab",
    heroLab().replace("<saves>", '<resistances><special shortname="cold 5"/></resistances><saves>'),
    ["resistance cold 5"],
  ],
])("a file of %s has its own", async (_program, file, expected) => {
  const play = new DeckPlay();
  await play.imports(file);
  expect(await defencesOf(play)).toEqual(expected);
});
