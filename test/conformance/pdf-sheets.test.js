import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pdfForm } from "../../practice/pdf-form.js";
import { abilityNamed } from "../../src/actions/abilities";
import { build } from "../../src/characters/build";
import { boxesIn } from "../../src/characters/pdf/open";
import { readForm } from "../../src/characters/pdf/read";
import { levelsIn } from "../../src/creatures/profile";
import { rowsOf } from "../../src/deck/rows";
import { printDice } from "../../src/dice/print";
import { detectTraits } from "../../src/rules/features/detect";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { misreadNames } from "../support/typed-names.js";

const read = async (bytes) => build(readForm(await boxesIn(new Uint8Array(bytes))).written, "PDF");
const saved = (name) => readFileSync(join(process.env.SAVED_PAGES, "pdf", name));
const { sheets = {} } = noSavedPages ? {} : JSON.parse(savedText("pdf/expected.json"));

/** A label of null means that the sheet gives nothing, and the reader may work it out. */
const given = (labels) => Object.entries(labels).filter(([, value]) => value !== null);

/** Only the two that were filled in by hand contradict themselves. */
const questions = { "official-2014-sorcerer.pdf": 9, "official-2024-wizard.pdf": 3 };

describe.skipIf(noSavedPages)("saved PDFs", () => {
  // Until a question is answered, what is written stands, as it does in the labels.
  test.for(Object.entries(sheets).filter(([, { hasForm }]) => hasForm))("%s", async ([file, labels]) => {
    const { sheet, doubts } = await read(saved(file));
    const rows = rowsOf(sheet);
    const bonusOf = (kind, name) =>
      sheet.checks.find((one) => one.kind === kind && one.name === (abilityNamed(name) ?? name))?.bonus;
    for (const [kind, group] of [
      ["ability", labels.modifiers],
      ["save", labels.saves],
      ["skill", labels.skills],
      ["initiative", { Initiative: labels.initiative }],
    ])
      expect(given(group).map(([name]) => [name, bonusOf(kind, name)])).toEqual(given(group));
    expect({
      name: sheet.name,
      level: [...levelsIn(sheet.profile).values()].reduce((sum, level) => sum + level),
      ac: sheet.armourClass ?? null,
      maxHp: sheet.file.health.max,
      slots: Object.fromEntries(sheet.slots.map(({ level, most }) => [level, most])),
      attacks: labels.attacks.map(({ name }) => {
        const [{ play }] = rows.find((row) => row.name === name).choices();
        const damage = (play.damage ?? []).map(({ dice, type = null }) => ({
          formula: printDice(dice),
          type,
        }));
        return { name, toHit: Number(printDice(play.rolls[0].dice).slice(4)), damage };
      }),
    }).toEqual({
      name: labels.name,
      level: labels.level,
      ac: labels.ac,
      maxHp: labels.maxHp,
      slots: labels.slots,
      attacks: labels.attacks,
    });
    const spells = sheet.entries.filter(
      ({ kind, name }) => kind === "spell" && !labels.optionalSpells?.includes(name),
    );
    expect(spells.map(({ name }) => name).sort()).toEqual(labels.spells.toSorted());
    if (labels.spellDc)
      expect([...new Set(spells.map(({ spell }) => spell.saveDifficulty))]).toEqual([labels.spellDc]);
    expect(misreadNames(sheet)).toEqual([]);
    expect(doubts).toHaveLength(questions[file] ?? 0);
    expect(JSON.stringify(sheet)).not.toMatch(/Joel|Zac\b|BrianEr|chayde|Michiel/);
  });

  test("the flattened one is told so", () =>
    expect(read(saved("flattened-cleric.pdf"))).rejects.toThrow(/no form fields/));

  test.for([
    ["ddb-2014-cleric.pdf", "ddb-2024-paladin.pdf"],
    ["official-2014-barbarian.pdf", "official-2014-sorcerer.pdf"],
    ["official-2024-wizard.pdf", "orcpub-druid.pdf"],
  ])("%s and %s in one file are refused, and one of them twice is read", async (names) => {
    const [first, second] = await Promise.all(names.map((name) => boxesIn(new Uint8Array(saved(name)))));
    const before = (others) => [...first, ...others.map((box) => ({ ...box, page: box.page + 10 }))];
    expect(() => readForm(before(second))).toThrow(/holds 2 character sheets/);
    expect(readForm(before(first)).written.abilities).toEqual(readForm(first).written.abilities);
  });

  test("scores in the boxes of the saves do not become bonuses", async () => {
    const { sheet } = await read(saved("official-2014-barbarian.pdf"));
    expect(sheet.checks.filter(({ kind }) => kind === "save").map(({ bonus }) => bonus)).toEqual([
      5, 1, 4, 1, -1, 0,
    ]);
  });

  test("D&D Beyond's paladin has its edition, features, uses, free casts and extra damage", async () => {
    const { sheet } = await read(saved("ddb-2024-paladin.pdf"));
    const captionsOf = (name) =>
      rowsOf(sheet)
        .find((row) => row.name === name)
        .choices()
        .map(({ caption }) => caption);
    expect(
      detectTraits(sheet.profile, { edition: "2014" }).map(({ name, amount }) => `${name} ${amount}`),
    ).toEqual(["Divine Smite 2d8", "Great Weapon Fighting undefined", "Great Weapon Master 3"]);
    expect([sheet.profile.edition, sheet.defences]).toEqual([
      "2024",
      [{ kind: "resistance", words: "Acid" }],
    ]);
    expect(sheet.uses).toContainEqual({ name: "Channel Divinity", most: 2, left: 2, renews: "long" });
    expect(captionsOf("Find Steed")).toEqual(["Cast", "Free use"]);
    expect(captionsOf("Lightning Halberd, +2")).toEqual(["Attack", "Damage", "Extra", "Text"]);
  });

  test("MorePurpleMoreBetter's fields", async () => {
    const { sheet } = await read(pdfForm(JSON.parse(savedText("pdf/mpmb-fields.json"))));
    const rows = rowsOf(sheet);
    const diceOf = (name) =>
      rows
        .find((row) => row.name === name)
        .choices()
        .slice(0, 2)
        .map(({ play }) => printDice(play.rolls[0].dice));
    expect([
      sheet.name,
      sheet.profile.classes,
      sheet.armourClass,
      sheet.slots.map(({ most }) => most),
    ]).toEqual(["Leo Tarmikos", "Fighter 1 / Wizard 3", 18, [4, 2]]);
    expect(["+1 Quarterstaff", "Arcana", "Constitution save"].map(diceOf)).toEqual([
      ["1d20+6", "1d6+6"],
      ["1d20+5"],
      ["1d20+4"],
    ]);
    expect(misreadNames(sheet)).toEqual([]);
    const levelOf = (name) => rows.find((row) => row.name === name).level;
    expect(["Booming Blade", "Ice Knife", "Detect Magic", "Web"].map(levelOf)).toEqual([0, 1, 1, 2]);
  });
});
