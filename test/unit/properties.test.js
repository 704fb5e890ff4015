import fc from "fast-check";
import { expect, test } from "vitest";
import { ifValid } from "../../src/base/validation";
import { faultOf } from "../../src/dice/faults";
import { parseDice } from "../../src/dice/parse";
import { diceSchema } from "../../src/dice/schema";
import { Scanner } from "../../src/dice/scanner";
import { fixedValue, mapLeaves } from "../../src/dice/walk";
import { Refusal } from "../../src/base/refusal";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { checkedPost, renderAction } from "../../src/tabletops/roll20/post";
import { card } from "../../src/actions/rolls";
import { oneLine } from "../../src/base/text";
import { roll } from "../../practice/table/dice.js";
import { awkwardText, seeded } from "../support/arbitraries.js";
import { postToTable } from "../support/offline-table.js";

const post = (action, style, hidden) =>
  postToTable(
    checkedPost(renderAction(action, { style, hidden, nonce: "wnonce00", speakers: [] }), action, hidden)
      .text,
  );

function expectInert(messages, hidden) {
  for (const { type, rolls, element } of messages) {
    expect(hidden ? ["whisper"] : ["general", "emote"]).toContain(type);
    expect(rolls).toEqual([]);
    expect(element.querySelector("a, b, em, strong, code, img")).toBeNull();
  }
}

test("any string comes out of a card as the same inert text", () => {
  fc.assert(
    fc.property(awkwardText, awkwardText, awkwardText, fc.boolean(), (name, key, text, hidden) => {
      const messages = post(
        card(name, name, text, [
          { name: key, value: "first" },
          { name: key, value: "second" },
        ]),
        "card",
        hidden,
      );
      expect(messages).toHaveLength(1);
      expectInert(messages, hidden);
      const { element } = messages[0];
      const values = [...element.querySelectorAll("td + td")].map((cell) => cell.textContent);
      expect(oneLine(element.querySelector("caption").textContent)).toBe(oneLine(name));
      expect(values.slice(oneLine(name) ? 1 : 0)).toEqual(["first", "second", ...(text ? [text] : [])]);
    }),
    seeded(600),
  );
});

test("any string comes out of plain lines as the same inert text", () => {
  fc.assert(
    fc.property(awkwardText, fc.boolean(), (text, hidden) => {
      const messages = post(card(text, text, text), "plain", hidden);
      expectInert(messages, hidden);
      const [opening, ...lines] = messages.map(({ element }) => oneLine(element.textContent));
      expect(opening).toContain(oneLine(`${text} uses ${text}`));
      expect(lines).toEqual(text.split("\n").map(oneLine).filter(Boolean));
    }),
    seeded(600),
  );
});

const comparison = fc.record({
  is: fc.constantFrom("exactly", "atMost", "atLeast"),
  value: fc.integer({ min: 1, max: 6 }),
});
const selection = fc.record({
  type: fc.constantFrom("keep", "drop"),
  end: fc.constantFrom("high", "low"),
  count: fc.nat(3),
});
const modifier = fc.oneof(
  selection,
  fc.record({
    type: fc.constantFrom(
      "reroll",
      "rerollOnce",
      "failure",
      "critical",
      "fumble",
      "explode",
      "compound",
      "penetrate",
    ),
    on: comparison,
  }),
  fc.record({ type: fc.constant("success"), on: comparison }),
  fc.record({ type: fc.constant("sort"), descending: fc.boolean() }),
);
const labelled = (leaf) =>
  fc.tuple(leaf, fc.constantFrom({}, {}, { label: "Bless 2" })).map((parts) => Object.assign({}, ...parts));
const constant = labelled(
  fc.record({ type: fc.constant("constant"), value: fc.constantFrom(1, 2, 3, 10, 0.5) }),
);

function expressions(modifiers, withGroups) {
  const sides = withGroups ? fc.constantFrom(4, 6, 20, 100, "F") : fc.constantFrom(4, 6, 20);
  const pool = labelled(
    fc.record({ type: fc.constant("pool"), count: fc.integer({ min: 1, max: 9 }), sides, modifiers }),
  );
  const valid = (arbitrary) => arbitrary.filter((dice) => !faultOf(dice));
  return fc.letrec((tie) => ({
    dice: fc.oneof(
      { maxDepth: 3 },
      valid(pool),
      constant,
      fc.record({
        type: fc.constant("sum"),
        terms: fc.array(fc.record({ sign: fc.constantFrom(1, -1), dice: tie("dice") }), {
          minLength: 2,
          maxLength: 3,
        }),
      }),
      valid(
        fc.record({
          type: fc.constant("operation"),
          operator: fc.constantFrom("*", "/", "%", "**"),
          left: tie("dice"),
          right: tie("dice"),
        }),
      ),
      fc.record({
        type: fc.constant("call"),
        name: fc.constantFrom("floor", "ceil", "round", "abs"),
        argument: tie("dice"),
      }),
      ...(withGroups
        ? [
            fc.record({
              type: fc.constant("group"),
              members: fc.array(fc.oneof(valid(pool), constant, tie("dice")), { minLength: 1, maxLength: 3 }),
              modifiers: fc.array(selection, { maxLength: 1 }),
            }),
          ]
        : []),
    ),
  })).dice;
}

test("any dice expression survives print and parse, and Roll20 reads all of it", () => {
  fc.assert(
    fc.property(expressions(fc.array(modifier, { maxLength: 2 }), true), (dice) => {
      const printed = printFormula(dice);
      expect(parseDice(printed)).toEqual(dice);
      expect(roll(printed).comment).toBe("");
      expect(printed).not.toMatch(/\}\}|\{\{|[%@?&]\{|\[\[/);
    }),
    seeded(1500),
  );
});

test("a printed expression has the total that its structure says", () => {
  fc.assert(
    fc.property(expressions(fc.constant([]), false), (dice) => {
      const highest = fixedValue(
        mapLeaves(dice, (leaf) =>
          leaf.type === "pool" ? { type: "constant", value: leaf.count * leaf.sides } : leaf,
        ),
      );
      fc.pre(Math.abs(highest) < 1e9);
      expect(roll(printFormula(dice), (sides) => sides).total).toBeCloseTo(highest, 4);
    }),
    seeded(1000),
  );
});

test("the parser ends on any input within steps linear in its length, with dice or a refusal", ({
  onTestFinished,
}) => {
  const { take } = Scanner.prototype;
  let steps = 0;
  Scanner.prototype.take = function (pattern) {
    steps++;
    return take.call(this, pattern);
  };
  onTestFinished(() => (Scanner.prototype.take = take));
  const piece = fc.constantFrom(
    ..."(){}[]+-*/%,!<>=. ",
    "d",
    "d6",
    "1",
    "20",
    "999",
    "kh",
    "ro",
    "min3",
    "floor(",
    "**",
    "F",
  );
  const input = fc.oneof(
    fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join("")),
    fc
      .tuple(fc.array(piece, { maxLength: 4 }), fc.nat(600))
      .map(([pieces, times]) => pieces.join("").repeat(times)),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(input, (text) => {
      steps = 0;
      let dice;
      try {
        dice = parseDice(text);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
      expect(steps).toBeLessThanOrEqual(20 * Math.min(text.length, 500) + 20);
      if (dice) expect(ifValid(diceSchema, dice)).toEqual(dice);
    }),
    seeded(5000),
  );
});
