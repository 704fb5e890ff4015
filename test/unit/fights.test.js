// The sums and the matching of a GM's fight.
import { describe, expect, test } from "vitest";
import { describeDamage } from "../../src/chat/announcements";
import { asCall } from "../../src/deck/calls";
import { readMonster } from "../../src/deck/monster";
import { newFight, withGathered } from "../../src/fights/gather";
import { matchedByName, matchedFromSelection } from "../../src/fights/matching";
import { labelsOf } from "../../src/fights/members";
import { damageIn, damageTaken, defencesAgainst } from "../../src/fights/saves";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { gameRules } from "../../src/rules/games/list";
import { blockText } from "../support/monsters.js";

const defencesIn = (text, game) => readMonster({ name: "Imp", game, text, emphases: [] }).defences;
const fightOf = (counts) =>
  withGathered(
    { fight: newFight("fight001", "A fight", []), blocks: {} },
    Object.entries(counts).map(([name, count]) => ({ name, count })),
  ).fight;
const tokensOf = (...all) =>
  all.map((token, index) => ({ id: `${index}`, ...(token.name ? token : { name: token }) }));

describe("matching tokens", () => {
  test.each([
    [["Goblin 2", "Goblin 1", "Goblin 10"], "1 0 2"],
    [["Goblin (3)", "goblin", "Goblin (2)"], "1 2 0"],
    [["Goblin C", "Goblin A", "Goblin B"], "1 2 0"],
    [["Goblin", "Goblin", "Goblin", "Goblin"], "0 1 2"],
    [["Goblin #3", "Goblin_01", "Goblin - 2"], "1 2 0"],
    [["Hobgoblin", "Goblin Boss", "Goblin 3"], "- - 2"],
    [
      [
        { name: "Goblin", isPlayers: true },
        { name: "Snig", actorName: "Goblin" },
      ],
      "1 - -",
    ],
  ])("%j", (names, expected) => {
    const matches = matchedByName(fightOf({ Goblin: 3 }), tokensOf(...names));
    expect([1, 2, 3].map((copy) => matches[`Goblin#${copy}`] ?? "-").join(" ")).toBe(expected);
  });

  test("a token's own name counts before that of its sheet, and the GM's word before both", () => {
    const fight = fightOf({ Goblin: 1, "Goblin Boss": 1 });
    const tokens = tokensOf({ name: "Goblin Boss", actorName: "Goblin" }, "Goblin");
    expect(matchedByName(fight, tokens.slice(0, 1))).toEqual({ "Goblin Boss#1": "0" });
    expect(matchedByName(fight, tokens, { "Goblin#1": null })).toEqual({
      "Goblin#1": null,
      "Goblin Boss#1": "0",
    });
    expect(matchedByName(fight, tokens, { "Goblin#1": "gone" })).toEqual({
      "Goblin#1": "1",
      "Goblin Boss#1": "0",
    });
  });

  test("selected tokens go by name, and the others to creatures that no name matches", () => {
    const fight = fightOf({ Goblin: 2, Wolf: 1 });
    const tokens = tokensOf("Goblin 1", "Goblin 2", "Goblin 7", "Fang");
    const chosen = matchedFromSelection(fight, tokens, ["2", "3"]);
    expect(matchedByName(fight, tokens, chosen)).toEqual({ "Goblin#1": "2", "Goblin#2": "1", "Wolf#1": "3" });
  });

  test("no two creatures are called the same", () => {
    const fight = fightOf({ Goblin: 4 });
    ["Goblin", "Goblin", "Goblin 1"].forEach(
      (name, index) => (fight.members[index].links = [{ seen: { name } }]),
    );
    expect([...labelsOf(fight).values()]).toEqual(["Goblin 1", "Goblin 2", "Goblin 1 (2)", "Goblin 4"]);
  });
});

