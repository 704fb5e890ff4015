import { describe, expect, test } from "vitest";
import { readPathbuilderMessage } from "../../src/reading/pathbuilder-event";
import { rollsIn } from "../../src/reading/stat-blocks/read";
import { printed } from "../support/formulas.js";
import { Play } from "../support/play.js";

const rollsOf = (text, game) =>
  rollsIn({ text, emphases: [], title: "Mira", isCreature: true, game }).map(({ action }) => ({
    ...action,
    monster: false,
  }));
const second = (text) => rollsOf(`Melee ◆ pick +14 [+9/+4] ${text}`, "pathfinder2");
const first = (text) => rollsOf(`Melee axe +12/+7 (${text})`, "pathfinder1");

/** What the card's button of that name rolls. */
async function pressed(attack, caption) {
  const play = new Play();
  const { element } = await play.roll(attack, 10);
  const link = [...element.querySelectorAll("a")].find(({ textContent }) => textContent === caption);
  return play
    .press(link)[0]
    .dice.join(", ")
    .replace(/\[.*?\]/g, "");
}

describe("Pathfinder 2e", () => {
  test("a strike has its three bonuses", () =>
    expect(
      second("Damage 1d6 piercing")
        .slice(0, 3)
        .map(({ label, rolls }) => `${label} ${printed(rolls[0])}`),
    ).toEqual(["pick attack 1d20+14", "pick second attack 1d20+9", "pick third attack 1d20+4"]));

  test.each([
    ["Damage 1d6+1 piercing", "(1d6+1)*2"],
    ["(deadly 2d10), Damage 2d6+4 piercing plus 1d6 fire", "(2d6+4)*2+2d10, 1d6*2"],
    ["(fatal d10), Damage 2d6+4 piercing plus 1d6 fire", "(2d10+4)*2+1d10, 1d6*2"],
    ["(splash), Damage 1d8 fire plus 1 fire splash", "1d8*2, 1"],
  ])("Critical for %s rolls %s", async (text, dice) =>
    expect(await pressed(second(text)[0], "Critical")).toBe(dice),
  );

  test("advantage is fortune", async () => {
    const { dice, text } = await new Play().roll({ ...second("Damage 1d6 piercing")[0], mode: "advantage" });
    expect([dice[0], /Fortune/.test(text), /advantage/i.test(text)]).toEqual(["2d20kh1+14", true, false]);
  });
});

describe("Pathfinder 1e", () => {
  test("the threat range is marked, and has a roll to confirm it", async () => {
    const [attack] = first("1d8+3/18–20");
    expect([await new Play().dice(attack), await pressed(attack, "Confirm a threat")]).toEqual([
      "1d20cs>18+12",
      "1d20cs>18+12",
    ]);
  });

  test.each([
    ["1d8+3", "Critical ×2", "2d8+6"],
    ["2d4–1/×4 plus 1d6 fire", "Critical ×4", "8d4-4, 1d6"],
  ])("%s has %s, which rolls %s", async (text, caption, dice) =>
    expect(await pressed(first(text)[0], caption)).toBe(dice),
  );
});

describe.each([
  ["pathfinder1", first("1d8+3"), "1d20+12"],
  ["pathfinder2", second("Damage 1d8+3 piercing"), "1d20+14"],
])("5e's rules leave %s alone", (_, rolls, toHit) => {
  const attack = rolls[0];
  const damage = rolls.at(-1);

  test("its effects", async () => {
    const play = new Play();
    for (const name of ["Bane", "Hex", "Improved Critical"]) await play.effect(name);
    expect([await play.dice(attack), await play.dice(damage)]).toEqual([toHit, "1d8+3"]);
    expect(await play.dice({ ...attack, game: undefined, weaponCritical: undefined })).toContain("1d4");
  });

  test("its critical hit on a natural 20", async () => {
    const play = new Play();
    await play.roll(attack, 20);
    expect(await play.dice(damage)).toBe("1d8+3");
  });

  test("its sheet's template", async () => {
    const play = new Play();
    play.table.fifthEdition = true;
    const templates = [await play.roll(attack), await play.roll({ ...attack, game: undefined })];
    expect(templates.map(({ template }) => template === "default")).toEqual([true, false]);
  });
});

describe("Pathbuilder's messages", () => {
  const dice = (numDice, diceSize, extraCritDice = false) => ({ numDice, diceSize, extraCritDice });
  const read = (more) =>
    readPathbuilderMessage(
      JSON.stringify({ title: "Rapier", rollBonus: 4, rollDiceDump: [dice(1, 20)], ...more }),
    );

  test.each([
    [{ type: "weaponAttack" }, "attack 1d20+4"],
    [{ title: "Will", rollBonus: -1 }, "save 1d20-1"],
    [{ type: "weaponDamage", rollDiceDump: [dice(2, 6), dice(1, 4)] }, "damage 2d6+1d4+4"],
    [
      { type: "weaponDamageCritical", rollDiceDump: [dice(2, 6), dice(1, 8, true)] },
      "damage 2d6*2+4+1d8 or 2d6*2+8+1d8",
    ],
    [{ type: "weaponDamageCritical", rollBonus: 3, rollDiceDump: [dice(2, 6)] }, "damage 2d6*2+6"],
  ])("%j is %s", (message, expected) => {
    const { kind, rolls, game } = read(message);
    expect([`${kind} ${rolls.map(printed).join(" or ")}`, game]).toEqual([expected, "pathfinder2"]);
  });

  test.each([
    { rollBonus: "4]] /w" },
    { rollBonus: 1.5 },
    { rollBonus: 1e9 },
    { rollDiceDump: [] },
    { rollDiceDump: [dice(5000, 6)] },
    { rollDiceDump: [dice(1, 7)] },
    { type: "spellDamageCritical" },
    { type: "weaponDamageCritical", rollDiceDump: [{ numDice: 1, diceSize: 6 }] },
  ])("%j is refused", (message) => expect(() => read(message)).toThrow());
});
