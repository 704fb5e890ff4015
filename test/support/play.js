// A whole roll without a browser: the real relay, the practice table's chat, and the Roll20 script's reading of it.
import { shownRolls } from "../../content-scripts/tabletops/roll20/shown-rolls";
import { randomId } from "../../src/base/text";
import { summarise } from "../../practice/driver/chat.js";
import { FakeBrowser } from "./fake-browser.js";
import { postToTable } from "./offline-table.js";

export class Play extends FakeBrowser {
  /** The practice table's settings. */
  table = {};

  effect(name, amount, character = "Mira") {
    return this.popup("setEffect", { character, name, on: true, amount });
  }

  /** Posts the next command with the dice loaded, and reports its echo. */
  async next(...faces) {
    const { delivery } = await this.poll("1001", {
      features: this.table.fifthEdition ? ["fifthEdition"] : [],
      player: "Ash Calder",
      speakers: ["Old Tom"],
    });
    if (!delivery) return undefined;
    const messages = postToTable(delivery.text, { ...this.table, die: () => faces.shift() ?? 1 });
    const echo = messages.find(({ result }) => result) ?? messages[0];
    await this.ask(
      "tabletop",
      "report",
      { token: delivery.token, state: "delivered", rolls: shownRolls(echo.element) },
      1001,
    );
    return {
      ...summarise(echo),
      element: echo.element,
      all: messages,
      sent: delivery.text,
      speaker: delivery.speaker,
    };
  }

  type(line, answers = []) {
    return this.popup("sendTyped", { id: randomId(), line, answers });
  }

  /** Posts all that is waiting. */
  async drain(...faces) {
    const messages = [];
    for (let message; (message = await this.next(...faces));) messages.push(message);
    return messages;
  }

  async roll(action, ...faces) {
    await this.click(action);
    return this.next(...faces);
  }

  /** The formulas that an action is posted with, without their labels. */
  async dice(action, ...faces) {
    return (await this.roll(action, ...faces)).dice.join(", ").replace(/\[.*?\]/g, "");
  }

  /** All that pressing a chat button sends. */
  pressed(link) {
    if (!link.hasAttribute("href")) throw new Error(`The button “${link.textContent}” is dead.`);
    return postToTable(link.getAttribute("href"), this.table);
  }

  /** What of that shows in the chat. */
  press(link) {
    return this.pressed(link)
      .filter(({ type }) => type !== "api")
      .map((message) => ({ ...summarise(message), element: message.element }));
  }

  async result() {
    return (await this.popup()).history[0].result;
  }
}
