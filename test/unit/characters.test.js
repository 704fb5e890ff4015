import { describe, expect, test } from "vitest";
import { clericBoxes, pdfForm } from "../../practice/pdf-form.js";
import { build } from "../../src/characters/build";
import { damageIn, formulaOf } from "../../src/characters/damage";
import { figureIn } from "../../src/characters/figures";
import { editionFor, fromPdf, nameFor, pdfOf, updatedBy } from "../../src/characters/pdf/again";
import { boxesIn, isPdf } from "../../src/characters/pdf/open";
import { readForm } from "../../src/characters/pdf/read";
import { numbers, scores, traitsOn } from "../support/papers.js";

const terms = { modifiers: { Strength: 3, Dexterity: -1 }, proficiency: 2 };

test.for([
  ["+5", 5],
  ["5", 5],
  ["− 1", -1],
  ["3+", 3],
  ["＋２", 2],
  ["d20+4", 4],
  ["DC 13", 13],
  ["2+3", 5],
  ["Str + Prof", 5],
  ["+1 (+5)", 1],
  ["+4 adv", 4],
  ["0", 0],
  ["", undefined],
  ["--", undefined],
  ["+5+1d4", undefined],
  ["1d6", undefined],
  ["2.5", undefined],
  ["good", undefined],
])("the box “%s” is %s", ([text, value]) => expect(figureIn(text, terms)?.value).toBe(value));

test.for([
  ["1d8+3 slashing", "1d8+3 slashing"],
  ["1D8 + 3 S", "1d8+3 slashing"],
  ["d6+DEX/pierc.", "1d6-1 piercing"],
  ["2d6+3 (Bludgoning)", "2d6+3 bludgeoning"],
  ["Fire 2d10", "2d10 fire"],
  ["1d8 slashing +3", "1d8+3 slashing"],
  ["3+1d4", "1d4+3"],
  ["8 Bludgeoning", "8 bludgeoning"],
  ["1d8+2 P 150/600", "1d8+2 piercing"],
  ["1d8+3 S + 1d6 fire", "1d8+3 slashing + 1d6 fire"],
  ["1d8+3 slashing +2 fire", "1d8+3 slashing + 2 fire"],
  ["1d6-1/1d8-1", "1d6-1 | 1d8-1"],
  ["1d8(1d10)+3 S", "1d8+3 slashing | 1d10+3 slashing"],
  ["1d8+3 (1d10) slashing", "1d8+3 slashing | 1d10+3 slashing"],
  ["1d8/1d8+3 fire", "1d8 fire | 1d8+3 fire"],
  ["1d8+3 plus 2d6 vs undead", undefined],
  ["1d8 3", undefined],
  ["2x1d6", undefined],
  ["lots", undefined],
])("the damage “%s” is %s", ([text, expected]) => {
  const inWords = (amounts) => amounts.map((one) => `${formulaOf(one)} ${one.type ?? ""}`.trim()).join(" + ");
  expect(damageIn(text, terms)?.filter(Boolean).map(inWords).join(" | ")).toBe(expected);
});

