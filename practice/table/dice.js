// A dice engine with Roll20's habits: it rolls the longest prefix it likes and calls the rest a comment.
// It shares no code with src/dice, and test/conformance checks it against Roll20's own verdicts.

export class DiceSyntaxError extends Error {}

const compare = String.raw`[<>=]?\d+`;
const modifierPattern = new RegExp(
  String.raw`^(?:[kd][hl]?\d+|(?:ro|r|cs|cf|f)${compare}|ro|r(?!o)|![!p]?(?:${compare})?|[<>=]\d+|s[ad]?)`,
  "i",
);
const functions = { floor: Math.floor, ceil: Math.ceil, round: Math.round, abs: Math.abs };

function matches(face, condition) {
  const value = Number(condition.replace(/\D/g, "") || 1);
  return condition.includes("<") ? face <= value : condition.includes(">") ? face >= value : face === value;
}

const startingWith = (modifiers, pattern) => modifiers.filter((modifier) => pattern.test(modifier));

/** Applies keep and drop, then sums or counts successes. */
function score(results, modifiers) {
  for (const modifier of startingWith(modifiers, /^[kd]/)) {
    const [, action, end, count] = /^([kd])([hl]?)(\d+)/.exec(modifier);
    const ranked = results.filter((result) => !result.dropped).sort((a, b) => a.value - b.value);
    if ((end || (action === "k" ? "h" : "l")) === "h") ranked.reverse();
    for (const result of action === "k" ? ranked.slice(count) : ranked.slice(0, count)) result.dropped = true;
  }
  const kept = results.filter((result) => !result.dropped).map((result) => result.value);
  const hits = (pattern) =>
    kept.filter((value) => startingWith(modifiers, pattern).some((m) => matches(value, m)));
  if (startingWith(modifiers, /^[<>=]/).length > 0) return hits(/^[<>=]/).length - hits(/^f/).length;
  return kept.reduce((sum, value) => sum + value, 0);
}

function rollPool(count, sides, modifiers, die) {
  const one = () => (sides === "F" ? die(3) - 2 : sides === 0 ? 0 : die(Math.min(sides, 9_999_999)));
  const any = (pattern, value) =>
    startingWith(modifiers, pattern).some((modifier) => matches(value, modifier));
  const explodes = (value) =>
    startingWith(modifiers, /^!/).some((m) => matches(value, /\d/.test(m) ? m : `${sides}`));
  const results = [];
  for (let left = Math.min(count, 999); left > 0 && results.length < 5000; left--) {
    let value = one();
    for (
      let tries = 0;
      tries < 100 && (any(/^r(?!o)/, value) || (tries === 0 && any(/^ro/, value)));
      tries++
    ) {
      results.push({ value, dropped: true });
      value = one();
    }
    results.push({ value });
    if (explodes(value)) left++;
  }
  for (const result of results) {
    const is = (code, otherwise) =>
      startingWith(modifiers, code).length ? any(code, result.value) : otherwise;
    result.critical = is(/^cs/, result.value === sides);
    result.fumble = is(/^cf/, result.value === 1);
  }
  return { total: score(results, modifiers), results };
}

class Roller {
  at = 0;
  /** What the tooltip shows: text, and pools of results. */
  shown = [];
  broken = false;

  constructor(text, die) {
    Object.assign(this, { text, die });
  }

  take(pattern, show = true) {
    const [match] = pattern.exec(this.text.slice(this.at)) ?? [];
    this.at += match?.length ?? 0;
    if (match && show) this.shown.push(match.replace(/\s/g, ""));
    return match;
  }

  mark() {
    const { at, broken, shown } = this;
    const { length } = shown;
    return () => void Object.assign(this, { at, broken, shown: this.shown.slice(0, length) });
  }

