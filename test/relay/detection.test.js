import { describe, expect, test } from "vitest";
import { spellField } from "../../src/actions/fields";
import { card } from "../../src/actions/rolls";
import { parseDice } from "../../src/dice/parse";
import { answer, questionsOf } from "../support/answers.js";
import { roll } from "../support/fake-browser.js";
import { withSheet } from "../support/sheet-play.js";
import { attack, check, damage, save } from "../support/sword-rolls.js";

const beyond = { detailed: true };
const wholeList = (...features) => ({ ...beyond, complete: true, features });
const reason = async (play) => (await play.popup()).history[0].reason;

test.each([
  ["Wizard 5", {}, []],
  [
    "Fighter 5 / Rogue 6",
    { subclasses: ["Champion", "Thief"] },
    ["Improved Critical on", "Sneak Attack 3d6"],
  ],
  ["Fighter 15", { subclasses: ["Champion"] }, ["Superior Critical on", "Remarkable Athlete 3 on"]],
  ["Barbarian 1", { species: "Lightfoot Halfling" }, ["Rage 2", "Halfling Luck on", "Brave"]],
  [
    "Fighter 1",
    { species: "Half-Orc", features: ["Great Weapon Fighting Style", "Lucky"] },
    ["Great Weapon Fighting on", "Savage Attacks on"],
  ],
  ["Warlock 2", { modifiers: { Charisma: 4 }, features: ["Agonizing Blast"] }, ["Agonizing Blast 4 on"]],
  [
    "Warlock 2",
    { modifiers: { Charisma: 4 }, ...wholeList("class:Eldritch Invocations:PHB:Agonizing Blast") },
    [],
  ],
  [
    "Fighter 4",
    wholeList("feat:Lucky:PHB", "class:Fighting Style:PHB:Great Weapon Fighting"),
    ["Great Weapon Fighting on"],
  ],
  ["Bard 1", wholeList("species:Luck:PHB-2024"), ["Halfling Luck on"]],
  [
    "Fighter 4",
    wholeList("feat:Sharpshooter:PHB-2024", "feat:Great Weapon Master:PHB"),
    ["Great Weapon Master"],
  ],
  ["Rogue 3", wholeList("class:Psychic Blades:TCoE"), []],
  ["Rogue 11", beyond, ["Sneak Attack 6d6", "Reliable Talent on"]],
  ["Paladin 11", beyond, ["Divine Smite 2d8", "Improved Divine Smite 1d8"]],
  ["Paladin 3", { subclasses: ["Oath of Devotion"] }, ["Divine Smite 2d8"]],
])("%s with %j has %j", async (classes, shown, expected) => {
  expect(await (await withSheet(classes, shown)).own()).toEqual(expected);
});

test("a Champion's 19 is a critical hit with no setting up, the card says why, and turning it off outlasts a new level", async () => {
  const play = await withSheet("Fighter 3", { subclasses: ["Champion"] });
  expect((await play.roll(attack(), 19)).rows.Effects).toBe("Improved Critical");
  expect(await play.result()).toMatchObject({ critical: true });
  await play.popup("setEffect", { character: "Mira", name: "Improved Critical", on: false });
  await play.sees({ classes: "Fighter 4", subclasses: ["Champion"] });
  expect(await play.dice(attack())).toBe("1d20+5");
});

test("an amount follows the level until the user sets one, and again once they clear it", async () => {
  const play = await withSheet("Rogue 6");
  await play.effect("Sneak Attack");
  await play.sees({ classes: "Rogue 7" });
  expect(await play.own()).toEqual(["Sneak Attack 4d6 on"]);
  await play.effect("Sneak Attack", "5d6");
  await play.sees({ classes: "Rogue 3" });
  expect(await play.own()).toEqual(["Sneak Attack 5d6 on"]);
  await play.effect("Sneak Attack", "");
  expect(await play.own()).toEqual(["Sneak Attack 2d6 on"]);
  await expect(play.effect("Sneak Attack", "2d")).rejects.toThrow(/Cannot read/);
});

test("a smite is offered for the slots that the character has", async () => {
  const slotsOf = async (classes) => (await (await withSheet(classes)).popup()).lastRolled.effects[0].slots;
  expect([await slotsOf("Paladin 5"), await slotsOf("Paladin 2 / Sorcerer 18")]).toEqual([
    ["2d8", "3d8"],
    ["2d8", "3d8", "4d8", "5d8"],
  ]);
});

