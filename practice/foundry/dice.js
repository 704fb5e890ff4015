// A dice engine with Foundry's habits: modifiers run in the order written, and one that it does not know is dropped
// without a word. It shares no code with src/ or with the practice table.

const holds = (face, sign = "=", target) =>
  ({
    "=": face === target,
    "<": face < target,
    "<=": face <= target,
    ">": face > target,
    ">=": face >= target,
  })[sign];

/** `r1=1` is at most one die, on a 1. A lone number is the target. */
function conditionIn(rest, otherwise) {
  const [, first, sign, second] = /^(\d+)?([<>=]+)?(\d+)?/.exec(rest);
  const isTarget = first && !sign && !second;
  return {
    most: isTarget || !first ? Infinity : Number(first),
    sign,
    target: Number(isTarget ? first : (second ?? otherwise)),
  };
}

function again(term, rest, { replaces, repeats }) {
  let { most, sign, target } = conditionIn(rest, replaces ? 1 : term.faces);
  const { length } = term.results;
  for (let at = 0; at < (repeats ? term.results.length : length) && most > 0; at++) {
    if (at > 1000) throw new Error("Maximum recursion depth exceeded");
    const result = term.results[at];
    if (!result.active || !holds(result.result, sign, target)) continue;
    Object.assign(result, replaces ? { rerolled: true, active: false } : { exploded: true });
    term.throwOne();
    most--;
  }
}

function select(term, rest, keeps, end) {
  const count = Number.parseInt(rest) || 1;
  const ranked = term.results
    .filter(({ active }) => active)
    .sort((a, b) => (end === "h" ? b.result - a.result : a.result - b.result));
  // Dropping every die drops none.
  const out = keeps ? ranked.slice(count) : count < ranked.length ? ranked.slice(0, count) : [];
  for (const result of out) Object.assign(result, { discarded: true, active: false });
}

function count(term, rest, valueOf) {
  const [, sign, target] = /^([<>=]+)?(\d+)?/.exec(rest);
  for (const result of term.results)
    result.count = valueOf(holds(result.result, sign, Number(target)), result.count);
}

function bound(term, rest, sign) {
  for (const result of term.results)
    if (holds(result.result, sign, Number.parseInt(rest)))
      Object.assign(result, { count: Number.parseInt(rest), rerolled: true });
}

const ofGroups = {
  k: (term, rest) => select(term, rest, true, "h"),
  kh: (term, rest) => select(term, rest, true, "h"),
  kl: (term, rest) => select(term, rest, true, "l"),
  d: (term, rest) => select(term, rest, false, "l"),
  dl: (term, rest) => select(term, rest, false, "l"),
  dh: (term, rest) => select(term, rest, false, "h"),
  cs: (term, rest) => count(term, rest, Number),
  cf: (term, rest) => count(term, rest, Number),
};

const rerolls = {
  r: (term, rest) => again(term, rest, { replaces: true }),
  rr: (term, rest) => again(term, rest, { replaces: true, repeats: true }),
};

const ofFateDice = { ...ofGroups, ...rerolls, cs: undefined, cf: undefined };

const ofDice = {
  ...ofGroups,
  ...rerolls,
  x: (term, rest) => again(term, rest, { repeats: true }),
  xo: (term, rest) => again(term, rest, {}),
  df: (term, rest) => count(term, rest, (fails, before) => (fails ? -1 : before)),
  min: (term, rest) => bound(term, rest, "<"),
  max: (term, rest) => bound(term, rest, ">"),
};

function modified(term, written, known) {
  for (const [, letters, rest] of written.toLowerCase().matchAll(/([a-z]+)([^a-z]*)/g)) {
    if (known[letters]) known[letters](term, rest);
    // Letters that ran together are taken apart, and their number is lost: `ro<2` rerolls ones.
    else {
      const names = Object.keys(known)
        .filter((name) => known[name])
        .sort((a, b) => b.length - a.length);
      for (
        let left = letters, name;
        (name = names.find((one) => left.startsWith(one)));
        left = left.slice(name.length)
      )
        known[name](term, "");
    }
  }
  return term.results.reduce((sum, { active, count, result }) => sum + (active ? (count ?? result) : 0), 0);
}

class Evaluator {
  dice = [];

  constructor(rest, die) {
    Object.assign(this, { rest, die });
  }

  take(pattern) {
    this.rest = this.rest.trimStart();
    return this.takeAdjacent(pattern);
  }

  takeAdjacent(pattern) {
    const [found] = pattern.exec(this.rest) ?? [];
    this.rest = this.rest.slice(found?.length ?? 0);
    return found;
  }

  need(pattern) {
    if (this.take(pattern) === undefined) throw new Error(`Expected ${pattern} but found "${this.rest}"`);
  }

  sum() {
    let total = this.product();
    for (let sign; (sign = this.take(/^[+-]/));) total += (sign === "-" ? -1 : 1) * this.product();
    return total;
  }

  product() {
    let total = this.signed();
    for (let sign; (sign = this.take(/^[*/%]/));) {
      const right = this.signed();
      total = sign === "*" ? total * right : sign === "/" ? total / right : total % right;
    }
    return total;
  }

  signed() {
    const sign = this.take(/^[+-]/);
    if (sign) return (sign === "-" ? -1 : 1) * this.signed();
    const value = this.term();
    this.takeAdjacent(/^\[[^[\]]+\]/);
    return value;
  }

  list(end) {
    const values = [];
    do values.push(this.sum());
    while (this.take(/^,/));
    this.need(end);
    return values;
  }

  amount() {
    return this.takeAdjacent(/^\(/) ? this.list(/^\)/)[0] : Number(this.takeAdjacent(/^\d+(\.\d+)?/));
  }

  /** All up to a space, a bracket or an operator other than `%`. */
  modifiers() {
    return this.takeAdjacent(/^[^ (){}[\]+\-*/,]+/) ?? "";
  }

  term() {
    const name = this.take(/^(?!d\()[a-z]+\(/)?.slice(0, -1);
    if (name) return Math[name](...this.list(/^\)/));
    if (this.take(/^\{/)) {
      const before = this.dice.length;
      const results = this.list(/^\}/).map((result) => ({ result, active: true }));
      const written = this.modifiers();
      // A group without dice is added up, whatever its modifiers say.
      return modified({ results }, this.dice.length > before ? written : "", ofGroups);
    }
    const number = this.amount();
    if (this.takeAdjacent(/^d/i)) return this.pool(Number.isNaN(number) ? 1 : number);
    if (Number.isNaN(number)) throw new Error(`Unresolved term "${this.rest}"`);
    return number;
  }

  pool(number) {
    const isFate = !!this.takeAdjacent(/^f/i);
    const faces = isFate ? 3 : this.amount();
    if (Number.isNaN(faces)) throw new Error(`Unresolved die "${this.rest}"`);
    if (number > 999) throw new Error("At most 999 dice in a term");
    const term = { number, faces, denomination: isFate ? "f" : `d${faces}`, options: {}, results: [] };
    term.throwOne = () => term.results.push({ result: this.die(faces) - (isFate ? 2 : 0), active: true });
    this.dice.push(term);
    for (let left = number; left > 0; left--) term.throwOne();
    return modified(term, this.modifiers(), isFate ? ofFateDice : ofDice);
  }
}

/** `die(sides)` gives each face. */
export function evaluate(formula, die) {
  if (formula.includes("@")) throw new Error("A data reference in a formula");
  const evaluator = new Evaluator(formula, die);
  const total = evaluator.sum();
  evaluator.need(/^$/);
  return { total, dice: evaluator.dice };
}
