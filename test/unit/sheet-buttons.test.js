// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { readRollButton } from "../../content-scripts/sheets/any-site/roll-buttons";
import { printed } from "../support/formulas.js";

function reading(value, fields = {}) {
  const inputs = Object.entries(fields).map(([title, content]) => {
    const [name, ...attributes] = title.split(" ");
    const quoted = content.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
    return content.includes("\n")
      ? `<textarea name="attr_${name}">${quoted}</textarea>`
      : `<input name="attr_${name}" value="${quoted}" ${attributes.join(" ")}>`;
  });
  document.body.innerHTML = `<div>${inputs.join("")}<button type="roll" name="roll_Test"></button></div>`;
  const button = document.querySelector("button");
  button.setAttribute("value", value);
  return readRollButton(button);
}

const summary = (read) => {
  const { rolls = [], ...action } = read.action();
  return {
    ...action,
    hidden: read.hidden(),
    rolls: rolls.map((roll) => [roll.name, printed(roll)].filter(Boolean).join(": ")),
  };
};
const card = "&{template:default} {{name=Hide}} {{Roll=[[1d20+@{dex}]]}}";

test.each([
  ["/r 1d20+1 to bluff", {}, { hidden: false, kind: "roll", rolls: ["1d20+1 to bluff"] }],
  ["/roll 1d20 &{tracker}", {}, { kind: "initiative" }],
  [
    "/w gm hits for [[ [[1+1]]d6 ]]\n/em grins",
    {},
    { hidden: true, text: "hits for …\ngrins", rolls: ["2d6"] },
  ],
  ["/r 1d100<[[@{luck}*5]]", { luck: "9" }, { rolls: ["1d100<45"] }],
  ["@{skill}", { "skill type=hidden": "Untrained", "skill type=radio": "/r 1d100" }, { text: "Untrained" }],
  ["/em bows", {}, { kind: "card", text: "bows" }],
  [
    `@{wtype}${card}`,
    { wtype: "@{toggle}", toggle: "/w gm ", dex: "2" },
    { hidden: true, label: "Hide", rolls: ["Roll: 1d20+2"] },
  ],
  [`@{wtype}${card}`, { "wtype type=checkbox": "/w gm ", dex: "2" }, { hidden: false, text: "" }],
  [`@{note} @{wtype} ${card}`, { note: "Psst", wtype: "/w gm", dex: "2" }, { hidden: true }],
  [`Quietly ${card} and away`, { dex: "2" }, { hidden: false, text: "Quietly and away" }],
  ["@{str-macro}", { "str-macro": card, dex: "-1" }, { label: "Hide", rolls: ["Roll: 1d20-1"] }],
  ["@{macro}", { macro: "/em leaps\\n/r 1d6" }, { text: "leaps", rolls: ["1d6"] }],
  [
    "/em @{character_name} hits [[1d20]] for [[1d8]] + [[1d6]]",
    {},
    { rolls: ["1d20", "Roll 2: 1d8", "Roll 2: 1d6"] },
  ],
  [
    "&{template:x} {{name=@{character_name}}} {{r=[[1d4]] or [[1d6]]}}",
    { character_name: "P}} [[1d8]]" },
    { label: "P}} [[1d8]]", rolls: ["r: 1d4", "r 2: 1d6"] },
  ],
  ["/r 2*@{total}", { "total disabled": "@{a}+1", a: "3" }, { rolls: ["2*(3+1)"] }],
  [
    "/r 1d20+@{a}[@{skill}]@{extra} for @{skill}",
    { a: "3", skill: "Sleight", extra: "" },
    { rolls: ["1d20+3[Sleight] for Sleight"] },
  ],
  [
    "&{template:x} {{name=^{stealth}}} {{Half=[[round(1d6/3, 1)]]}}",
    {},
    { label: "stealth", rolls: ["Half: round(1d6/3*10)/10"] },
  ],
])("%s", (value, fields, expected) => expect(summary(reading(value, fields))).toMatchObject(expected));

test("questions are asked, outer ones first, and a typed answer is text or dice", () => {
  const first = reading(
    "?{To|Table, |GM,/w gm }&{template:x} {{Roll=[[1d20+?{Mode|Plain,0|Boost,?{Bonus&#124;1&#125;}]]}} {{Why=?{Why}}}",
    { secret: "7" },
  ).asks();
  expect(first.questions.map(({ prompt }) => prompt)).toEqual(["To", "Mode", "Why"]);
  const second = first
    .answered([
      ["To", "/w gm "],
      ["Mode", "?{Bonus|1}"],
      ["Why", "@{secret} [[1d4]]"],
    ])
    .asks();
  expect(second.questions).toEqual([{ prompt: "Bonus", preset: "1" }]);
  expect(summary(second.answered([["Bonus", "1d4+2"]]))).toMatchObject({
    hidden: true,
    rolls: ["Roll: 1d20+1d4+2"],
    fields: [{ name: "Why", value: "@{secret} [[1d4]]" }],
  });
});

test.each([
  ["!kick all", {}, /does not run/],
  ["/fx burst", {}, /does not run/],
  ["/w Cole psst", {}, /only to the GM/],
  ["%{Mira|Wave}", {}, /ability/],
  ["/roll 1d6 fire + 1d6 cold", {}, /ignore everything/],
  ["/roll @{count}d6", { count: "" }, /“count” is empty/],
  ["/roll 1d20-@{a}+3", { a: "" }, /“a” is empty/],
  [`@{wtype}${card}`, { dex: "1" }, /no field named “wtype”/],
  ["/w gm &{template:x} {{a=secret\nmore", {}, /not closed/],
  ["@{a}", { a: "[[@{b}]]", b: "@{a}" }, /cycle/],
  ["", {}, /nothing to roll/],
])("%s is refused", (value, fields, reason) => expect(() => reading(value, fields).action()).toThrow(reason));