test("features are remembered on other tabs, and through a new level, and forgotten when a level is lost", async () => {
  const play = await withSheet("Fighter 4", wholeList("feat:Savage Attacker:PHB"));
  await play.sees({ ...beyond, features: [{ name: "Dash" }] });
  expect([await play.own(), (await play.popup()).lastRolled.needsFeatures]).toEqual([
    ["Savage Attacker"],
    false,
  ]);
  await play.sees({ ...beyond, classes: "Fighter 5" });
  expect([await play.own(), (await play.popup()).lastRolled.needsFeatures]).toEqual([
    ["Savage Attacker"],
    true,
  ]);
  await play.sees({ ...beyond, classes: "Fighter 3" });
  expect([await play.own(), (await play.popup()).lastRolled.needsFeatures]).toEqual([[], true]);
});

test("each feature follows its own book, and where nothing tells, the character's setting", async () => {
  const mixed = await withSheet(
    "Barbarian 1",
    wholeList("class:Rage:PHB", "feat:Great Weapon Fighting:PHB-2024"),
  );
  expect(await mixed.dice(damage("1d12", { name: "Greataxe" }))).toBe("{1d12,0d0+3}kh1");
  const untold = await withSheet("Rogue 7", beyond);
  expect(await untold.own()).toEqual(["Sneak Attack 4d6"]);
  await untold.popup("setEdition", { character: "Mira", edition: "2024" });
  expect(await untold.own()).toContain("Reliable Talent on");
});

test("what is on unasked is silent where it does not fit, is not guessed, and is never added twice", async () => {
  const play = await withSheet("Paladin 11", { features: ["Great Weapon Fighting Style"] });
  expect([await play.dice(damage("1d8", { name: "Longbow", source: "ranged" })), await reason(play)]).toEqual(
    ["1d8", undefined],
  );
  await expect(play.dice(damage("1d8", { name: "Oathkeeper" }))).rejects.toThrow(/^Answer the question/);
  expect(await questionsOf(play)).toEqual(["Does Great Weapon Fighting apply to Oathkeeper?"]);
  await answer(play, "No");
  expect(await play.dice(damage("1d8", { name: "Oathkeeper" }))).toBe("1d8, 1d8");
  const rolls = [{ dice: parseDice("1d8+3") }, { dice: parseDice("1d8"), type: "radiant" }];
  expect(await play.dice(damage("0", { name: "Rapier", rolls }))).toBe("1d8+3, 1d8");
});

describe("dice on a critical hit", () => {
  const axe = { name: "Greataxe" };
  const barbarian = () => withSheet("Barbarian 9", { species: "Half-Orc" });

  test("come once and undoubled, and only then", async () => {
    const play = await barbarian();
    expect((await play.roll(damage("1d12+3", axe))).rows.Effects).toBeUndefined();
    await play.roll(attack(axe), 20);
    expect(await play.roll(damage("1d12+3", axe))).toMatchObject({
      dice: ["2d12+3+1d12[Brutal Critical]+1d12[Savage Attacks]"],
      rows: { Effects: "Brutal Critical, Savage Attacks" },
    });
  });

  test("are in the card's Critical button, and in damage that was clicked before the result came", async () => {
    const play = await barbarian();
    await play.click(attack({ ...axe, damage: [{ dice: parseDice("1d12+3") }] }));
    await play.click(damage("1d12+3", axe));
    const [first, second] = await play.drain(20);
    const pressed = [...first.element.querySelectorAll("a")].map((link) => play.press(link)[0]);
    expect([...pressed, second].map(({ dice }) => dice.join().replace(/\[.*?\]/g, ""))).toEqual([
      "1d12+3",
      "2d12+3+1d12+1d12",
      "2d12+3+1d12+1d12",
    ]);
  });

  test("damage that is rolled twice doubles inside each roll", async () => {
    const play = await withSheet("Fighter 4", { features: ["Savage Attacker"] });
    await play.effect("Savage Attacker");
    await play.roll(attack(), 20);
    expect(await play.dice(damage("2d6+3"))).toBe("{4d6,4d6}kh1+3");
  });
});

