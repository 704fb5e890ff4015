import { describe, expect, test } from "vitest";
import { fromPaper } from "../../src/characters/paper";
import { levelWithSlot } from "../../src/deck/casting";
import { rowsOf } from "../../src/deck/rows";
import { numbers, paper, scores, traitsOn } from "../support/papers.js";

describe("paper", () => {
  const sheetOf = (changes) => fromPaper(paper(changes), "Dicewire: 1").sheet;

  // From the class tables and the multiclass table of the SRD.
  test.for([
    ["Wizard 1", "2014", "1:2"],
    ["Wizard 20", "2014", "1:4 2:3 3:3 4:3 5:3 6:2 7:2 8:1 9:1"],
    ["Cleric 9", "2014", "1:4 2:3 3:3 4:3 5:1"],
    ["Paladin 1", "2014", ""],
    ["Paladin 1", "2024", "1:2"],
    ["Ranger 5", "2014", "1:4 2:2"],
    ["Fighter 7 Eldritch Knight", "2014", "1:4 2:2"],
    ["Warlock 11", "2014", "5:3"],
    ["Paladin 5/Sorcerer 3", "2014", "1:4 2:3 3:2"],
    ["Paladin 5/Sorcerer 3", "2024", "1:4 2:3 3:3"],
    ["Paladin 2/Warlock 2", "2014", "1:4"],
  ])("%s in %s has the slots “%s”", ([classes, edition, slots]) =>
    expect(
      sheetOf({ classes, edition })
        .slots.map(({ level, most }) => `${level}:${most}`)
        .join(" "),
    ).toBe(slots),
  );

  test.for([
    [
      { weapons: "Longsword +1, Crossbow, light" },
      { "Longsword +1": "+6 1d8+4 slashing", "Crossbow, light": "+4 1d8+2 piercing" },
    ],
    [
      { weapons: "Longbow, Rapier", feats: "Archery, Dueling" },
      { Longbow: "+6 1d8+2 piercing", Rapier: "+5 1d8+5 piercing" },
    ],
    [{ weapons: "Sun Blade +7 1d8+5 radiant" }, { "Sun Blade": "+7 1d8+5 radiant" }],
    [
      { classes: "Monk 5", scores: scores(8, 18, 10, 10, 14, 10), weapons: "Unarmed Strike" },
      { "Unarmed Strike": "+7 1d6+4 bludgeoning" },
    ],
    [
      { classes: "Bard 5", skills: { Persuasion: "expert", Stealth: "proficient" } },
      { Persuasion: "+10", Stealth: "+5", Arcana: "+2", Initiative: "+3" },
    ],
    [{ classes: "Bard 6" }, { Athletics: "+4", "Bardic Inspiration": "1d8" }],
    [
      { classes: "Bard 6", edition: "2024" },
      { Strength: "+3", Athletics: "+4", Initiative: "+2" },
    ],
    [{ classes: "Fighter 7 Champion" }, { Athletics: "+5", Stealth: "+4", Arcana: "+1", Initiative: "+4" }],
    [
      { classes: "Wizard 5", spells: "Magic Missle, featherfall, Shield abj, Alarm Ritual, Firebolt" },
      {
        "Magic Missile": expect.stringContaining("1d4+1"),
        "Feather Fall": "",
        Shield: "",
        Alarm: "",
        "Fire Bolt": "+4 2d10 fire",
      },
    ],
    [{ classes: "Paladin 6" }, { "Strength save": "+7", "Wisdom save": "+7", "Charisma save": "+11" }],
    [
      { feats: "Resilient (Wisdom), Alert" },
      { "Wisdom save": "+2", Initiative: "+7", "Second Wind": "1d10+3" },
    ],
    [
      { classes: "Sorcerer 5", spells: "fire bolt, Fireball" },
      { "fire bolt": "+7 2d10 fire", Fireball: "8d6 · DC 15" },
    ],
  ])("%o is worked out", ([changes, rows]) => expect(numbers(sheetOf(changes))).toMatchObject(rows));

  /** Every question gets its last answer. */
  function answered(changes) {
    const { doubts } = fromPaper(paper(changes), "Dicewire: 1");
    const decisions = Object.fromEntries(doubts.map(({ id, captions }) => [id, captions.length - 1]));
    return [
      doubts.map(({ text }) => text),
      numbers(fromPaper(paper(changes), "Dicewire: 1", decisions).sheet),
    ];
  }

  test("with two classes that cast, a spell with numbers needs its class", () =>
    expect(
      answered({
        classes: "Cleric 1/Wizard 5",
        scores: scores(8, 10, 10, 18, 13, 10),
        spells: "Fire Bolt, Fireball (wizard), Cure Wounds (cleric), Mage Hand",
      }),
    ).toMatchObject([
      ["Which class casts Fire Bolt?"],
      { "Fire Bolt": "+7 2d10 fire", Fireball: "8d6 · DC 15", "Cure Wounds": "1d8+1" },
    ]));

  test("a hexblade is asked whether a weapon uses Charisma", () =>
    expect(answered({ classes: "Warlock 5 Hexblade", scores: scores(8, 10, 10, 10, 10, 18) })).toMatchObject([
      ["Do you attack with Charisma when you use Longsword?"],
      { Longsword: "+7 1d8+4 slashing" },
    ]));

  test("an invocation among the feats counts", () =>
    expect(traitsOn(sheetOf({ classes: "Warlock 5", feats: "Agonizing Blast" }))).toEqual([
      "Agonizing Blast",
    ]));

  test("hit points are the averages unless they are given", () =>
    expect([sheetOf({}), sheetOf({ hitPoints: 31 })].map(({ file }) => file.health.max)).toEqual([25, 31]));

  test("a warlock's spell is cast with the slots that a warlock has", () => {
    const sheet = sheetOf({ classes: "Warlock 5", spells: "Hellish Rebuke" });
    expect(
      levelWithSlot(
        rowsOf(sheet).find(({ name }) => name === "Hellish Rebuke"),
        sheet,
        {},
      ),
    ).toBe("3rd");
  });

  test("a spell can be added later by its name", () => {
    const sheet = {
      ...sheetOf({ classes: "Sorcerer 5", spells: "Light" }),
      own: { rolls: [{ id: "a", text: "Fireball" }] },
    };
    expect(numbers(sheet).Fireball).toBe("8d6 · DC 15");
  });

  test.for([
    [{ scores: scores(16, 14, 12) }, "Give the Intelligence score."],
    [{ scores: scores(160, 14, 12, 10, 10, 10) }, /score is a whole number from 1 to 30/],
    [{ classes: "Fighter 15/Rogue 6" }, /more than 20/],
    [{ name: " " }, /name/],
  ])("%o is refused", ([changes, message]) => expect(() => sheetOf(changes)).toThrow(message));
});
