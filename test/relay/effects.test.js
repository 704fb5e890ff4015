import { describe, expect, test } from "vitest";
import { validated } from "../../src/base/validation";
import { effectSchema } from "../../src/rules/effect";
import { presets } from "../../src/rules/presets";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";
import { attack, check, damage, save } from "../support/sword-rolls.js";

test("every preset is a valid effect", () => {
  expect(presets.map((preset) => validated(effectSchema, preset))).toHaveLength(15);
});

test.each([
  [["Bless"], attack(), "1d20+5+1d4cs0cf0"],
  [["Bless"], save(), "1d20+5+1d4cs0cf0"],
  [["Bless"], check(), "1d20+5"],
  [["Bless"], damage(), "1d6+1"],
  [["Bless", "Bless"], save(), "1d20+5+1d4cs0cf0"],
  [["Bless", "Bane"], save(), "1d20+5+1d4cs0cf0-1d4cs0cf0"],
  [["Guidance"], check(), "1d20+5+1d4cs0cf0"],
  [["Bardic Inspiration"], attack(), "1d20+5+1d6cs0cf0"],
  [["Hunter's Mark"], damage(), "1d6+1+1d6"],
  [["Hunter's Mark"], damage("8d6", { source: "spell" }), "8d6"],
  [["Hex"], damage("1d10", { source: "spellAttack" }), "1d10, 1d6"],
  [["Enlarge"], damage(), "1d6+1+1d4"],
  [["Reduce"], damage(), "1d6+1-1d4"],
  [["Enlarge"], save({ ability: "Strength" }), "2d20kh1+5"],
  [["Reduce"], check({ ability: "Strength" }), "2d20kl1+5"],
  [["Rage"], damage(), "1d6+1+2"],
  [["Rage"], damage("1d8", { source: "ranged" }), "1d8"],
  [["Rage"], check({ ability: "Strength" }), "2d20kh1+5"],
  [["Rage"], check({ ability: "Wisdom" }), "1d20+5"],
  [["Rage"], save({ ability: "Strength", mode: "disadvantage" }), "1d20+5"],
  [["Great Weapon Fighting", "Divine Smite"], damage("2d6+3"), "2d6ro<2+3, 2d8"],
  [["Halfling Luck"], attack({ mode: "advantage" }), "2d20ro<1kh1+5"],
  [["Reliable Talent"], check({ proficient: true }), "{1d20,0d0+10}kh1+5"],
  [["Reliable Talent"], check({ mode: "disadvantage" }), "{2d20kl1,0d0+10}kh1+5"],
  [["Reliable Talent"], check({ proficient: false }), "1d20+5"],
  [["Improved Critical"], attack(), "1d20cs>19+5"],
  [["Improved Critical"], attack({ source: "spellAttack" }), "1d20+5"],
  // What the sheet already includes
  [["Improved Critical"], attack({ criticalFrom: 18 }), "1d20cs>18+5"],
  [["Great Weapon Fighting"], damage("2d6ro<2"), "2d6ro<2"],
  [["Reliable Talent"], roll("1d20min10+5"), "{1d20,0d0+10}kh1+5"],
  [["Sneak Attack"], damage("3d6", { name: "Sneak Attack" }), "3d6"],
  [["Rage"], damage("1d6+2[Rage]"), "1d6+2"],
])("%j (%#)", async (effects, action, expected) => {
  const play = new Play();
  for (const name of effects) await play.effect(name);
  expect(await play.dice(action)).toBe(expected);
});

test("an effect is one character's, takes their amount, is named on the card, and is spent by the roll it touches", async () => {
  const play = new Play();
  await play.effect("Sneak Attack", "3d6");
  expect(await play.dice(damage("1d4", { character: "Dorn" }))).toBe("1d4");
  expect((await play.roll(check())).rows.Effects).toBeUndefined();
  expect(await play.roll(damage())).toMatchObject({
    dice: ["1d6+1+3d6[Sneak Attack]"],
    rows: { Effects: "Sneak Attack" },
  });
  expect(await play.dice(damage())).toBe("1d6+1");
  await play.effect("Sneak Attack");
  expect(await play.dice(damage())).toBe("1d6+1+3d6");
  await expect(play.effect("Sneak Attack", "lots")).rejects.toThrow(/Cannot read “lots” at position 1/);
});

test("the user's own effects: by label, in place of a preset, renamed and deleted", async () => {
  const play = new Play();
  const cloak = {
    name: "Cloak",
    lasts: "untilOff",
    modifiers: [{ rolls: ["check"], label: "stealth", change: { type: "advantage" } }],
  };
  await play.popup("saveEffect", { effect: cloak });
  await play.effect("Cloak");
  await play.popup("saveEffect", { effect: { ...cloak, name: "Cape" }, replaces: "Cloak" });
  expect([await play.dice(check()), await play.dice(check({ name: "Arcana" }))]).toEqual([
    "2d20kh1+5",
    "1d20+5",
  ]);
  await expect(play.popup("saveEffect", { effect: { ...cloak, name: "CAPE" } })).rejects.toThrow(
    /already have one named “Cape”/,
  );
  await play.popup("deleteEffect", { name: "Cape" });
  await play.popup("saveEffect", {
    effect: {
      ...cloak,
      name: "Bless",
      modifiers: [{ rolls: ["damage"], change: { type: "minimum", value: 3 } }],
    },
  });
  await play.effect("Bless");
  expect([await play.dice(check()), await play.dice(save()), await play.dice(damage("2d6"))]).toEqual([
    "1d20+5",
    "1d20+5",
    "{1d6,0d0+3}kh1+{1d6,0d0+3}kh1",
  ]);
});

