// The saved and rendered pages of D&D Beyond that come with their expected rolls.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { rangeOf } from "./formulas.js";
import { noSavedPages, savedJson, savedText } from "./saved-pages.js";

const folder = "dndbeyond/more";

export const expectedPages = (noSavedPages ? [] : readdirSync(join(process.env.SAVED_PAGES, folder)))
  .filter((file) => file.endsWith(".json"))
  .map((file) => ({
    name: file.slice(0, -5),
    html: savedText(`${folder}/${file.replace(/json$/, "html")}`),
    ...savedJson(`${folder}/${file}`),
  }));

export function expectedSummary({ name, dice, mode, onHit }) {
  const formula = mode ? dice.replace("1d20", mode === "advantage" ? "2d20kh1" : "2d20kl1") : dice;
  return { name, dice: formula.replace(/\+0$/, ""), onHit: onHit && rangeOf(onHit) };
}

/** `damage` is what the message's first button posts. */
export function summaryOf({ name }, message, damage) {
  return {
    name: message.name.includes(name) && !message.name.includes("*") ? name : message.name,
    dice: message.dice.join("+").replace(" &{tracker}", ""),
    onHit: damage && rangeOf(damage.dice.join("+")),
  };
}
