import { expect, test } from "vitest";
import { needsConcentration } from "../../src/rules/spell-table";
import { noSavedPages, savedText } from "../support/saved-pages.js";

test.skipIf(noSavedPages).each([
  ["SRD 5.1", "2014"],
  ["SRD 5.2", "2024"],
])("the table knows which spells of %s need concentration", (document, edition) => {
  const spells = JSON.parse(savedText("spells/mechanics.json"))[document];
  const wrong = spells.filter(
    ({ name, concentration }) => needsConcentration(name, edition) !== concentration,
  );
  expect(wrong.map(({ name, concentration }) => `${name} ${concentration}`)).toEqual([]);
  expect(spells.length).toBeGreaterThan(300);
});
