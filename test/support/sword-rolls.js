import { roll } from "./fake-browser.js";

export const attack = (more) => roll("1d20+5", { kind: "attack", name: "Sword", source: "melee", ...more });
export const damage = (formula = "1d6+1", more = {}) =>
  roll(formula, { kind: "damage", name: "Sword", source: "melee", ...more });
export const save = (more) => roll("1d20+5", { kind: "save", ...more });
export const check = (more) => roll("1d20+5", more);
