// @vitest-environment happy-dom
// Every button of D&D Beyond's saved sheets and monsters, through the relay.
import { describe, expect, test } from "vitest";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { namesAndDice } from "../../practice/driver/chat.js";
import { all, openSaved } from "../support/saved-play.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

const d20 = (names, kind, bonuses) =>
  names.map((name, index) => `${name} ${kind}: 1d20${bonuses.split(" ")[index].replace("+0", "")}`);
const abilities = ["Strength", "Dexterity", "Constitution", "Intelligence", "Wisdom", "Charisma"];
const skills = [
  ...[
    "Acrobatics",
    "Animal Handling",
    "Arcana",
    "Athletics",
    "Deception",
    "History",
    "Insight",
    "Intimidation",
    "Investigation",
  ],
  ...[
    "Medicine",
    "Nature",
    "Perception",
    "Performance",
    "Persuasion",
    "Religion",
    "Sleight of Hand",
    "Stealth",
    "Survival",
  ],
];
const strike = (name, hit, damage) => [`${name} attack: 1d20${hit}`, `${name} damage: ${damage}`];

/** The saved sheets mark disadvantage on these two, and do not say when it holds. */
const withMark = (roll) => roll.replace(/(?<=^(?:Acrobatics|Athletics) check: )1d20(.*)/, "$&, 2d20kl1$1");

const sheetRolls = [
  ...d20(abilities, "check", "-1 +3 +1 +1 +3 +0"),
  ...d20(abilities, "save", "-1 +3 +1 +3 +5 +0"),
  ...d20(skills, "check", "+3 +3 +1 -1 +0 +1 +3 +0 +1 +5 +1 +5 +0 +0 +1 +5 +5 +5").map(withMark),
  "Initiative: 1d20+3 &{tracker}",
  ...strike("Longbow of warning, +1", "+8", "1d8+4"),
  ...strike("Guiding Bolt", "+5", "4d6"),
  ...strike("Guiding Bolt", "+5", "4d6"),
  ...strike("Unarmed Strike", "+1", "0"),
  ...strike("Starry Form: Archer", "+5", "1d8+3"),
];

const withoutHashes = (html) => html.replace(/\b[A-Za-z]+_\w+__[\w+-]{5}/g, "renamed");
const withoutButtons = (html) =>
  html.replace(/<button[^>]*integrated-dice__container[^>]*>([^]*?)<\/button\s*>/g, "$1");
const fixture = (file, name) =>
  new RegExp(`<section data-fixture="${name}">([^]*?)</section>`).exec(savedText(`dndbeyond/${file}`))[1];

const serve = (path, html) => openSaved(dndBeyond, `https://www.dndbeyond.com${path}`, html);

async function clickAll(page, selector) {
  const buttons = all(selector).filter((button) => !button.closest(".ct-feature-snippet"));
  for (const button of buttons) await page.click(button);
  return page.messages;
}

