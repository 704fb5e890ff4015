import axe from "axe-core";
import { revealControl } from "../../practice/driver/control.js";

/** The rules that axe-core finds broken, with the elements that break them. */
export async function violations(page, scope = "html") {
  await revealControl(page);
  await page.evaluate(axe.source);
  return page.evaluate(async (where) => {
    const { violations } = await window.axe.run(where);
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
  }, scope);
}

export const useScheme = (page, value) =>
  page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
