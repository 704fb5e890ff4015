import { describe, expect, test } from "vitest";
import { healthAsTyped } from "../../src/creatures/health";
import { answer } from "../support/answers.js";
import { DeckPlay } from "../support/deck-play.js";
import { pathbuilder } from "../support/character-files.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

const arms = (...weapons) => ({
  weapons: weapons.map(([name, attack, die = "d6"]) => ({
    name,
    attack,
    die,
    prof: "martial",
    pot: 0,
    str: "",
    damageBonus: 4,
    damageType: "S",
  })),
});

async function playing(more) {
  const play = new DeckPlay();
  const file = JSON.parse(pathbuilder(more));
  file.build.proficiencies.martial = 4;
  await play.imports((play.file = JSON.stringify(file)));
  play.ticks = async (...effects) => {
    const { who } = (await play.view()).character;
    for (const [name, amount] of effects.map((one) => one.split(/ (?=\d)/)))
      await play.deck("setEffect", { ...who, name, on: true, amount });
  };
  return play;
}

describe("a Pathfinder 2e character", () => {
  test("marks a weapon once, and that outlasts a new import", async () => {
    const play = await playing();
    expect(await play.rolls("dagger sec")).toBe("Dagger second attack: 1d20+10");
    await play.changes({ marks: [{ weapon: "Dagger", agile: false, deadly: 8 }] });
    await play.imports(play.file);
    expect([await play.rolls("dagger third"), await play.presses("Critical")]).toEqual([
      "Dagger third attack: 1d20+4",
      "Dagger damage: (2d4+4)*2+1d8, 1d6*2",
    ]);
  });

  test.each([
    ["Damage", "2d6"],
    ["Critical", "2d6*2"],
  ])("after %s, Sneak Attack is %s, and only once", async (caption, formula) => {
    const play = await playing();
    await play.changes({ marks: [{ weapon: "Dagger", deadly: 8 }] });
    await play.rolls("dagger");
    await play.presses(caption);
    expect(await play.presses("Add Sneak Attack")).toBe(`Sneak Attack damage: ${formula}`);
    await expect(play.presses("Add Sneak Attack")).rejects.toThrow(/already has/);
  });

  test("rolls initiative with any skill, as that is corrected", async () => {
    const play = await playing();
    await play.changes({
      corrections: [{ row: "Skills stealth", of: "roll", place: 0, was: "+14", formula: "15" }],
    });
    expect([await play.rolls("init"), await play.rolls("init ste")]).toEqual([
      "Initiative: 1d20+10 &{tracker}",
      "Initiative with Stealth: 1d20+15 &{tracker}",
    ]);
  });

  test.each([
    [["Frightened 2", "Sickened 1"], "will", "1d20+10-2"],
    [["Frightened 1", "Clumsy 2"], "reflex", "1d20+13-2"],
    [["Frightened 1", "Clumsy 2"], "will", "1d20+10-1"],
    [["Bless", "Heroism 2", "Frightened 1", "Prone", "Aid 1"], "rapier", "1d20+13-1-2+2+1"],
    [["Clumsy 1", "Enfeebled 2"], "rapier", "1d20+13-1"],
    [["Clumsy 1", "Enfeebled 2"], "maul", "1d20+8-2"],
    [["Stupefied 1"], "nature", "1d20+1-1"],
    [["Stupefied 1"], "init", "1d20+10-1 &{tracker}"],
    [["Rage"], "maul dam", "1d12+4+2"],
    [["Rage 6"], "kukri dam", "1d6+4+3"],
    [["Rage"], "shortbow dam", "1d6+4"],
  ])("with %j, %s is %s", async (effects, typed, formula) => {
    const play = await playing(arms(["Rapier", 13], ["Maul", 8, "d12"], ["Kukri", 13], ["Shortbow", 13]));
    await play.changes({ marks: [{ weapon: "Kukri", agile: true }] });
    await play.ticks(...effects);
    expect((await play.rolls(typed)).split(": ")[1]).toBe(formula);
  });

  test("is told of a bonus that does not stack, and asked about a penalty that may apply", async () => {
    const play = await playing(arms(["Kukri", 30]));
    await play.ticks("Bless", "Courageous Anthem", "Clumsy");
    await expect(play.rolls("kukri")).rejects.toThrow(/^Answer the question/);
    await answer(play, "Yes");
    expect(await play.rolls("kukri")).toBe("Kukri attack: 1d20+30-1+1");
    expect((await play.popup()).history[0].reason).toMatch(
      /Bless was not applied: it does not stack with the status bonus of Courageous Anthem/,
    );
  });
});

describe.skipIf(noSavedPages)("saved files", () => {
  test("the Pathbuilder wizard has his 24 spells, with slots, attack and DC, his feats and his armour class", async () => {
    const play = new DeckPlay();
    await play.imports(savedText("files/pathbuilder-wizard-5-old.json"));
    const { sheet, rows } = await play.hand();
    expect(rows.filter(({ section }) => section === "Spells")).toHaveLength(24);
    expect([sheet.armourClass, sheet.slots.map(({ left }) => left)]).toEqual([12, [4, 4, 3]]);
    expect(await play.row("Reach Spell")).toBeDefined();
    expect([(await play.row("Acid Arrow")).isUnknown, await play.rolls("wizard spell")]).toEqual([
      true,
      "Wizard spell attack: 1d20+11",
    ]);
    await play.changes({
      corrections: [
        { row: "Spells fireball", of: "damage", place: 0, level: 3, was: "", formula: "7d6 fire" },
      ],
    });
    await play.enters("fireball");
    expect([(await play.next()).rows.Save, await play.slotsUsed()]).toEqual([
      "DC 21 Reflex, basic",
      { 3: 1 },
    ]);
    expect(await play.rolls("fireball without")).toBe("Fireball: 7d6");
  });

  test("Hero Lab's druid has her spells with their saves", async () => {
    const play = new DeckPlay();
    await play.imports(savedText("files/herolab-pathfinder1.xml"));
    await play.enters("air bubble");
    expect((await play.next()).rows).toMatchObject({ Save: "DC 15 Will negates (harmless)", Range: "touch" });
    expect((await play.hand()).sheet).toMatchObject({
      armourClass: 15,
      slots: [{ left: 5 }, { left: 4 }, { left: 3 }, { left: 2 }],
    });
  });
});

test.each([
  ["-5", { current: 18, temp: 0 }],
  ["-2", { current: 20, temp: 1 }],
  ["−99", { current: 0, temp: 0 }],
  ["+50", { current: 34, temp: 3 }],
  ["40/50", { current: 40, max: 50 }],
  ["7", { current: 7, temp: 3 }],
])("typing %s into 20 of 34 hit points, with 3 temporary", (typed, health) =>
  expect(healthAsTyped({ current: 20, max: 34, temp: 3 }, typed)).toMatchObject(health),
);