describe.each(["card", "plain", "fifthEdition"])("results and critical hits, as %s", (style) => {
  async function start() {
    const play = new Play();
    if (style === "plain") await play.popup("changeSettings", { style });
    play.table.fifthEdition = style === "fifthEdition";
    return play;
  }

  test.each([
    [[], attack(), [20], { total: 25, natural: 20, critical: true }],
    [["Bless"], attack(), [11, 4], { total: 20, natural: 11 }],
    [[], attack({ mode: "disadvantage" }), [20, 7], { total: 12, natural: 7 }],
    [
      ["Halfling Luck"],
      attack({ mode: "advantage" }),
      [1, 20, 3],
      { total: 25, natural: 20, critical: true },
    ],
    [["Improved Critical"], attack(), [19], { total: 24, natural: 19, critical: true }],
    [["Reliable Talent"], check(), [3], { total: 15, natural: 3 }],
    [[], check(), [20], { total: 25, natural: 20 }],
    [["Hex"], damage(), [4, 5], { total: 10 }],
  ])("%j (%#)", async (effects, action, faces, result) => {
    const play = await start();
    for (const name of effects) await play.effect(name);
    await play.roll(action, ...faces);
    expect(JSON.parse(JSON.stringify(await play.result()))).toEqual(result);
  });

  test("a critical hit doubles that weapon's next damage, once", async () => {
    const play = await start();
    await play.roll(attack(), 20);
    expect(await play.dice(damage("1d8", { name: "Bow" }))).toBe("1d8");
    expect(await play.dice(damage("1d6+1", { character: "Dorn" }))).toBe("1d6+1");
    expect([await play.dice(damage()), await play.dice(damage())]).toEqual(["2d6+1", "1d6+1"]);
  });
});

describe("an effect needs a roll that is known to be its kind", () => {
  const weaponEffects = ["Rage", "Hunter's Mark", "Sneak Attack", "Divine Smite"];
  const named = (name, formula, more) => damage(formula, { name, source: "weapon", ...more });

  test.each([
    [
      weaponEffects,
      damage("1d8+3", { name: "Starry Form", source: "spellAttack" }),
      "1d8+3",
      /Rage was not applied: it needs a weapon/,
    ],
    [
      weaponEffects,
      damage("1d8+3", { name: "Touch", source: undefined }),
      "1d8+3",
      /does not show that this is a weapon/,
    ],
    [
      ["Hex"],
      damage("2d6", { name: "Breath", source: undefined }),
      "2d6",
      /Hex was not applied: the sheet does not show that an attack/,
    ],
    [["Rage"], named("Longbow +1", "1d8"), "1d8", /needs a melee weapon/],
    [["Divine Smite"], named("Crossbow, light", "1d8"), "1d8", /needs a melee weapon/],
    [["Great Weapon Fighting"], named("Dagger", "1d4"), "1d4", /two hands/],
    [["Great Weapon Fighting"], named("Longsword", "1d8", { hands: 1 }), "1d8", /two hands/],
    [["Sneak Attack"], named("Greataxe", "1d12"), "1d12", /finesse or ranged/],
    [
      ["Sneak Attack"],
      named("Whisper", "1d6", { source: "melee", properties: [] }),
      "1d6",
      /finesse or ranged/,
    ],
  ])("%j is skipped, unspent, with the reason (%#)", async (effects, action, expected, reason) => {
    const play = new Play();
    for (const name of effects) await play.effect(name);
    expect(await play.dice(action)).toBe(expected);
    const { history, lastRolled } = await play.popup();
    expect(history[0].reason).toMatch(reason);
    expect(lastRolled.effects.filter(({ on }) => on)).toHaveLength(effects.length);
  });

  test.each([
    ["2014", "Great Weapon Fighting", named("Longsword", "1d10", { hands: 2 }), "1d10ro<2"],
    ["2014", "Great Weapon Fighting", named("Widowmaker", "2d6"), "2d6ro<2"],
    ["2014", "Sneak Attack", named("Short Sword", "1d6"), "1d6+1d6"],
    ["2014", "Sneak Attack", named("Longsword of Dawn", "1d8", { properties: ["finesse"] }), "1d8+1d6"],
    ["2014", "Rage", named("Handaxe", "1d6", { source: "ranged" }), "1d6"],
    ["2024", "Rage", named("Handaxe", "1d6", { source: "ranged" }), "1d6+2"],
    ["2024", "Great Weapon Fighting", named("Maul", "2d6"), "{1d6,0d0+3}kh1+{1d6,0d0+3}kh1"],
    ["2024", "Hunter's Mark", damage("1d10", { source: "spellAttack" }), "1d10, 1d6"],
  ])("under the %s rules, %s (%#)", async (edition, effect, action, expected) => {
    const play = new Play();
    await play.popup("changeSettings", { edition });
    await play.effect(effect);
    expect(await play.dice(action)).toBe(expected);
  });

  test("the Guidance of 2024 lasts, for the first skill that it touches", async () => {
    const play = new Play();
    await play.popup("changeSettings", { edition: "2024" });
    await play.effect("Guidance");
    const dice = [];
    for (const name of ["Strength", "Stealth", "Arcana", "Stealth"])
      dice.push((await play.dice(check({ name }))).includes("1d4"));
    expect(dice).toEqual([false, true, false, true]);
  });

  test("a label keeps its apostrophe", async () => {
    const play = new Play();
    await play.effect("Hunter's Mark");
    expect((await play.roll(damage())).dice).toEqual(["1d6+1+1d6[Hunter’s Mark]"]);
  });
});
