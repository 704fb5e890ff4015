// What a character file leaves open is worked out from the rules, or asked once.
import { describe, expect, test } from "vitest";
import { numbersOf } from "../../src/deck/row";
import { baseWeaponOf } from "../../src/deck/weapon-rows";
import { readCharacterFile } from "../../src/reading/files/read";
import { answer, questionsOf } from "../support/answers.js";
import { heroLab, pathbuilder } from "../support/character-files.js";
import { DeckPlay } from "../support/deck-play.js";

const weapon = (name, more) => ({
  name,
  die: "d6",
  str: "",
  attack: 14,
  damageBonus: 4,
  damageType: "P",
  ...more,
});
const worn = (name, more) => ({ armor: [{ name, prof: "medium", worn: true, ...more }] });
const feats = (...names) => ({ feats: names.map((name) => [name]) });
const strength = (str) => ({ abilities: { str, dex: 19, con: 12, int: 14, wis: 12, cha: 16 } });

async function playing(file) {
  const play = new DeckPlay();
  await play.imports(file);
  return play;
}
const dice = async (play, typed) => (await play.rolls(typed)).replace(/.*: | &\{tracker\}/g, "");
const asks = async (play, typed) => {
  await expect(play.enters(typed)).rejects.toThrow(/^Answer the question/);
  expect(await play.chat()).toEqual([]);
  return questionsOf(play);
};

/** A sheet as an earlier release stored it. */
async function stored(file, change) {
  const play = new DeckPlay();
  const [sheet] = readCharacterFile(new Uint8Array(Buffer.from(file)));
  change(sheet, (name) => sheet.checks.find((check) => check.name === name));
  await play.popup("importSheets", { sheets: [sheet] });
  return play;
}

describe("a Pathfinder 2e weapon", () => {
  test.each([
    ["Dagger", {}, "dagger second", "1d20+10"],
    ["Dagger", {}, "dagger third", "1d20+6"],
    ["Longsword", {}, "longsword third", "1d20+4"],
    ["Rapier", {}, "rapier crit", "(1d6+4)*2+1d8"],
    ["Rapier", { str: "striking" }, "rapier crit", "(2d6+4)*2+1d8"],
    ["Rapier", { str: "greaterStriking" }, "rapier crit", "(3d6+4)*2+2d8"],
    ["Rapier", { str: "majorStriking", display: "Needle" }, "needle crit", "(4d6+4)*2+3d8"],
    ["Pick", { str: "striking" }, "pick crit", "(2d10+4)*2+1d10"],
    ["Katana", {}, "katana two", "1d10+4"],
    ["Katana", {}, "katana two crit", "(1d10+4)*2+1d8"],
  ])("%s with %j: %s is %s", async (name, more, typed, expected) => {
    const play = await playing(pathbuilder({ weapons: [weapon(name, more)] }));
    expect(await dice(play, typed)).toBe(expected);
  });

  test("has its traits when it was stored with its display name alone, or typed", async () => {
    const play = await stored(pathbuilder(), (sheet) => {
      sheet.weapons = [{ ...sheet.weapons[0], name: "+1 Striking Flaming Dagger", base: undefined }];
    });
    await play.changes({ rolls: [{ id: "own1", text: "Rapier +9 1d6+3 piercing" }] });
    expect([await dice(play, "dagger third"), await dice(play, "rapier crit")]).toEqual([
      "1d20+6",
      "(1d6+3)*2+1d8",
    ]);
  });

  test("is not taken for another whose name it ends in", () =>
    expect(baseWeaponOf({ name: "+1 Elven Branched Spear", source: "weapon" }, "pathfinder2")).toBe(
      "elven branched spear",
    ));

  test("that the table lacks is asked about once, and the answers outlast a level and a rune", async () => {
    const play = await playing(pathbuilder({ weapons: [weapon("Rhoka Sword")] }));
    expect(numbersOf((await play.row("Rhoka Sword")).choices()[1])).toBe("+9?");
    expect(await asks(play, "rhoka")).toEqual(["Is Rhoka Sword agile?", "Is Rhoka Sword deadly or fatal?"]);
    await answer(play, "Yes");
    expect(await asks(play, "rhoka crit")).toHaveLength(1);
    await answer(play, "Deadly d8");
    const runed = weapon("Rhoka Sword", { display: "+1 Striking Rhoka Sword", str: "striking" });
    await play.imports(pathbuilder({ level: 6, weapons: [runed] }));
    expect([
      await dice(play, "rhoka second"),
      await dice(play, "rhoka crit"),
      await questionsOf(play),
    ]).toEqual(["1d20+10", "(2d6+4)*2+1d8", []]);
  });

  test("whose die the file leaves in doubt is asked about", async () => {
    const play = await playing(pathbuilder({ weapons: [weapon("Mace", { increasedDice: true })] }));
    await asks(play, "mace dam");
    await answer(play, "d8");
    expect(await dice(play, "mace dam")).toBe("1d8+4");
  });
});

