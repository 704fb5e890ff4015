// Seeded input for every parser of ours, in the shapes that make a parser slow: a short motif, repeated up to the limit.
import { parseDice } from "../../src/dice/parse";
import { parseJsonFile } from "../../src/base/json-file";
import { limits } from "../../src/base/limits";
import { readSheetButton } from "../../src/reading/macro/sheet-button";
import { actionsInProse } from "../../src/reading/prose/actions";
import { readProse } from "../../src/reading/prose/rolls";
import { readCharacterFile } from "../../src/reading/files/read";
import { sectionsOf } from "../../src/reading/stat-blocks/creatures";
import { rollsIn } from "../../src/reading/stat-blocks/read";
import { Refusal } from "../../src/base/refusal";
import { diceDrawn, diceInTooltip } from "../../src/tabletops/roll20/shown-dice";
import { card } from "../../src/actions/rolls";
import { randomId } from "../../src/base/text";
import { FakeBrowser } from "./fake-browser.js";

const split = (text) => text.split("¦");
const dice = split("1¦20¦d¦d6¦1d6¦+¦-¦*¦/¦%¦(¦)¦{¦}¦,¦[¦]¦ ¦kh¦ro<¦!¦min3¦round(¦.¦a¦40d6min2+");
const macro = [
  ...dice,
  ...split(
    '[[¦]]¦{{¦}}¦@{¦%{¦?{¦&{¦^{¦|¦=¦\n¦$[[0]]¦[[1]]¦@{a}¦@{a|b}¦?{a|1}¦](¦](!¦:¦#¦&#125;¦&amp;¦<¦"¦--¦ --¦$x¦{{a=¦/r ¦{{aside|A}}¦{{all}}¦`¦m\n',
  ),
];
const words = [
  ...dice,
  ...split(
    "Hit: ¦+5 to hit¦ to hit¦Attack: ¦ plus ¦ or ¦ and ¦, ¦. ¦\n¦fire¦fire or ¦ damage¦ fire damage¦7 (2d6)¦takes ¦takes 1d6 fire damage¦you ¦if ¦PB¦ make a ¦Dexterity saving throw¦" +
      "spell attack¦Make a spell attack. ¦On a hit, ¦increases by ¦ damage increases by 1d6¦ for each slot level above 1st¦At Higher Levels. ¦ when you reach ¦5th level (2d6)¦Choose one.\n¦Ash. ¦your ¦advantage on ¦x",
  ),
];
const blockWords = [
  ...words,
  ...split(
    "Melee ¦Damage ¦Skills ¦Init ¦Fort +1, ¦Str ¦Str +1 ¦10 (+0) ¦AC 1 hp 1 ¦Small fey¦CR 1¦+5¦+5/¦bite +5 (1d6)¦Hide ¦A. ¦\t¦\v¦;¦/19–20",
  ),
];
const lineStarts = [
  "",
  "/r ",
  "/gr ",
  "/w gm ",
  "/w ",
  "/em ",
  "!",
  "!w --A|B --",
  "!w --",
  "&{template:default} {{a=",
  "[[",
  "/w gm [[@{a|b}+",
  "/r @{a|b}+",
  "m ",
];

/** Gives the relay's refusal back as one, and lets any other error through as a fault. */
function throughRelay(role, type, bodyOf) {
  return async (text) => {
    const browser = new FakeBrowser({
      macros: [{ name: "m", arguments: "x", lines: "/w gm $x $x", pinned: true }],
    });
    const answer = await browser.tryOnce(role, type, { id: randomId(), hidden: false, ...bodyOf(text) });
    if (answer.ok) return void (await browser.deliver());
    // Refusals are sentences, and the engine's own errors are not.
    throw /[.”]$/.test(answer.reason) || /--message|like this/.test(answer.reason)
      ? new Refusal(answer.reason)
      : new Error(answer.reason);
  };
}

const spell = (level) => (text) => ({
  action: {
    ...card("Mira", "Whim", ""),
    spell: { text, level, slot: 5, characterLevel: 11, modifier: 3, attackBonus: 5 },
  },
});
const event = (text) => ({
  request: JSON.stringify({
    action: "roll",
    type: "attack",
    name: "A",
    "to-hit": text.length % 2 ? "+1" : text.slice(0, 500),
    description: text,
    damages: Array(Math.min(20, Math.floor(500 / text.length) || 1)).fill(text.slice(0, 480)),
  }),
});
const whisper = (text) => ({
  line: "",
  answers: [],
  whisper: { readers: ["A", "B", "C", "D"], passages: [{ text }], buttons: [{ text }] },
});
const sheetField = (text) => () => ({ value: text.slice(0, 200), computed: text.length % 2 === 0 });

