// The deck in a game's page, as a person uses it: with the real pointer and keys of that page.
import { middleOf } from "./aim.js";
import { revealControl } from "./control.js";
import { find, shows, toFront } from "./hands.js";
import { until } from "./until.js";

export class DeckOn {
  /** `game` is the page, or the frame that fills it. */
  constructor(page, frame, game) {
    Object.assign(this, { page, frame, game });
  }

  /** Waits until it has loaded, without opening it. */
  static async table(page, game = page) {
    const frame = await until(async () => {
      for (const one of page.frames().slice(1))
        if (await one.evaluate(() => !!document.querySelector("#find, main.fight")).catch(() => false))
          return one;
    }, "the deck's frame");
    await revealControl(game, "dicewire-deck");
    return new DeckOn(page, frame, game);
  }

  /** Just the button, for a page in which the frame cannot load. */
  static async button(page) {
    await find(page, "dicewire-deck");
    await revealControl(page, "dicewire-deck");
    return new DeckOn(page, undefined, page);
  }

  /** `part` is its "button" or its "iframe". */
  box(part) {
    return this.game.evaluate(
      (selector) =>
        document
          .querySelector("dicewire-deck")
          .shadowRoot.querySelector(selector)
          .getBoundingClientRect()
          .toJSON(),
      part,
    );
  }

  isOpen() {
    return this.game.evaluate(
      () => !!document.querySelector("dicewire-deck").shadowRoot.querySelector("[aria-expanded=true]"),
    );
  }

  async open() {
    await toFront(this.page);
    const { x, y, width, height } = await this.box("button");
    await this.page.mouse.click(x + width / 2, y + height / 2);
    await this.hasFocus();
    return this;
  }

  hasFocus() {
    return until(
      () =>
        this.frame.evaluate(
          () => document.hasFocus() && document.activeElement.matches("#find, footer .primary, h1 select"),
        ),
      "the focus in the deck",
    );
  }

  /** A line end presses Enter. */
  async type(text) {
    for (const [index, line] of text.split("\n").entries()) {
      if (index > 0) await this.page.keyboard.press("Enter");
      await this.page.keyboard.type(line);
    }
  }

  async press(name, which) {
    await toFront(this.page);
    const element = await find(this.frame, ":is(button, input, textarea, a):not([inert] *)", {
      name,
      ...which,
    });
    // The browser sends the pointer to the frame only once it has drawn it there.
    await until(async () => {
      const { x, y } = await this.box("iframe");
      const point = await element.evaluate(middleOf);
      await this.page.mouse.move(x + 1 + point.x, y + 1 + point.y);
      return element.evaluate(async (target) => {
        await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
        return target.matches(":hover");
      });
    }, `the pointer on ${name}`);
    await this.page.mouse.down();
    await this.page.mouse.up();
    return element;
  }

  async fill(name, text) {
    await (await this.press(name)).evaluate((field) => field.select());
    await this.page.keyboard.press("Backspace");
    await this.type(text);
  }

  shows(pattern, selector) {
    return shows(this.frame, pattern, selector);
  }
}
