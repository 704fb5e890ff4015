import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { limits } from "../../src/base/limits";
import { titleOf } from "../../src/deck/row";
import { rowsOf } from "../../src/deck/rows";
import { readCharacterFile } from "../../src/reading/files/read";
import { heroLab, pathbuilder, portfolio } from "../support/character-files.js";
import { printed } from "../support/formulas.js";
import { Play } from "../support/play.js";

const read = (file) => readCharacterFile(typeof file === "string" ? strToU8(file) : new Uint8Array(file));

const choicesOf = (sheet) =>
  rowsOf(sheet).flatMap((row) => row.choices().map((choice) => ({ name: titleOf(row, choice), ...choice })));
const playOf = (sheet, title) => choicesOf(sheet).find(({ name }) => name === title).play;

function buttonsOf(sheet) {
  return Object.fromEntries(
    choicesOf(sheet).flatMap(({ name, play }) =>
      play.rolls ? [[name, play.rolls.map(printed).join()]] : [],
    ),
  );
}

test("Hero Lab's numbers are taken as they are", () => {
  const [sheet] = read(heroLab());
  expect(sheet).toMatchObject({
    name: "Zoë Brandt",
    game: "pathfinder1",
    file: { health: { current: 31, max: 31 } },
  });
  expect(sheet.checks.find(({ name }) => name === "Will").note).toBe("Add when it applies: +2 vs. charms.");
  expect(buttonsOf(sheet)).toEqual({
    Initiative: "1d20+3",
    "Fortitude save": "1d20+6",
    "Reflex save": "1d20+8",
    "Will save": "1d20+5",
    Strength: "1d20+3",
    Perception: "1d20+11",
    Bluff: "1d20-1",
    "Touch attack": "1d20+9",
    "Dagger attack": "1d20+9",
    "Dagger second attack": "1d20+4",
    "Dagger damage": "1d4+3",
    "Dagger critical": "1d4+3",
    "Dagger thrown attack": "1d20+8",
    "Dagger thrown damage": "1d4+3",
    "Dagger thrown critical": "1d4+3",
    "Claw x2 attack": "1d20+5",
    "Claw x2 damage": "1d4 slashing",
    "Claw x2 critical": "1d4 slashing",
    "Claw x2: 2d6 vs. undead": "2d6",
  });
});

test("a portfolio gives each of its heroes, and namesakes are told apart", () =>
  expect(
    read(portfolio(heroLab("Ada"), heroLab("Bo"), heroLab("Bo", { will: "+1" }))).map(({ name }) => name),
  ).toEqual(["Ada", "Bo", "Bo (2)"]));

test("Pathbuilder's checks are ability, rank, level and item", () => {
  const [sheet] = read(pathbuilder());
  expect(sheet.file.health).toEqual({ current: 53, max: 53 });
  expect(buttonsOf(sheet)).toMatchObject({
    Perception: "1d20+10",
    Initiative: "1d20+10",
    "Will save": "1d20+10",
    "Reflex save": "1d20+13",
    Stealth: "1d20+14",
    Athletics: "1d20-1",
    "Sailing Lore": "1d20+9",
    Dexterity: "1d20+4",
    "Dagger attack": "1d20+14",
    "Dagger second attack": "1d20+10",
    "Dagger third attack": "1d20+6",
    "Dagger damage": "2d4+4 piercing,1d6 fire",
  });
  // A rogue's precision dice are Sneak Attack, which is an effect.
  const precision = (one) => buttonsOf(one)["Dagger: 2d6 precision if it applies"];
  expect([sheet, ...read(pathbuilder({ class: "Ranger" }))].map(precision)).toEqual([
    undefined,
    "2d6 precision",
  ]);
});

test("what a file does not settle is said, and has no button", () => {
  const [sheet] = read(
    pathbuilder({ weapons: [{ name: "Staff", die: "d4" }], abilities: { dex: 10, con: 10 } }),
  );
  expect(Object.keys(buttonsOf(sheet)).filter((name) => /Staff|Will|Perception/.test(name))).toEqual([]);
  expect(sheet.weapons[0].note).toMatch(/lacks its attack or its damage/);
  expect(sheet.file.notes.at(-1)).toMatch(/no number for: Initiative, Will, Strength/);
});