describe("a form", () => {
  /** `answers` are the starts of the chosen captions, in the order of the questions. */
  async function read(changes, ...answers) {
    const { written } = readForm(
      await boxesIn(new Uint8Array(pdfForm({ ...clericBoxes, WISmod: "+3", ...changes }))),
    );
    const decisions = {};
    for (const answer of answers) {
      const { id, captions } = build(written, "PDF", decisions).doubts.find((one) => !(one.id in decisions));
      decisions[id] = captions.findIndex((caption) => caption.startsWith(answer));
    }
    const built = build(written, "PDF", decisions);
    return { ...built, rows: numbers(built.sheet), questions: built.doubts.map(({ text }) => text) };
  }

  test("gives its numbers, works blanks out, and keeps no player's name", async () => {
    const { rows, questions, sheet, workedOut } = await read({});
    expect(rows).toMatchObject({
      "Wisdom save": "+5",
      "Strength save": "+2",
      Medicine: "+5",
      Arcana: "−1",
      Warhammer: "+4 1d8+2 bludgeoning",
      "Guiding Bolt": "+5 4d6 radiant",
      "Sacred Flame": "1d8 · DC 13",
      "Cure Wounds": "1d8+3",
    });
    expect([questions, workedOut]).toEqual([
      [],
      ["saves", "skills", "initiative", "spell attack bonus", "spell save DC"],
    ]);
    expect(sheet.uses).toEqual([{ name: "Channel Divinity", most: 1, left: 1, renews: "short" }]);
    expect(JSON.stringify(sheet)).not.toContain("Pat");
  });

  test("leaves out what a blank ability would give, and says so", async () => {
    const { rows, missing, sheet } = await read({ DEX: "", "DEXmod ": "", AC: "", HPMax: "" });
    expect(["Dexterity", "Dexterity save", "Stealth", "Initiative"].filter((name) => name in rows)).toEqual(
      [],
    );
    expect([sheet.armourClass, sheet.file.health]).toEqual([undefined, undefined]);
    expect(missing).toEqual(expect.arrayContaining(["Dexterity", "Stealth", "armour class", "hit points"]));
  });

  test("reads swapped boxes, with no signs", async () => {
    const swapped = {
      STR: "2",
      STRmod: "14",
      DEX: "0",
      "DEXmod ": "10",
      CON: "2",
      CONmod: "",
      INT: "-1",
      INTmod: "8",
      WIS: "",
      WISmod: "16",
      CHA: "1",
      CHamod: "12",
    };
    const { sheet, questions } = await read(swapped);
    expect([sheet.profile.modifiers, questions]).toEqual([scores(2, 0, 2, -1, 3, 1), []]);
  });

  test.for([
    [{ WISmod: "+2" }, "+3", "Wisdom", "+3"],
    [{ WISmod: "+2" }, "+2", "Wisdom", "+2"],
    [{ ProfBonus: "+3" }, "+3", "Medicine", "+6"],
    [{ "Wpn Name": "wrhmr", "Wpn1 Damage": "1d8" }, "1d8+2", "wrhmr", "+4 1d8+2"],
    [{ Medicine: { text: "+3", at: [112, 340] } }, "Worked out", "Medicine", "+5"],
    [{ Initiative: "17" }, "+0", "Initiative", "+0"],
    [{ "Wpn1 Damage": "1d8 B" }, "1d8+2", "Warhammer", "+4 1d8+2 bludgeoning"],
    [{ "Wpn1 AtkBonus": "40" }, "+4,", "Warhammer", "+4 1d8+2 bludgeoning"],
    [{ "SpellSaveDC  2": { text: "11", at: [384, 711], page: 2 } }, "13", "Sacred Flame", "1d8 · DC 13"],
    [
      { "Wpn Name 2": "Sacred Flame", "Wpn2 AtkBonus ": "DC 13", "Wpn2 Damage ": "2d8 rad" },
      "By the level",
      "Sacred Flame",
      "1d8 · DC 13",
    ],
    [{ ClassLevel: "Cleric" }, "3", "Wisdom save", "+5"],
  ])("%o is asked about, once", async ([changes, answer, row, expected]) => {
    const { rows, questions } = await read(changes, answer);
    expect([questions.length, rows[row]]).toEqual([1, expected]);
  });

  test.for([
    ["Level 3 Cleric", "Cleric 3"],
    ["3rd-level life cleric", "Cleric 3"],
    ["cleric3", "Cleric 3"],
    ["Cleric (War Domain), lvl 3", "Cleric 3"],
    ["Rouge/Cleric 2/3", "Rogue 2 / Cleric 3"],
    ["Fighter 1, Cleric 3", "Fighter 1 / Cleric 3"],
    ["Gunslinger 2 / Cleric 3", "Gunslinger 2 / Cleric 3"],
  ])("the class “%s” is %s", async ([text, classes]) =>
    expect((await read({ ClassLevel: text })).sheet.profile.classes).toBe(classes),
  );

  test("Agonizing Blast is counted once, whether the row or the features have it", async () => {
    const warlock = {
      ClassLevel: "Warlock 5",
      ProfBonus: "",
      "Features and Traits": "Invocations: Agonizing Blast",
      "Wpn Name": "Eldritch Blast",
    };
    for (const [damage, row, hasTrait] of [
      ["1d10+1 force", "+4 ×2 1d10+1 force", false],
      ["2d10", "+4 ×2 1d10 force", true],
    ]) {
      const { rows, sheet } = await read({ ...warlock, "Wpn1 Damage": damage });
      expect([rows["Eldritch Blast"], traitsOn(sheet).includes("Agonizing Blast")]).toEqual([row, hasTrait]);
    }
  });

  test.for(["1d8+2 B + 1d8 radiant", "2d8+2 B"])(
    "a paladin's “%s” loses the d8 that the rules add",
    async (damage) => {
      const { rows } = await read({ ClassLevel: "Paladin 11", "Wpn1 Damage": damage });
      expect(rows.Warhammer).toBe("+4 1d8+2 bludgeoning");
    },
  );

  test.for([
    ["Rogue 3", "1d8+2 B + 2d6", "Yes", "1d8+2 bludgeoning"],
    ["Rogue 3", "1d8+2d6+2", "Yes", "1d8+2"],
    ["Barbarian 3", "1d8+4 B", "Yes", "1d8+2 bludgeoning"],
    ["Barbarian 3", "1d8+4 B", "No", "1d8+4 bludgeoning"],
  ])(
    "a %s whose row has “%s” answers “%s” on its feature, and rolls %s",
    async ([ClassLevel, damage, answer, expected]) => {
      const { rows } = await read({ ClassLevel, Medicine: "+5", "Wpn1 Damage": damage }, answer);
      expect(rows.Warhammer).toBe(`+4 ${expected}`);
    },
  );

  test("the feat Lucky is not a halfling's luck", async () => {
    const { sheet } = await read({ "Features and Traits": "Feats: Lucky, War Caster" });
    expect(traitsOn(sheet)).toEqual(["War Caster", "Dwarven Resilience"]);
  });

  test("a level that was only begun is asked about, number by number", async () => {
    const begun = { ClassLevel: "Rogue 5", HPMax: "8", "Features and Traits": "Sneak Attack 2d6" };
    const { rows, sheet, remarks } = await read(begun, "+3", "No", "38", "+5");
    expect([rows.Warhammer, rows["Sneak Attack"], sheet.file.health]).toEqual([
      "+5 1d8+2 bludgeoning",
      "3d6",
      { current: 38, max: 38 },
    ]);
    expect(remarks).toEqual([expect.stringContaining("Sneak Attack has 2d6")]);
  });

  const large = (text) => ({ text, at: [225, 442], height: 200 });
  test.for([
    ["Warlock 3", { Allies: large("Invocations\nAgonizing Blast") }, "Agonizing Blast", ["Yes"]],
    ["Fighter 3", { Allies: large("Extra Attack - Improved Crit - 19") }, "Improved Critical", ["Yes"]],
    ["Fighter 3", { "Features and Traits": "Martial Archetype: Champion" }, "Improved Critical", []],
    ["Fighter 3", { "Features and Traits": "Champion" }, "Improved Critical", []],
  ])("a %s with %o has %s", async ([ClassLevel, boxes, trait, answers]) => {
    const { sheet, questions } = await read({ ClassLevel, ...boxes }, ...answers);
    expect(traitsOn(sheet)).toContain(trait);
    expect(questions.filter((text) => text.includes("mentions"))).toHaveLength(answers.length);
  });

  test("a feature that is only planned is left out, and a look-alike is not asked about", async () => {
    const boxes = { Allies: large("Savage Attacks. At level 4: War Caster") };
    const { sheet, questions } = await read(boxes, "No");
    expect([questions.length, traitsOn(sheet)]).toEqual([1, ["Dwarven Resilience"]]);
  });

  test("a note that repeats a weapon makes no second row", async () => {
    const { sheet, remarks } = await read({
      AttacksSpellcasting: "Warhammer: +4 to hit, 1d8+2 bludgeoning. Spell Attack: +5.",
    });
    expect([sheet.entries.filter(({ name }) => name === "Warhammer").length, remarks]).toEqual([1, []]);
  });

  test("imported again, it starts from the name and the rules that the user gave it", async () => {
    const opened = async (changes) =>
      pdfOf(
        readForm(
          await boxesIn(
            new Uint8Array(pdfForm({ ...clericBoxes, CharacterName: "Pat1's Character", ...changes })),
          ),
        ).written,
      );
    const { sheet } = fromPdf(await opened({}), "Faelar", "2024");
    const kept = [{ id: sheet.sheetId, name: sheet.name, ...sheet.file, edition: sheet.profile.edition }];
    expect(JSON.stringify(sheet)).not.toMatch(/pat1/i);

    const raised = await opened({ ClassLevel: "Cleric 4" });
    expect([nameFor(raised, kept), editionFor(raised, updatedBy(raised, "Faelar", kept))]).toEqual([
      "Faelar",
      "2024",
    ]);
    expect(nameFor(await opened({ ClassLevel: "Bard 1" }), kept)).toBe("Pat1's Character");
    expect(editionFor(raised, updatedBy(raised, "Someone else", kept))).toBe("2014");
  });

  const encrypted = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${"ab".repeat(32)}> /U <${"cd".repeat(32)}> >> /ID [<01> <01>]`;
  test.for([
    ["flattened", pdfForm({}), /no form fields.*From paper/],
    ["encrypted", pdfForm(clericBoxes, { trailer: encrypted }), /password.*save a copy/],
    ["cut short", pdfForm(clericBoxes).subarray(0, 300), /damaged.*again/],
    ["unknown", pdfForm({ STRscore: "14" }), /does not know this form.*From paper/],
    [
      "empty",
      pdfForm(Object.fromEntries(Object.keys(clericBoxes).map((name) => [name, ""]))),
      /scores are empty/,
    ],
    ["a book", pdfForm({ last: { text: "", page: 61 } }), /61 pages, and the limit is 60/],
  ])("one that is %s names the cause and the way on", ([, bytes, message]) =>
    expect(boxesIn(new Uint8Array(bytes)).then(readForm)).rejects.toThrow(message),
  );

  test("an invocation's spell is cast at its own level, wherever it is listed", async () => {
    const { written } = readForm(await boxesIn(new Uint8Array(pdfForm(clericBoxes))));
    const { sheet } = build(
      {
        ...written,
        features: [{ name: "Fiendish Vigor" }],
        spells: [{ name: "False Life", level: 3, caster: {} }],
      },
      "PDF",
    );
    expect(sheet.entries.find(({ name }) => name === "False Life").spell).toMatchObject({
      level: 1,
      takesSlot: false,
    });
  });

  test("two characters in one file are not mixed", async () => {
    const boxes = await boxesIn(new Uint8Array(pdfForm(clericBoxes)));
    const second = boxes.map((box) => ({ ...box, page: 5, text: box.name === "STR" ? "9" : box.text }));
    expect(() => readForm([...boxes, ...second])).toThrow(/holds 2 character sheets.*pages of one/);
  });

  test("a file's script is not run", async () => {
    const catalog =
      "/OpenAction << /S /JavaScript /JS (globalThis.hasRun = this.getField\\('AC'\\).value = 99) >>";
    const { written } = readForm(await boxesIn(new Uint8Array(pdfForm(clericBoxes, { catalog }))));
    expect([written.armourClass, globalThis.hasRun]).toEqual(["18", undefined]);
  });

  test("a PDF is known by its header, and a JSON that names one is not", () =>
    expect(
      ["%PDF-1.7", "\ufeff\n%PDF-1.4", '{"note":"%PDF-1.7"}'].map((text) => isPdf(Buffer.from(text))),
    ).toEqual([true, true, false]));
});