describe("damage after a save", () => {
  test.each([
    ["28 fire", "28 fire"],
    ["8d6 Fire damage", "24 fire"],
    ["2d6+3 cold + 4 radiant", "9 cold + 4 radiant"],
    ["14 fire and 7", "14 fire + 7"],
    ["", ""],
  ])("“%s” is %s", (typed, expected) => expect(describeDamage(damageIn(typed, () => 3))).toBe(expected));

  test.each([
    ["28 fier", "not a type"],
    ["fire", "Cannot read"],
    ["-4", "from 0"],
    ["28 fire 3", "Cannot read"],
  ])("“%s” is refused", (typed, reason) => expect(() => damageIn(typed, () => 3)).toThrow(reason));

  test.each([
    ["dnd5e", "", "27 fire", "half", "success", 13],
    ["dnd5e", "", "27 fire", "none", "success", 0],
    ["dnd5e", "", "13 fire + 13 radiant", "half", "success", 13],
    ["dnd5e", "Damage Resistances cold, fire", "27 fire", "half", "success", 6],
    ["dnd5e", "Damage Resistances fire", "13 fire + 13 radiant", "half", "failure", 19],
    ["dnd5e", "Damage Vulnerabilities fire", "27 fire", "half", "success", 26],
    ["dnd5e", "Immunities Fire, Poison; Charmed", "27 fire", "half", "failure", 0],
    ["dnd5e", "Damage Immunities fire", "27", "half", "failure", 27],
    ["pathfinder2", "Weaknesses fire 5", "21 fire", "basic", "criticalFailure", 47],
    ["pathfinder2", "Weaknesses fire 5", "21 fire", "basic", "success", 15],
    ["pathfinder2", "Weaknesses fire 5", "21 fire", "basic", "criticalSuccess", 0],
    ["pathfinder2", "Weaknesses cold iron 5", "21 cold", "basic", "failure", 21],
    ["pathfinder2", "Resistances fire 15", "21 fire", "basic", "success", 0],
    ["pathfinder2", "", "1 fire", "basic", "success", 1],
    ["pathfinder1", "Resist cold 5, fire 10", "27 fire", "half", "failure", 17],
    ["pathfinder1", "Weaknesses vulnerability to fire", "27 fire", "half", "failure", 40],
  ])("%s, “%s”: %s, %s on a success, %s: %i", (game, line, typed, outcome, degree, expected) => {
    const damage = damageIn(typed);
    expect(
      damageTaken({ damage, outcome }, degree, defencesAgainst({ damage }, defencesIn(line, game)), game),
    ).toBe(expected);
  });

  test("what holds only against some weapons is told from what always holds", () => {
    const defences = defencesIn(
      "Damage Resistances cold, bludgeoning, piercing, and slashing from nonmagical attacks",
      "dnd5e",
    );
    expect(defences.map(({ types, isConditional }) => [types.length, isConditional])).toEqual([
      [1, false],
      [3, true],
    ]);
  });

  test.each([
    ["dnd5e", 20, 14, "failure"],
    ["dnd5e", 1, 15, "success"],
    ["pathfinder1", 20, 14, "success"],
    ["pathfinder2", 20, 14, "success"],
    ["pathfinder2", 1, 25, "success"],
    ["pathfinder2", 3, 5, "criticalFailure"],
    ["pathfinder2", 3, 6, "failure"],
  ])("in %s, a natural %i for %i against DC 15 is a %s", (game, natural, total, expected) =>
    expect(gameRules[game].saves.degreeOf({ natural, total }, 15)).toBe(expected),
  );
});

test("dice that a success deals are not asked for as a failure's", () => {
  const actions =
    "Wail. Each creature must make a DC 13 Constitution saving throw. On a failure, it drops to 0 hit points. On a success, it takes 10 (3d6) psychic damage.";
  const row = readMonster(pastedBlocks(blockText("5e", { actions }))[0]).rows.find(
    ({ name }) => name === "Wail",
  );
  expect(asCall(row.choices()[0], row.text)).toMatchObject({ difficulty: 13, damage: "" });
});