const hero = '<document><public><character name="A"><saves><save name="Will" save="+1"/></saves>';
const heroEnd = "</character></public></document>";

export const parsers = {
  "dice formula": { pieces: dice, length: limits.formulaLength, read: parseDice },
  "typed line": {
    pieces: macro,
    starts: lineStarts,
    read: throughRelay("extension", "sendTyped", (line) => ({ line, answers: [["a", "1"]] })),
  },
  "whisper form": { pieces: macro, read: throughRelay("extension", "sendTyped", whisper) },
  "saved macro": {
    pieces: macro,
    read: throughRelay("extension", "saveMacro", (lines) => ({
      macro: { name: "n", lines, arguments: lines.length % 2 ? lines.slice(0, 200) : "" },
    })),
  },
  "sheet button": {
    pieces: macro,
    starts: lineStarts,
    read: (text) => readSheetButton(text, { name: "A", character: "" }, sheetField(text), [["a", "1"]]),
  },
  "stat block": {
    pieces: words,
    starts: ["", "+5 to hit. Hit: "],
    read: (text) => actionsInProse(readProse(text, 2), "A"),
  },
  "page of stat blocks": {
    pieces: blockWords,
    length: limits.sectionLength,
    starts: ["", "Base Atk\nMelee ", "Base Atk\nSpecial ", "Creature 1\nMelee a +1, Damage ", "Skills "],
    read: (text) =>
      Array.from(sectionsOf({ text, emphases: [], title: "A" }), ({ section }) => rollsIn(section)),
  },
  "character file": {
    pieces: split('<a>¦</a>¦<a b="¦"¦<¦>¦&amp;¦<!--¦<character name="A">¦<minions>¦{¦[¦"build":¦1¦,¦PK'),
    starts: ["", hero, "{", "PK"],
    read: (text) => readCharacterFile(Buffer.from(text.startsWith(hero) ? text + heroEnd : text)),
  },
  spell: {
    pieces: words,
    starts: ["", "It takes 2d6 fire damage. ", "It takes 2d6 fire damage.\nAt Higher Levels. "],
    read: throughRelay("sheet", "submit", spell(1)),
  },
  cantrip: {
    pieces: words,
    starts: ["It takes 2d6 fire damage.\nCantrip Upgrade. "],
    read: throughRelay("sheet", "submit", spell(0)),
  },
  "selected text": {
    pieces: words,
    length: limits.formulaLength,
    read: throughRelay("extension", "rollSelection", (text) => ({ text })),
  },
  "page event": { pieces: dice, read: throughRelay("sheet", "pageEvent", event) },
  "dice in an echo": {
    pieces: [...dice, "Rolling ", " = ", '(<span class="basicdiceroll">1</span>'],
    length: 2000,
    read: (text) => [diceInTooltip(text), diceDrawn(text, [])],
  },
  "JSON file": {
    pieces: split('{¦}¦[¦]¦"¦"a":¦,¦1¦\n¦\\¦/*'),
    read: (text) => parseJsonFile(Buffer.from(text)),
  },
};

export function* inputsFor({ pieces, starts = [""], length = limits.textLength }, count, seed = 1) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
  const some = (most) => Array.from({ length: 1 + below(most) }, () => pieces[below(pieces.length)]).join("");
  for (let made = 0; made < count; made++) {
    const start = starts[below(starts.length)] + (below(2) ? some(2) : "");
    const motif = some(3);
    const end = some(3);
    const room = [60, 480, length][below(3)] - start.length - end.length;
    yield (
      made % 4 === 0
        ? start + some(made % 8 === 0 ? 20 : 3)
        : start + motif.repeat(Math.max(0, room / motif.length)) + end
    ).slice(0, length);
  }
}

/** True if it was read, false if it was refused. */
export async function tryToRead({ read }, text) {
  try {
    await read(text);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw new Error(`${error.message} for ${JSON.stringify(text.slice(0, 120))}`, { cause: error });
  }
}