  labels() {
    while (this.take(/^\s*\[[^\]]*\]/, false));
  }

  modifiers() {
    const found = [];
    for (let modifier; (modifier = this.take(modifierPattern, false));) found.push(modifier.toLowerCase());
    return found;
  }

  /** An operator with nothing after it takes all arithmetic since the last dice with it. */
  expression() {
    const tokens = [];
    let fallback;
    for (let operator = ""; operator !== undefined; operator = this.take(/^\s*(\*\*|[-+*/%])/)?.trim()) {
      const sign = this.take(/^\s*[-+]/)?.trim();
      if (sign && sign === operator) this.broken = true;
      this.labels();
      this.take(/^\s*/, false);
      // At the start, a sign belongs to a number: `-1d4` is -1 and a comment.
      const operand = sign && !operator ? this.number() : this.operand();
      if (!operand) {
        if (!fallback) return undefined;
        fallback.rewind();
        return calculate(tokens.slice(0, fallback.length));
      }
      tokens.push(...(operator ? [operator] : []), sign === "-" ? -operand.value : operand.value);
      this.labels();
      if (operand.dice || !fallback?.dice)
        fallback = { rewind: this.mark(), length: tokens.length, ...operand };
    }
    return calculate(tokens);
  }

  bracketed() {
    const value = this.expression();
    return value !== undefined && this.take(/^\s*\)/) ? value : undefined;
  }

  number() {
    const digits = this.take(/^\d+(\.\d+)?/);
    return digits && { value: Number(digits) };
  }

  amount() {
    return this.take(/^\(/) ? this.bracketed() : this.number()?.value;
  }

  operand() {
    if (this.take(/^\{/)) return this.group();
    const name = this.take(/^(floor|ceil|round|abs)\(/)?.slice(0, -1);
    if (name) {
      const value = this.bracketed();
      return value === undefined ? undefined : { value: functions[name](value) };
    }
    const start = this.shown.length;
    const count = this.amount();
    const rewind = this.mark();
    const sides = this.take(/^d/i) ? (this.take(/^F/i)?.toUpperCase() ?? this.amount()) : undefined;
    const modifiers = this.modifiers();
    if (sides === undefined || !/^($|[-+*/%\s[\]),}])/.test(this.text.slice(this.at))) {
      rewind();
      return count === undefined ? undefined : { value: count };
    }
    const { total, results } = rollPool(Math.round(count ?? 1), sides, modifiers, this.die);
    this.shown.splice(start, Infinity, { sides, results });
    return { value: total, dice: true };
  }

  group() {
    const members = [];
    do {
      const { at, shown } = this;
      const start = shown.length;
      const value = this.expression();
      if (value === undefined) return undefined;
      const pools = this.shown.slice(start).filter((part) => part.results);
      members.push({
        value,
        pools,
        plain: !/[d{]/i.test(this.text.slice(at, this.at).replace(/\[.*?\]|round/g, "")),
      });
    } while (this.take(/^\s*,/));
    if (!this.take(/^\s*\}/)) return undefined;
    if (new Set(members.map(({ plain }) => plain)).size > 1) {
      throw new DiceSyntaxError("Cannot mix sum and M rolls in a  roll group");
    }
    const modifiers = this.modifiers();
    // A lone member's dice are kept or dropped one by one.
    const byDie = members.length === 1 && startingWith(modifiers, /^[kd]/).length > 0;
    return {
      value: score(byDie ? members[0].pools.flatMap(({ results }) => results) : members, modifiers),
      dice: true,
    };
  }
}

function calculate(tokens) {
  const operations = [
    { "**": (a, b) => a ** b },
    { "*": (a, b) => a * b, "/": (a, b) => a / b, "%": (a, b) => a % b },
    { "+": (a, b) => a + b, "-": (a, b) => a - b },
  ];
  const rest = [...tokens];
  for (const level of operations) {
    for (let at; (at = rest.findIndex((token) => Object.hasOwn(level, token))) > 0;) {
      rest.splice(at - 1, 3, level[rest[at]](rest[at - 1], rest[at + 1]));
    }
  }
  return rest[0];
}

export const fairDie = (sides) => 1 + Math.floor(Math.random() * sides);

/** `die(sides)` gives each face. */
export function roll(text, die = fairDie) {
  const roller = new Roller(text.trim(), die);
  const total = roller.expression();
  if (total === undefined) throw new DiceSyntaxError("SyntaxError: Expected a number or a dice roll.");
  return {
    expression: text,
    total: roller.broken ? 0 : total,
    shown: roller.shown,
    comment: roller.text.slice(roller.at),
  };
}
