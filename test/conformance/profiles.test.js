// @vitest-environment happy-dom
// Who the saved pages say that their characters are.
import { describe, expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { validated } from "../../src/base/validation";
import { profileSchema } from "../../src/creatures/profile";
import { ownEffects } from "../../src/rules/creature-effects";
import { editionOnSheet } from "../../src/rules/features/listing";
import { openOffline } from "../support/offline-sheet.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

function open(file) {
  const adapter = file.startsWith("dmv") ? dmv : dndBeyond;
  const sheet = openOffline(adapter, savedText(`${file}.html`));
  const sheets = sheet.all(adapter === dmv ? ".character-summary" : "body");
  const profiles = sheets.map((element) => adapter.profile.read(element));
  return {
    sheet,
    health: sheets.map((element) => adapter.profile.health(element)),
    profiles: profiles.map((profile) => profile && validated(profileSchema, profile)),
  };
}

const named = (profile) =>
  ownEffects(
    { name: "Mira" },
    { effects: [], settings: { edition: "2014" }, sheets: [{ name: "Mira", game: "dnd5e", profile }] },
  ).map(({ name, amount, automatic }) => [name, amount, automatic && "on"].filter(Boolean).join(" "));

describe.skipIf(noSavedPages)("saved pages", () => {
  test.each([
    [
      "dmv/dmv-2026/martial-page-combat",
      { classes: "Fighter 5 / Rogue 6", modifiers: { Strength: 4 } },
      ["Improved Critical on", "Sneak Attack 3d6"],
    ],
    ["dmv/oss-2024/martial-page-features", { complete: true }, ["Improved Critical on", "Sneak Attack 3d6"]],
    ["dmv/dmv-2026/unnamed-frame-features", { complete: true }, ["Rage 2"]],
    [
      "dmv/dmv-2026/caster-frame-features",
      { classes: "Wizard 5 / Cleric 1" },
      ["Disciple of Life 3", "Fey Ancestry"],
    ],
    [
      "dmv/dmv-2026/caster-mobile-features",
      { complete: true, modifiers: undefined },
      ["Disciple of Life 3", "Fey Ancestry"],
    ],
    [
      "dndbeyond/ddb-sheet-2026-02",
      { classes: "Druid 3 / Fighter 1", species: "Wood Elf", conditions: [], complete: undefined },
      ["Fey Ancestry"],
    ],
    [
      "dndbeyond/more/rendered-cleric-2024-features",
      { complete: true },
      ["Circle of Mortality", "Fey Ancestry"],
    ],
    [
      "dndbeyond/more/rendered-pane-conditions",
      { conditions: ["Poisoned", "Exhaustion (Level 2)"] },
      expect.arrayContaining(["Poisoned on", "Exhaustion 2 on"]),
    ],
  ])("%s", (file, shown, effects) => {
    const [profile] = open(file).profiles;
    expect([profile, named(profile)]).toMatchObject([shown, effects]);
  });

  test("the edition, the books and the choices are read from a Features tab", () => {
    const [[revised], [older]] = ["rendered-cleric-2024-features", "saved-sheet-2025-02"].map(
      (file) => open(`dndbeyond/more/${file}`).profiles,
    );
    expect([editionOnSheet(revised), editionOnSheet(older)]).toEqual(["2024", "2014"]);
    expect(revised.features).toContainEqual({
      name: "Cleric Subclass",
      kind: "class",
      book: "PHB-2024",
      choices: ["Grave Domain"],
    });
  });

  test("without the summary, the pane gives the same conditions", () => {
    const { sheet } = open("dndbeyond/more/rendered-pane-conditions");
    sheet.all(".ct-conditions-summary")[0].remove();
    expect(dndBeyond.profile.read(document.body).conditions).toEqual(["Poisoned", "Exhaustion Level 2"]);
  });

  test("a placeholder is nobody, and each sheet of a party is its own character", () => {
    expect(open("dmv/dmv-2026/loading-placeholder").profiles).toEqual([undefined]);
    const strengths = open("dmv/dmv-2026/party-two-open").profiles.map(
      ({ modifiers }) => modifiers?.Strength,
    );
    expect(new Set(strengths).size).toBeGreaterThan(1);
  });

  test.each([
    ["dndbeyond/ddb-sheet-2026-02", [{ current: 28, max: 28, temp: 11 }]],
    ["dndbeyond/more/rendered-phone-main", [{ current: 38, max: 38, temp: 0 }]],
    ["dndbeyond/more/rendered-pane-death-saves", [{ current: 0, temp: 0 }]],
    ["dmv/dmv-2026/martial-page-combat", [{ current: 81, max: 81 }]],
    ["dmv/oss-2024/martial-page-combat", [{ current: 81, max: 81 }]],
  ])("the hit points of %s", (file, health) => expect(open(file).health).toEqual(health));

  test("a cast says how many slots are left", () => {
    const slots = ({ fields }) =>
      fields.filter(({ name }) => /^(Cast at|Slots left)$/.test(name)).map(({ value }) => value);
    const { sheet } = open("dndbeyond/ddb-spells-tab-2026-02");
    expect(
      sheet
        .all(".ct-spells-spell .integrated-dice__container")
        .map((button) => slots(sheet.readingAt(button).action())),
    ).toContainEqual(["1st level", "3 of 4"]);
  });
});
