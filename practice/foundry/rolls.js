// Foundry's Roll, and the two that the dnd5e system adds.
import { evaluate } from "./dice.js";

export const escapeHtml = (text) => `${text}`.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The faces that the next dice show. */
export const loadedDice = [];
const die = (sides) => loadedDice.shift() ?? 1 + Math.floor(Math.random() * sides);

export class Roll {
  static kind = "Roll";

  constructor(formula, _data, options = {}) {
    // Its dice are there before they are rolled.
    const dice = evaluate(formula, (sides) => 1 + Math.floor(Math.random() * sides)).dice;
    Object.assign(this, { formula, options, dice: dice.map((term) => ({ ...term, results: [] })) });
  }

  static create(formula) {
    return new Roll(formula);
  }

  static fromData({ class: kind, ...data }) {
    return Object.assign(Object.create(rollClasses.find((one) => one.kind === kind).prototype), data);
  }

  async evaluate({ allowInteractive = true } = {}) {
    // This player types their dice in by hand, and never does.
    if (allowInteractive) await new Promise(() => {});
    const { total, dice } = evaluate(this.formula, die);
    return Object.assign(this, {
      total,
      dice: dice.map((term, index) => ({ ...term, options: this.dice[index].options })),
    });
  }

  async render({ isPrivate } = {}) {
    const faces = this.dice
      .flatMap(({ results }) => results)
      .map(({ result, active }) => (active ? result : `<s>${result}</s>`));
    const [formula, shown, total] = isPrivate
      ? ["???", "", "?"]
      : [escapeHtml(this.formula), faces.join(" "), this.total];
    return `<div class="dice-roll"><div class="dice-formula">${formula} <i>${shown}</i></div><div class="dice-total">${total}</div></div>`;
  }

  toJSON() {
    return { class: this.constructor.kind, ...this };
  }
}

export class D20Roll extends Roll {
  static kind = "D20Roll";

  constructor(formula, data, options = {}) {
    super(options.configured ? formula : formula.replace(/^\d+d20[^+\-[ ]*/, "1d20"), data, options);
  }

  /** Version 4.0 has the thresholds on the roll, and later ones on the die. */
  luck(systemVersion) {
    const [{ results, options }] = this.dice;
    const { count, result } = results.find(({ active }) => active);
    const [from, upTo] = systemVersion.startsWith("4.0")
      ? [this.options.critical, this.options.fumble]
      : [options.criticalSuccess, options.criticalFailure];
    return (count ?? result) >= from ? "critical" : (count ?? result) <= upTo ? "fumble" : "";
  }
}

export class DamageRoll extends Roll {
  static kind = "DamageRoll";

  constructor(formula, data, options = {}) {
    const doubles = options.isCritical && !options.configured;
    super(doubles ? formula.replace(/\d+(?=d\d)/g, (number) => number * 2) : formula, data, options);
  }
}

export const rollClasses = [Roll, D20Roll, DamageRoll];
