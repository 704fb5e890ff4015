// What a person does with a page: real pointer and key events, at elements found by what they say.
import { hasMissed, middleOf, watchAim } from "./aim.js";
import { revealControl } from "./control.js";
import { until } from "./until.js";

/** A match of `selector`, shadow roots included, whose name is `name` and whose surroundings say `near`. */
export function find(page, selector, { name, near, index = 0 } = {}) {
  const search = (selector, name, near, index) => {
    const roots = [document, document.querySelector("dicewire-control")?.shadowRoot].filter(Boolean);
    const nameOf = (element) =>
      (
        element.getAttribute("aria-label") ??
        (element.matches("input[type=button]") ? element.value : null) ??
        (element.labels?.[0] ?? element).textContent
      ).trim();
    const distance = (element) => {
      let steps = 0;
      for (let at = element; at; at = at.parentElement, steps++)
        if (at.textContent.includes(near)) return steps;
      return Infinity;
    };
    let found = roots.flatMap((root) => [...root.querySelectorAll(selector)]);
    if (name) found = found.filter((element) => nameOf(element).startsWith(name));
    if (near) {
      const nearest = Math.min(...found.map(distance));
      found = found.filter((element) => distance(element) === nearest && nearest < Infinity);
    }
    return found[index] ?? null;
  };
  return until(
    async () => {
      await revealControl(page);
      return (await page.evaluateHandle(search, selector, name, near, index)).asElement();
    },
    `${selector} ${JSON.stringify({ name, near })}`,
  );
}

export async function toFront(page) {
  // A click hangs on a tab that is not in front. Firefox cannot activate an extension's page on request.
  if (await page.evaluate(() => document.hidden || !document.hasFocus())) await page.bringToFront();
}

async function clickAt(page, { x, y }, keys = []) {
  for (const key of keys) await page.keyboard.down(key);
  await page.mouse.click(x, y);
  for (const key of keys) await page.keyboard.up(key);
}

/** For a page that stays still. */
export async function clickElement(page, element, keys) {
  await clickAt(page, await element.evaluate(middleOf), keys);
}

/** Clicks a match, and returns it. Where a live view moves it from under the pointer, it aims again. */
export async function click(page, selector, { keys, ...which } = {}) {
  await toFront(page);
  for (let tries = 0; tries < 10; tries++) {
    const element = await find(page, selector, which);
    const point = await element.evaluate(middleOf);
    await element.evaluate(watchAim, point);
    await clickAt(page, point, keys);
    // A click that has closed or left the page did not miss.
    if (!(await element.evaluate(hasMissed).catch(() => false))) return element;
  }
  throw new Error(`${selector} ${JSON.stringify(which)} keeps moving from under the pointer`);
}

/** Presses a button, radio or checkbox by its accessible name. */
export const press = (page, name, more) => click(page, "button, input, a, summary", { name, ...more });

/** Presses one of the sheet's own roll buttons in the row that says `near`. */
export const rollOn = (page, near, more) => click(page, ".roll-button", { near, ...more });

export const textOf = (page, selector = "body") =>
  page.evaluate((where) => document.querySelector(where)?.innerText.replace(/\s+/g, " ") ?? "", selector);

/** Changes a practice page's state and redraws it. */
export async function change(page, edit, ...values) {
  await page.evaluate(edit, ...values);
  await page.evaluate(() => window.practice.redraw?.());
}

/** Waits until the part of the page matches, and returns its text. */
export async function shows(page, pattern, selector) {
  let text;
  await until(async () => pattern.test((text = await textOf(page, selector))), `${pattern}`).catch(
    (error) => {
      throw new Error(`${error.message}; the page says: ${text}`);
    },
  );
  return text;
}

/** Types over what a text field holds. A line end in `text` presses Enter. */
export async function fill(page, name, text, which) {
  const field = await click(page, "input, textarea", { name, ...which });
  await field.evaluate((element) => element.select());
  await page.keyboard.press("Backspace");
  for (const [index, line] of text.split("\n").entries()) {
    if (index > 0) await page.keyboard.press("Enter");
    await page.keyboard.type(line);
  }
}

/** Holds a key for long enough that it repeats. */
export async function hold(page, key, repeats = 3) {
  for (let count = 0; count <= repeats; count++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}
