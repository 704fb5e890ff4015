import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readCharacterFile } from "../../src/reading/files/read";
import { noSavedPages, savedText } from "../support/saved-pages.js";

const read = (name) =>
  readCharacterFile(new Uint8Array(readFileSync(join(process.env.SAVED_PAGES, "files", name))));
const bonusIn = ({ checks }, name) => checks.find((check) => check.name === name).bonus;
const summary = (sheet) => {
  const [{ name, bonuses, damage }] = sheet.weapons;
  return `${sheet.file.health.max} hp, Will ${bonusIn(sheet, "Will")}, Initiative ${bonusIn(sheet, "Initiative")}, ${name} ${bonuses} ${damage}`;
};

describe.skipIf(noSavedPages)("saved character files", () => {
  test.each([
    ["herolab-d20.xml", ["51 hp, Will 10, Initiative 3, Firestar 6 1d8+2"]],
    ["herolab-pathfinder1.xml", ["53 hp, Will 9, Initiative 5, Dagger 5 1d4"]],
    [
      "herolab-pathfinder1-party.por",
      [
        "14 hp, Will 3, Initiative 3, Dagger 4 1d4+3",
        "11 hp, Will 1, Initiative 3, Short sword 3 1d6+3 piercing",
      ],
    ],
  ])("%s", (file, expected) => expect(read(file).map(summary)).toEqual(expected));

  test.each(["rogue-1-2024", "champion-3-2023", "wizard-5-old"])(
    "Pathbuilder's %s has each save and its weapons' final numbers",
    (name) => {
      const [sheet] = read(`pathbuilder-${name}.json`);
      const { build } = JSON.parse(savedText(`files/pathbuilder-${name}.json`).replaceAll(" ", ""));
      for (const [save, ability] of Object.entries({
        Fortitude: "con",
        Reflex: "dex",
        Will: "wis",
        Perception: "wis",
      }))
        expect(bonusIn(sheet, save)).toBe(
          Math.floor((build.abilities[ability] - 10) / 2) +
            build.proficiencies[save.toLowerCase()] +
            build.level,
        );
      expect(
        sheet.weapons.filter(({ source }) => source === "weapon").map(({ bonuses }) => bonuses[0]),
      ).toEqual(build.weapons.map(({ attack }) => attack));
    },
  );
});
