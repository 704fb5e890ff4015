// Where a feature meets a hit. Whole fights are played in fight-model.test.js.
import { describe, expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { roll } from "../support/fake-browser.js";
import { withSheet } from "../support/sheet-play.js";
import { attack, damage } from "../support/sword-rolls.js";

const rapier = { name: "Rapier" };
const own = (feature, formula) => roll(formula, { kind: "damage", name: feature, feature });
const lastReason = async (play) => (await play.popup()).history[0].reason;
const hitOf = async (play) => (await play.popup()).lastRolled.hit;

describe("a rider's tick and its own button are one part of the hit", () => {
  test("its button first, then the weapon", async () => {
    const play = await withSheet("Rogue 5");
    await play.effect("Sneak Attack");
    await play.roll(attack(rapier), 20);
    expect([await play.dice(own("Sneak Attack", "3d6")), await play.dice(damage("1d8+4", rapier))]).toEqual([
      "6d6",
      "2d8+4",
    ]);
  });

  test.each([
    ["Rogue 5", "Sneak Attack", "3d6", "2d8+4+6d6"],
    ["Paladin 11", "Improved Divine Smite", "1d8", "2d8+4, 2d8"],
  ])("%s: the weapon first, then the button of %s", async (classes, feature, formula, expected) => {
    const play = await withSheet(classes);
    await play.effect(feature);
    await play.roll(attack(rapier), 20);
    expect(await play.dice(damage("1d8+4", rapier))).toBe(expected);
    await expect(play.click(own(feature, formula))).rejects.toThrow(`This hit already has ${feature}.`);
  });
});

test("a smite can be added to a critical hit after its damage, and its slot is for that hit alone", async () => {
  const play = await withSheet("Paladin 9");
  await play.roll(attack({ damage: damage().rolls }), 20);
  await play.roll(damage());
  const { id: hit, parts } = await hitOf(play);
  const { part, slots } = parts.find(({ caption }) => caption === "Add Divine Smite");
  const request = { character: "Mira", id: randomId(), hit, hidden: false };
  await play.popup("rollForHit", { ...request, part: { ...part, amount: slots[1] } });
  expect((await play.next()).rows).toMatchObject({ "Critical damage": "$[[0]] radiant" });
  await play.effect("Divine Smite", "4d8");
  expect(await play.dice(damage())).toBe("1d6+1, 4d8");
  await play.effect("Divine Smite");
  expect(await play.dice(damage())).toBe("1d6+1, 2d8");
});

test("a pending critical hit outlives the worker, and not the browser", async () => {
  const play = await withSheet("Fighter 1");
  await play.roll(attack(), 20);
  play.restartWorker();
  expect((await hitOf(play)).awaitsCritical).toBe(true);
  play.session = {};
  play.restartWorker();
  expect(await play.dice(damage())).toBe("1d6+1");
});

describe("Rage and Reckless Attack", () => {
  async function rolled(modifiers, toHit, formula) {
    const play = await withSheet("Barbarian 3", { modifiers });
    for (const name of ["Rage", "Reckless Attack"]) await play.effect(name);
    return [
      await play.dice({ ...attack(rapier), rolls: roll(toHit).rolls }),
      await play.dice(damage(formula, rapier)),
    ];
  }

  test("are not for a weapon whose numbers are those of Dexterity", async () => {
    expect(await rolled({ Strength: 1, Dexterity: 4 }, "1d20+6", "1d8+4")).toEqual(["1d20+6", "1d8+4"]);
  });

  test("are for a finesse weapon that is used with Strength", async () => {
    expect(await rolled({ Strength: 4, Dexterity: 1 }, "1d20+6", "1d8+4")).toEqual(["2d20kh1+6", "1d8+4+2"]);
  });
});

test("Brutal Strike gives its die in place of the advantage", async () => {
  const play = await withSheet("Barbarian 9", {
    features: ["class:Brutal Strike:PHB-2024", "class:Reckless Attack:PHB-2024"],
  });
  for (const name of ["Reckless Attack", "Brutal Strike"]) await play.effect(name);
  expect([await play.dice(attack()), await play.dice(damage())]).toEqual(["1d20+5", "1d6+1+1d10"]);
  expect([await play.dice(attack()), await play.dice(damage())]).toEqual(["2d20kh1+5", "1d6+1"]);
});

test("a standing feature that is unticked and ticked again is as it was before", async () => {
  const play = await withSheet("Fighter 3", { features: ["Great Weapon Fighting"] });
  for (const on of [false, true])
    await play.popup("setEffect", { character: "Mira", name: "Great Weapon Fighting", on });
  expect(await play.dice(damage("1d8", rapier))).toBe("1d8");
  expect(await lastReason(play)).toBeUndefined();
  expect(await play.dice(damage("2d6", { name: "Maul" }))).toBe("2d6ro<2");
});

test("Blessed Strikes of 2014 joins a cantrip, and no spell that takes a slot", async () => {
  const play = await withSheet("Cleric 8", { features: ["class:Blessed Strikes:TCoE"] });
  await play.effect("Blessed Strikes");
  expect(
    await play.dice(damage("2d10", { name: "Inflict Wounds", source: "spellAttack", spellLevel: 1 })),
  ).toBe("2d10");
  expect(await play.dice(damage("1d8", { name: "Sacred Flame", source: "spell", spellLevel: 0 }))).toBe(
    "1d8, 1d8",
  );
});

test("Elemental Adept counts a 1 as a 2, for spells of its type alone", async () => {
  const play = await withSheet("Sorcerer 6", { features: ["feat:Elemental Adept (Fire)"] });
  const totalOf = async (type, source = "spellAttack") => {
    await play.roll(
      { ...damage("2d10", { name: "Bolt", source }), rolls: [{ ...roll("2d10").rolls[0], type }] },
      1,
      1,
    );
    return (await play.result()).total;
  };
  expect([await totalOf("fire"), await totalOf("cold"), await totalOf("fire", "melee")]).toEqual([4, 2, 2]);
});

test("a wild shape has its owner's Rage, and a companion has not", async () => {
  const play = await withSheet("Druid 3 / Barbarian 3");
  await play.effect("Rage");
  const bite = (more) =>
    damage("2d4+2", { name: "Bite", character: "Wolf", owner: { character: "Mira" }, ...more });
  expect([await play.dice(bite({ wildShape: true })), await play.dice(bite())]).toEqual(["2d4+2+2", "2d4+2"]);
});

test("Sneak Attack joins Shadow Blade, which is a weapon with finesse", async () => {
  const play = await withSheet("Rogue 7");
  await play.effect("Sneak Attack");
  expect(await play.dice(damage("2d8", { name: "Shadow Blade", source: "spellAttack" }))).toBe("2d8+4d6");
});
