import { click, fill, find, press } from "../../practice/driver/hands.js";
import { until } from "../../practice/driver/until.js";

export const isTicked = async (page, name) =>
  (await find(page, "input", { name })).evaluate(({ checked }) => checked);

/** In the popup or the open control: turns on an effect that is not the character's own. */
export async function addEffect(page, name) {
  await press(page, "Add effect");
  await fill(page, "Search effects", `${name}\n`);
  await until(() => isTicked(page, name), `${name} to be on`);
}

/** The popup has its character's controls folded away. */
export async function unfoldEffects(popup) {
  await click(popup, ".effects > summary");
  return popup;
}
