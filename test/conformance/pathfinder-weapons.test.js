import { describe, expect, test } from "vitest";
import { baseName } from "../../src/rules/base-weapon";
import { tableTraits } from "../../src/rules/games/second-edition-weapons";
import { noSavedPages, savedJson } from "../support/saved-pages.js";

const weapons = savedJson("rules/pf2e-weapons.json").flatMap((weapon) =>
  [weapon.name, ...(weapon.olderNames ?? [])].map((name) => ({ ...weapon, name })),
);
const situational = ["backstabber", "backswing", "forceful", "sweep", "twin", "volley"];

function expectedOf({ traits, range }) {
  const sides = (trait) =>
    Number(
      traits
        .find((one) => one.startsWith(`${trait}-d`))
        ?.split("-d")
        .at(-1),
    ) || undefined;
  return {
    agile: traits.includes("agile") || undefined,
    ranged: range !== null || undefined,
    deadly: sides("deadly"),
    fatal: sides("fatal"),
    twoHand: sides("two-hand"),
    jousting: sides("jousting"),
    situational: situational.filter((name) => traits.some((one) => one.split("-")[0] === name)),
  };
}

describe.skipIf(noSavedPages)("Pathfinder 2e's base weapons", () => {
  test.each(["%", "+1 Striking %", "+3 Major Striking Greater Flaming Cold Iron (High-Grade) % (2)"])(
    "each has its traits when it is called %s",
    (pattern) => {
      const read = weapons.map(({ name }) => [name, tableTraits(baseName(pattern.replace("%", name)))]);
      expect(read).toEqual(weapons.map((weapon) => [weapon.name, expectedOf(weapon)]));
      expect(read).toHaveLength(101);
    },
  );
});