describe("a Pathbuilder check", () => {
  test.each([
    [worn("Scale Mail"), "stealth", "1d20+12"],
    [worn("Leather Armor"), "athletics", "1d20-2"],
    [worn("Scale Mail"), "arcana", "1d20+2"],
    [{ ...worn("Scale Mail"), ...strength(14) }, "stealth", "1d20+14"],
    [worn("Chain Mail"), "acrobatics", "1d20+4"],
    [{ ...worn("Chain Mail"), ...strength(18) }, "stealth", "1d20+12"],
    [worn("Scale Mail", { worn: false }), "stealth", "1d20+14"],
    [worn("Hide", { res: "greaterResilient" }), "will", "1d20+12"],
    [{ ...worn("Hide", { res: "resilient" }), mods: { Will: { "Item Bonus": 1 } } }, "will", "1d20+11"],
    [worn("Explorer's Clothing", { prof: "unarmored", res: "resilient" }), "will", "1d20+11"],
    [{ ...feats("Untrained Improvisation"), level: 4 }, "arcana", "1d20+4"],
    [{ ...feats("Untrained Improvisation"), level: 7 }, "arcana", "1d20+9"],
    [feats("Untrained Improvisation"), "stealth", "1d20+14"],
    [feats("Eclectic Skill"), "arcana", "1d20+7"],
    [feats("Incredible Initiative"), "init", "1d20+12"],
    [feats("Incredible Initiative", "Elven Instincts"), "init", "1d20+12"],
    [feats("Incredible Initiative"), "init stealth", "1d20+16"],
    [feats("Elven Instincts"), "init stealth", "1d20+14"],
    [feats("Elven Instincts"), "perception", "1d20+10"],
  ])("with %j, %s is %s", async (more, typed, expected) =>
    expect(await dice(await playing(pathbuilder(more)), typed)).toBe(expected),
  );

  test.each([
    [worn("Lattice Armor"), "stealth", "−2", "1d20+12"],
    [worn("Breastplate", { mat: "Dawnsilver" }), "stealth", "None", "1d20+14"],
    [feats("Untrained Improvisation"), "arcana", "Player Core: 4", "1d20+6"],
    [feats("Swaggering Initiative"), "init", "+2", "1d20+12"],
    [{ mods: { Will: { "Status Penalty": 1 } } }, "will", "Yes", "1d20+9"],
  ])("with %j, %s is asked once", async (more, typed, caption, expected) => {
    const play = await playing(pathbuilder(more));
    expect(await asks(play, typed)).toHaveLength(1);
    await answer(play, caption);
    await play.imports(pathbuilder(more));
    expect(await dice(play, typed)).toBe(expected);
    await play.changes({ answers: [] });
    expect(await asks(play, typed)).toHaveLength(1);
  });

  test("that an earlier release stored with a note is worked out too", async () => {
    const play = await stored(
      pathbuilder({ ...feats("Untrained Improvisation", "Incredible Initiative"), level: 7 }),
      (_, check) => {
        Object.assign(check("Acrobatics"), {
          factors: undefined,
          note: "Not included: any check penalty of Scale Mail; Untrained Improvisation.",
        });
        check("Initiative").note = "By Perception. Not included: Incredible Initiative.";
        check("Will").note = "Not included: the resilient rune.";
      },
    );
    await play.enters("acrobatics");
    expect(await play.next()).toMatchObject({
      dice: ["1d20+9"],
      rows: expect.not.objectContaining({ Note: expect.anything() }),
    });
    expect(await dice(play, "init")).toBe("1d20+14");
    await asks(play, "will");
    await answer(play, "+1");
    expect(await dice(play, "will")).toBe("1d20+13");
  });
});

describe("a Hero Lab weapon's power", () => {
  const withPower = (name) =>
    heroLab().replace(
      "<melee>",
      `<melee><weapon name="Cinder" attack="+7" damage="1d8+3" crit="×3"><itempower name="${name}"/></weapon>`,
    );

  test.each([
    ["Flaming", "cinder dam", "1d8+3, 1d6"],
    ["Flaming Burst", "cinder crit", "3d8+9+2d10, 1d6"],
    ["Holy", "cinder dam", "1d8+3"],
    ["Holy", "cinder evil", "2d6"],
    ["Keen", "cinder dam", "1d8+3"],
  ])("%s: %s is %s", async (name, typed, expected) =>
    expect(await dice(await playing(withPower(name)), typed)).toBe(expected),
  );

  test("that is not known is asked about", async () => {
    const play = await playing(withPower("Wyrmfire"));
    await asks(play, "cinder dam");
    await answer(play, "1d4");
    expect(await dice(play, "cinder dam")).toBe("1d8+3, 1d4");
  });

  test("that an earlier release stored as a note is rolled, and a situation is worded as one", async () => {
    const play = await stored(withPower("Flaming"), ({ weapons: [first] }) =>
      Object.assign(first, { powers: undefined, note: "Not included: Flaming. Not included: +2 vs. orcs." }),
    );
    await play.enters("cinder dam");
    expect(await play.next()).toMatchObject({
      dice: ["1d8+3", "1d6"],
      rows: { Note: "Add when it applies: +2 vs. orcs." },
    });
  });
});
