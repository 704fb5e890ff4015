// The deck's own box and link without a browser, typed into as a player would.
import { afterEach, beforeEach, vi } from "vitest";
import { offersFor } from "../../deck/box/offers";
import { DeckLink } from "../../deck/link";
import { modifierRoll, subjects } from "../../src/actions/rolls";
import { parseDice } from "../../src/dice/parse";
import { link } from "./stand-ins.js";

/** The deck's timers and its clock stand still, so that none outlives its test. */
export function stillClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
  afterEach(() => void vi.useRealTimers());
}

export class Box {
  /** `ask` sends a request of the deck's to the relay. */
  constructor(play, ask = (type, body) => play.deck(type, body)) {
    this.play = play;
    link.ask = ask;
    this.deck = new DeckLink(() => {});
    this.deck.pickOf = (typed) => offersFor(this.deck, typed).options.find(({ pick }) => pick?.typed)?.pick;
  }

  async offers(text) {
    vi.setSystemTime(this.play.now);
    await this.deck.settled();
    return offersFor(this.deck, text);
  }

  async titles(text) {
    return (await this.offers(text)).options.map(({ title, numbers }) => `${title} ${numbers}`.trim());
  }

  /** Throws what the deck would show as a refusal. `place` is how often Down was pressed. */
  async enter(text, { place = 0, hidden = false } = {}) {
    const { options, query, problem } = await this.offers(text);
    if (!options[place])
      throw new Error(
        problem ??
          `Nothing for “${text}” among ${this.deck.loaded?.rows.length} rows. ${this.deck.problem ?? ""}`,
      );
    options[place].run({ bonus: query.bonus, mode: query.mode, hidden });
    await this.deck.settled();
    const refused = [...this.deck.notices.values()].find(
      ({ state, followed }) => state === "failed" && followed === undefined,
    );
    if (!refused) return;
    this.deck.dismiss(refused.id);
    throw new Error(refused.reason);
  }

  /** Each card as its name and its formulas. */
  async rolls(text, ...faces) {
    await this.enter(text);
    return (await this.play.drain(...faces)).map(inBrief).join(" / ");
  }

  async state() {
    await this.deck.settled();
    const { health, deathSaves, effects, prompts } = this.deck.view.character;
    return {
      health,
      deathSaves,
      on: effects.flatMap(({ name, on, standing }) => (on && !standing ? name : [])),
      prompts: prompts.map(({ text }) => text),
      left: Object.fromEntries(this.deck.counts.map(({ counter, left }) => [counter.name, left])),
    };
  }
}

/** A total is made of numbers alone, and is left out. */
export function inBrief({ name, dice }) {
  const formulas = dice
    .map((formula) => formula.replace(/\[.*?\]|cs0cf0/g, ""))
    .filter((formula) => !/^[\d +]+\+[\d +]+$/.test(formula));
  return [name, formulas.join(", ")].filter(Boolean).join(": ");
}

export function weaponEntry(name, bonus, formula, more = {}) {
  const damage = [{ dice: parseDice(formula), type: "slashing" }];
  const shared = { character: "", source: "melee", ...more };
  const printed = [
    { ...subjects.attack(name), ...shared, rolls: modifierRoll(bonus), damage },
    { ...subjects.damage(name), ...shared, rolls: damage, part: 0 },
  ];
  return { kind: "attack", part: "weapons", name, printed };
}

/** As the Vault lists a spell whose row has never been opened. */
export const spellEntry = (name, level, numbers = {}) => ({
  kind: "spell",
  part: "spells",
  name,
  spell: { level, takesSlot: level > 0, attackBonus: 7, saveDifficulty: 15, modifier: 4, ...numbers },
});
