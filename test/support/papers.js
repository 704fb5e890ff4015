import { numbersOf, printedAs } from "../../src/deck/row";
import { rowsOf } from "../../src/deck/rows";
import { detectTraits } from "../../src/rules/features/detect";

export const scores = (...values) =>
  Object.fromEntries(
    ["Strength", "Dexterity", "Constitution", "Intelligence", "Wisdom", "Charisma"].map((name, index) => [
      name,
      values[index],
    ]),
  );

/** `classes` is written "Rogue 5 Thief/Wizard 2". */
export const paper = ({ classes = "Fighter 3", ...more } = {}) => ({
  name: "Tam",
  species: "",
  edition: "2014",
  classes: classes.split("/").map((one) => {
    const [name, level, ...subclass] = one.split(" ");
    return { name, level: Number(level), subclass: subclass.join(" ") };
  }),
  scores: scores(16, 14, 12, 13, 10, 18),
  skills: {},
  weapons: "Longsword",
  spells: "",
  feats: "",
  ...more,
});

/** Each row by its name, with the numbers of its first choice and an attack's damage. */
export const numbers = (sheet) =>
  Object.fromEntries(
    rowsOf(sheet).map((row) => {
      const [first] = row.choices();
      return [
        row.name,
        [numbersOf(first), first.play.damage && printedAs(first.play.damage, true)].filter(Boolean).join(" "),
      ];
    }),
  );

export const traitsOn = ({ profile }) => detectTraits(profile, { edition: "2014" }).map(({ name }) => name);
