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
