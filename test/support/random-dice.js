// Seeded formulas in the notation that users type, with every modifier and shape that Dicewire reads.
import fc from "fast-check";
import { ifReadable } from "../../src/base/refusal";
import { parseDice } from "../../src/dice/parse";

const small = (min, max) => fc.integer({ min, max });
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const oneOf = (...words) => fc.constantFrom(...words);
const condition = joined(oneOf("", "<", ">"), small(1, 7));
const selection = joined(oneOf("kh", "kl", "dh", "dl"), small(0, 3));
const success = joined(oneOf("<", ">", "="), small(1, 8), fc.oneof(fc.constant(""), joined("f", condition)));

const modifiers = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 2 }).map((all) => all.join(""));

const pool = joined(
  small(0, 5),
  "d",
  oneOf(4, 6, 6, 8, 20, 20, "F"),
  modifiers(
    selection,
    selection,
    joined(oneOf("r", "ro", "ro", "!", "cs", "cf"), condition),
    oneOf("!", "!!", "!p", "sd", "min3"),
    success,
  ),
  oneOf("", "", "", "[fire]"),
);

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    pool,
    small(0, 12).map(String),
    joined(tie("formula"), oneOf("+", "-", "+", "*"), tie("formula")),
    joined(oneOf("floor", "ceil", "round", "abs"), "((", tie("formula"), ")", oneOf("/2", "/4", "-9"), ")"),
    joined(oneOf("(-", "("), tie("formula"), ")", oneOf("", "%3", "**2")),
    joined(
      "{",
      fc.array(tie("formula"), { minLength: 1, maxLength: 3 }),
      "}",
      modifiers(selection, selection, success),
    ),
  ),
}));

export const anyDice = formula.map((text) => ifReadable(() => parseDice(text))).filter(Boolean);

export function seededDie(seed) {
  let state = seed + 1;
  return (sides) => 1 + (Math.floor((state = (state * 48_271) % 2_147_483_647) / 7) % sides);
}

/** Shows these faces in turn, and fails if a roller wants more. */
export function scriptedDie(faces) {
  const left = [...faces];
  return () => {
    if (left.length === 0) throw new Error("The roller threw more dice than the script has.");
    return left.shift();
  };
}

/** Rolls with a seeded die, and returns the faces that it took too. */
export function withScript(seed, roll) {
  const die = seededDie(seed);
  const script = [];
  const result = roll((sides) => script[script.push(die(sides)) - 1]);
  return { ...result, script };
}

/** The same faces for a roller that throws a pool's single rerolls after all of its first dice. */
export function withRerollsLast({ pools, script }) {
  const left = [...script];
  return pools.flatMap(({ pool, faces }) => {
    const conditions = pool.modifiers.filter(({ type }) => type === "rerollOnce").map(({ on }) => on);
    if (pool.modifiers.some(({ type }) => type === "compound")) return left.splice(0, compounded(pool, left));
    const own = left.splice(0, faces.length);
    if (conditions.length === 0) return own;
    const first = [];
    const later = [];
    while (own.length > 0) {
      first.push(own.shift());
      if (conditions.some((on) => holds(first.at(-1), on))) later.push(...own.splice(0, 1));
    }
    return [...first, ...later];
  });
}

const holds = (face, { is, value }) =>
  ({ exactly: face === value, atMost: face <= value, atLeast: face >= value })[is];

/** How many throws a compounding pool takes. */
function compounded({ count, sides, modifiers }, throws) {
  const conditions = modifiers
    .filter(({ type }) => ["compound", "explode"].includes(type))
    .map(({ on }) => on ?? { is: "exactly", value: sides });
  let taken = 0;
  for (let left = count; left > 0; taken++) if (!conditions.some((on) => holds(throws[taken], on))) left--;
  return taken;
}