test("a trade for the next roll lasts from its attack to its damage", async () => {
  const play = await withSheet("Fighter 1");
  const modifiers = [{ rolls: ["attack", "damage"], change: { type: "trade", toHit: 2, damage: 4 } }];
  await play.popup("saveEffect", { effect: { name: "Power", lasts: "nextRoll", modifiers } });
  await play.effect("Power");
  expect([await play.dice(attack()), await play.dice(damage()), await play.dice(attack())]).toEqual([
    "1d20+5-2",
    "1d6+1+4",
    "1d20+5",
  ]);
});

describe("conditions", () => {
  const dexterity = { ability: "Dexterity" };
  const rolls = [attack(), check(), save(dexterity), save()];
  const plain = "1d20+5";
  const worse = "2d20kl1+5";

  test.each([
    ["Poisoned", "2014", [worse, worse, plain, plain]],
    ["Prone", "2024", [worse, plain, plain, plain]],
    ["Restrained", "2014", [worse, plain, worse, plain]],
    ["Exhaustion (Level 2)", "2014", [plain, worse, plain, plain]],
    ["Exhaustion Level 3", "2014", [worse, worse, worse, worse]],
    ["Exhaustion (Level 2)", "2024", Array(4).fill("1d20+5-4")],
    ["Frightened", "2014", Array(4).fill(plain)],
  ])("%s in %s", async (condition, edition, expected) => {
    const play = await withSheet("Wizard 1", {
      ...wholeList(...(edition === "2024" ? ["class:Core Wizard Traits"] : [])),
      conditions: [condition],
    });
    const dice = [];
    for (const one of rolls) dice.push(await play.dice(one));
    expect(dice).toEqual(expected);
  });

  test("are named on the card, cancel advantage, and a conditional one only reminds", async () => {
    const play = await withSheet("Wizard 1", { conditions: ["Poisoned", "Frightened"] });
    expect(await play.roll(attack({ mode: "advantage" }))).toMatchObject({
      dice: [plain],
      rows: { Effects: "Poisoned", Note: "Frightened: disadvantage while its source is in sight." },
    });
  });

  test("one that the user turns off is on again the next time that the sheet shows it", async () => {
    const play = await withSheet("Wizard 1", { conditions: ["Prone"] });
    await play.popup("setEffect", { character: "Mira", name: "Prone", on: false });
    await play.sees({});
    expect(await play.own()).toEqual(["Prone"]);
    for (const conditions of [[], ["Prone"]]) await play.sees({ conditions });
    expect(await play.own()).toEqual(["Prone on"]);
  });
});

test("casting offers the spell's effect, and a second concentration ends the first, but not an ally's Bless", async () => {
  const play = await withSheet("Warlock 1");
  await play.effect("Bless");
  await play.roll(card("Mira", "Hex", "A curse.", [spellField("1st-level")]));
  expect((await play.popup()).lastRolled.prompts).toMatchObject([{ choices: ["Turn on Hex"] }]);
  const cast = (name) => play.popup("setEffect", { character: "Mira", name, on: true, cast: true });
  expect([await cast("Hex"), await play.own(), (await play.popup()).lastRolled.prompts]).toEqual([
    undefined,
    ["Bless on", "Hex on"],
    [expect.objectContaining({ text: expect.stringMatching(/^If you cast Bless, it ends/) })],
  ]);
  expect([await cast("Bless"), await play.own()]).toEqual([
    "Hex ended: you now concentrate on Bless.",
    ["Bless on"],
  ]);
  expect([await play.effect("Hunter's Mark"), await play.own()]).toEqual([
    expect.stringContaining("Bless ended"),
    ["Hunter's Mark on"],
  ]);
});

test("a kind of roll can be kept for the GM, in a party's roll and a menu too", async () => {
  const play = await withSheet("Wizard 1");
  await play.popup("changeSettings", { secretKinds: ["deathSave", "initiative"] });
  const death = save({ name: "Death" });
  const initiative = roll("1d20", { kind: "initiative" });
  expect([(await play.roll(death)).type, (await play.roll(save())).type]).toEqual(["whisper", "general"]);
  const many = (id, want) =>
    play.ask("sheet", "postMany", { id, rolls: [death, initiative, check()], want, hidden: false }, 1);
  await many("party001", { card: "group", label: initiative.label });
  await many("menu0001", { card: "menu", character: "Mira", sections: ["Saves", "Skills", "Combat"] });
  const [party, menu] = await play.drain();
  expect([
    party.type,
    Array.from(menu.element.querySelectorAll("a"), ({ textContent }) => textContent),
  ]).toEqual(["whisper", ["Stealth"]]);
});