describe.skipIf(noSavedPages)("saved pages", () => {
  for (const month of ["02", "03"]) {
    test.for([
      ["as saved", (html) => html, ".integrated-dice__container"],
      ["with every hashed class renamed", withoutHashes, ".integrated-dice__container"],
      ["with the site's buttons taken out", withoutButtons, "[data-dicewire][title^=Roll]"],
    ])(`the sheet of 2026-${month} %s: all 41 buttons give the numbers shown`, async ([, edit, buttons]) => {
      const messages = await clickAll(
        await serve("/characters/1", edit(savedText(`dndbeyond/ddb-sheet-2026-${month}.html`))),
        buttons,
      );
      expect(namesAndDice(messages)).toEqual(sheetRolls);
      expect(messages[32].rows).toEqual({ Character: "Tamsin Alderweft", Damage: "$[[0]] piercing" });
    });
  }

  test.for([(html) => html, withoutHashes])(
    "the Spells tab: all 6 buttons, with the level cast (%#)",
    async (edit) => {
      const page = await serve("/characters/1", edit(savedText("dndbeyond/ddb-spells-tab-2026-02.html")));
      const messages = await clickAll(page, ".integrated-dice__container");
      expect(namesAndDice(messages)).toEqual(
        ["4d6", "4d6", "5d6"].flatMap((dice) => strike("Guiding Bolt", "+5", dice)),
      );
      expect(messages.map(({ rows }) => rows["Cast at"][0]).join("")).toBe("111122");
    },
  );

  const aboleth = [
    "Initiative: 1d20-1",
    ...[
      ["+5", "+5"],
      ["-1", "-1"],
      ["+2", "+6"],
      ["+4", "+8"],
      ["+2", "+6"],
      ["+4", "+4"],
    ].flatMap(([check, save], index) => [
      `${abilities[index]} check: 1d20${check}`,
      `${abilities[index]} save: 1d20${save}`,
    ]),
    ...d20(["Constitution", "Intelligence", "Wisdom"], "save", "+6 +8 +6"),
    ...d20(["History", "Perception"], "check", "+12 +10"),
    "Mucous Cloud: 1d4",
    ...strike("Tentacle", "+9", "2d6+5"),
    "Tentacle damage: 1d12",
    ...strike("Tail", "+9", "3d6+5"),
    "Psychic Drain damage: 3d6",
  ];
  const allosaurus = [
    "Initiative: 1d20+1",
    "Hit points: 6d10+18",
    ...["+4", "+1", "+3", "-4", "+1", "-3"].flatMap((bonus, index) =>
      ["check", "save"].map((kind) => `${abilities[index]} ${kind}: 1d20${bonus}`),
    ),
    "Perception check: 1d20+5",
    ...strike("Bite", "+6", "2d10+4"),
    ...strike("Claws", "+6", "1d8+4"),
  ];

  test.for([
    ["2014-aboleth", "mon-stat-block", aboleth],
    ["2024-allosaurus", "mon-stat-block-2024", allosaurus],
  ])("the monster %s: every number, to the GM", async ([name, root, expected]) => {
    const html = `<div class="${root}"><div class="${root}__name">Beast</div>${fixture("ddb-monster-parts-2025-02.html", name)}</div>`;
    const messages = await clickAll(await serve("/monsters/1-beast", html), "[data-dicewire][title^=Roll]");
    expect(namesAndDice(messages)).toEqual(expected);
    expect(new Set(messages.map(({ type }) => type))).toEqual(new Set(["whisper"]));
  });

  test("a creature in the sheet's Extras pane rolls in the open", async () => {
    const html = `<div class="ct-sidebar"><h1 class="ct-sidebar__heading">Pet</h1>${fixture("ddb-sheet-creature-parts.html", "2014-aboleth")}</div>`;
    const messages = await clickAll(await serve("/characters/1", html), "[data-dicewire][title^=Roll]");
    expect(namesAndDice(messages)).toEqual(aboleth);
    expect(messages[0]).toMatchObject({ type: "general", rows: { Character: "Pet" } });
  });

  test.for(["2014", "2024"])(
    "the %s vampire: each marked number rolls what the site's own attribute says",
    async (layout) => {
      const page = await serve(
        "/monsters/1-vampire",
        savedText(`dndbeyond/ddb-monster-${layout}-vampire-2026.html`),
      );
      const marked = [...document.querySelectorAll("[data-dicenotation]")].map(({ dataset }) => dataset);
      const messages = await clickAll(page, "[data-dicenotation]");
      expect(messages).toMatchObject(
        marked.map(({ dicenotation, rollaction, rolldamagetype }) => ({
          name: expect.stringContaining(rollaction),
          dice: [dicenotation],
          rows: rolldamagetype
            ? { Damage: `$[[0]] ${rolldamagetype.toLowerCase()}` }
            : { Character: "Vampire" },
        })),
      );
    },
  );
});