describe.each([
  ["Hero Lab", heroLab()],
  ["Pathbuilder", pathbuilder()],
])("%s gives the same sheet", (_, text) => {
  const utf16 = (content) => Buffer.from(content, "utf16le");
  test.for(
    Object.entries({
      "with a byte-order mark": Buffer.from(`\ufeff${text}`),
      "in UTF-16": utf16(`\ufeff${text}`),
      "in UTF-16 with the high byte first": utf16(`\ufeff${text}`).swap16(),
      "in UTF-16 without a mark": utf16(text),
      "in Windows-1252": Buffer.from(text, "latin1"),
      "with CR LF": text.replaceAll("\n", "\r\n"),
      "with CR": text.replaceAll("\n", "\r"),
    }),
  )("%s", ([, file]) => expect(read(file)).toEqual(read(text)));

  test("and none when it is cut off", () =>
    expect(() => read(text.slice(0, -60))).toThrow(/cut off|line \d+/i));
});

test.each([
  ["", "an empty file"],
  ["Mira, level 3", "plain text"],
  ["<!DOCTYPE html><p>Mira", "a web page"],
  ['<pc version="5"><character/></pc>', "a Fight Club character"],
  ['{"name":"Mira","type":"character","items":[]}', "a Foundry actor"],
  ['{"data":{"stats":[],"bonusStats":[]}}', "D&D Beyond's data"],
  ["[1]", "JSON of another program"],
  [zipSync({ "[Content_Types].xml": strToU8("<a/>") }), "an Office document"],
  [portfolio(), "a Hero Lab portfolio without stat blocks"],
])("another file (%#) is told what it is, and what to export", (file, what) =>
  expect(() => read(file)).toThrow(new RegExp(`^This is ${what}.*Export JSON`)),
);

test("a damaged portfolio, and a hero of another game, are refused by name", () => {
  expect(() => read(portfolio(heroLab()).slice(0, 200))).toThrow(/damaged or cut off/);
  expect(() => read(heroLab().replace("Will Save", "Nerve"))).toThrow(/“Zoë Brandt”.*another game/);
});

test("a portfolio that unpacks past the limit is refused, whatever size it claims", () => {
  const zip = Buffer.from(
    zipSync({ "statblocks_xml/1.xml": new Uint8Array(limits.unpackedBytes + 1) }, { level: 1 }),
  );
  expect(() => read(zip)).toThrow(/unpack to more than the limit of 20 MB/);
  zip.writeUInt32LE(100, 22);
  zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
  expect(() => read(zip)).toThrow(/unpack to more than the limit of 20 MB/);
});

test("a file's own entities are not expanded", () => {
  const xml = heroLab("A &amp; B &big;").replace(
    "<document",
    '<!DOCTYPE document [<!ENTITY big "huge">]><document',
  );
  expect(read(xml)[0].name).toBe("A & B &big;");
});

describe("a kept character", () => {
  const who = { character: "Zoë Brandt", sheetId: read(heroLab())[0].sheetId };
  async function imported(file, play = Object.assign(new Play(), { site: "file" })) {
    await play.popup("importSheets", { sheets: read(file) });
    return play;
  }
  async function opened(play) {
    const request = {
      page: "deckpage1",
      ids: [],
      who: { character: "", site: "file", sheetId: who.sheetId },
    };
    const { sheet, character } = await play.ask("deck", "deckView", request, 9);
    return { sheet, health: character?.health };
  }

  test("is updated by a second import, and keeps the damage that it has taken", async () => {
    const play = await imported(heroLab());
    await play.ask("sheet", "noteHealth", { ...who, health: { current: 21, max: 31, page: "sheet001" } }, 1);
    await imported(heroLab(undefined, { will: "+6", hitPoints: 38 }), play);
    const { sheet, health } = await opened(play);
    expect([buttonsOf(sheet)["Will save"], health.current, health.max]).toEqual(["1d20+6", 28, 38]);
    expect((await play.popup("exportFile", { format: "backup" })).sheets).toHaveLength(1);
  });

  test("says so when the file's own damage takes the place of the deck's", async () => {
    const play = await imported(heroLab());
    await play.ask("sheet", "noteHealth", { ...who, health: { current: 21, max: 31, page: "sheet001" } }, 1);
    const [sheet] = read(heroLab());
    sheet.file.health.current = 25;
    const [{ note }] = await play.popup("importSheets", { sheets: [sheet] });
    expect([note, (await opened(play)).health.current]).toEqual([
      expect.stringMatching(/25 replace.* 21/),
      25,
    ]);
  });

  test("is in a backup, and not in a pack", async () => {
    const from = await imported(heroLab());
    const to = Object.assign(new Play(), { site: "file" });
    await to.popup("importFile", { file: await from.popup("exportFile", { format: "backup" }), apply: true });
    expect(await opened(to)).toEqual(await opened(from));
    expect(JSON.stringify(await from.popup("exportFile", { format: "pack" }))).not.toContain("Brandt");
  });

  test("is not given to a site, and is gone once removed", async () => {
    const play = await imported(heroLab());
    await expect(play.ask("sheet", "wholeSheet", { ...who, site: "file" }, 1)).rejects.toThrow(/may not ask/);
    await play.popup("removeSheet", { id: who.sheetId });
    expect(await opened(play)).toEqual({});
  });

  test("has its Critical multiplied by its own game's rule", async () => {
    const critical = async (file, weapon) => {
      const [sheet] = read(file);
      return new Play().dice({ ...playOf(sheet, `${weapon} critical`), ...who, game: sheet.game });
    };
    expect([await critical(heroLab(), "Claw x2"), await critical(pathbuilder(), "Dagger")]).toEqual([
      "3d4",
      "(2d4+4)*2, 1d6*2",
    ]);
  });
});

test.each(["x", "¡¿", "Ã—", "?"])("a multiplier whose sign has become %s is still read", (sign) =>
  expect(read(heroLab().replaceAll("×", sign))).toEqual(read(heroLab())),
);

describe("files as they really come", () => {
  const withWeapon = (more) =>
    read(pathbuilder({ weapons: [{ name: "Axe", die: "d8", attack: 12, damageBonus: 4, ...more }] }))[0];
  const heroWith = (markup) =>
    read(
      heroLab().replace(
        "<melee>",
        `<maneuvers cmb="+6"><maneuvertype name="Trip" cmb="+10"/></maneuvers><melee>${markup}`,
      ),
    )[0];

  test("a manoeuvre with a bonus of its own rolls", () =>
    expect(buttonsOf(heroWith("")).Trip).toBe("1d20+10"));

  test.each([
    ["1-1", 1],
    ["1d2-2", 1],
  ])("a Pathfinder hit of %s deals at least %i", async (damage, total) => {
    const sheet = heroWith(`<weapon name="Peck" attack="+2" damage="${damage}"/>`);
    const play = new Play();
    await play.roll({ ...playOf(sheet, "Peck damage"), character: "Owl", game: sheet.game }, 1);
    expect((await play.result()).total).toBe(total);
  });

  test("runes and extra damage are rolled, or named", () => {
    expect(
      buttonsOf(withWeapon({ str: "mythicStriking", extraDamage: ["1d6 Spirit", "+2 precision"] })),
    ).toMatchObject({
      "Axe damage": "5d8+4,1d6 spirit",
      "Axe: 2 precision if it applies": "2 precision",
    });
    expect(withWeapon({ str: "godlyStriking" }).weapons[0]).toMatchObject({
      damage: "",
      note: expect.stringContaining("“godlyStriking”"),
    });
  });

  test("a shield's rune of 0, a caster without a name, focus spells and a feat for initiative", () => {
    const [sheet] = read(
      pathbuilder({
        level: 11,
        abilities: { str: 8, dex: 19, con: 12, int: 14, wis: 16, cha: 16 },
        armor: [{ name: "Wooden Shield", prof: "shield", res: 0, worn: true }],
        spellCasters: [
          {
            name: "0a1b2c3d-1111-2222-3333-444455556666",
            magicTradition: "arcane",
            ability: "int",
            proficiency: 2,
          },
        ],
        focus: { occult: { wis: { abilityBonus: 3, proficiency: 4 } } },
        specials: ["Battlefield Surveyor"],
      }),
    );
    expect(buttonsOf(sheet)).toMatchObject({
      Initiative: "1d20+20",
      "Arcane spell attack": "1d20+15",
      "Occult focus spell attack": "1d20+18",
    });
  });

  test.each([pathbuilder(), heroLab()])("words or a code fence round an export do no harm (%#)", (file) =>
    expect(read(`Here is my hero:\n\`\`\`\n${file}\n\`\`\`\nThanks!`)).toEqual(read(file)),
  );

  test.each([
    [pathbuilder().slice(0, 700), /cut off/],
    [zipSync({ "party.por": portfolio(heroLab()) }), /Unzip it first/],
    ['<document signature="Hero Lab Portfolio"><portfolio/></document>', /older Hero Lab.*Generate XML File/],
  ])("the advice fits what is wrong (%#)", (file, advice) => expect(() => read(file)).toThrow(advice));
});
