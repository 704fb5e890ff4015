// @vitest-environment happy-dom
import { describe, expect, test } from "vitest";
import { readHealth } from "../../content-scripts/sheets/dndbeyond/health";
import { healthAfter } from "../../src/creatures/health";
import { completions, listCompletions } from "../../src/typed/completion";
import { planLine } from "../../src/typed/plan";

const read = (html) => {
  document.body.innerHTML = html;
  return readHealth();
};
const box = (current, temp) =>
  `<section class="ct-quick-info__health"><label></label>${current}<span data-testid="max-hp">38</span><label></label>${temp}</section>`;
const plainBox = (...numbers) =>
  `<section class="styles_hitPointsBox__a">${numbers.map((one) => `<span class="styles_number__b">${one}</span>`).join("")}</section>`;
const phone = (current, max) =>
  `<div class="ct-status-summary-mobile__hp--has-temp"><span class="ct-status-summary-mobile__hp-current">${current}</span><span class="ct-status-summary-mobile__hp-max">${max}</span></div>`;
const pane = (max, temp) =>
  `<span data-testid="max-hp">${max}</span><input data-testid="temp-hp-input" value="${temp}">`;

describe("D&D Beyond's hit points", () => {
  test.for([
    [box("<button>20</button>", "<button>--</button>"), { current: 20, max: 38, temp: 0 }],
    [box(`<div><input value="2"></div>`, "<button>5</button>"), undefined],
    [box("<button>20</button>", `<div><input value="1"></div>`), undefined],
    [plainBox(20, "/", 38, "--"), { current: 20, max: 38, temp: 0 }],
    [plainBox("/", 38, 5), undefined],
    [plainBox(20, 38, 5, 7), undefined],
    [phone(25, 43) + pane(38, 5), { current: 20, max: 38, temp: 5 }],
    [phone(25, 43) + pane(38, 1), { current: 25, max: 43, blended: true }],
    [phone(25, 43), { current: 25, max: 43, blended: true }],
  ])("%#", ([html, health]) => expect(read(html)).toEqual(health));

  test.for([
    [
      { current: 30, max: 38, temp: 0, page: "a" },
      { current: 20, max: 38, temp: 5 },
    ],
    [
      { current: 20, max: 38, temp: 5, page: "older" },
      { current: 20, max: 38, temp: 5 },
    ],
    [{ current: 30, max: 33, temp: 0, page: "older" }, { blended: true }],
    [undefined, { blended: true }],
  ])("a phone's sum is taken apart only by a maximum that still holds (%#)", ([known, health]) =>
    expect(healthAfter(known, { current: 25, max: 43, blended: true, page: "a" })).toMatchObject(health),
  );
});

describe("typing", () => {
  const names = ["GM", "Bryn Marsh", "Bryn Oak", 'Dorn "Anvil"', "Cole"];

  test.for([
    ["/w br", ['/w "Bryn Marsh" ', '/w "Bryn Oak" ']],
    ['/w "Bryn O', ['/w "Bryn Oak" ']],
    ["/w g", ["/w GM "]],
    ["/w Dorn", []],
    ["/w Cole hel", []],
    ["!w --Cole|oak", ["!w --Cole|Bryn Oak"]],
    ["!w --Cole|Col", []],
    ["!w --Cole --Br", []],
  ])("%s completes", ([line, lines]) =>
    expect(completions(line, names).map((one) => one.line)).toEqual(lines),
  );

  test("a list of readers completes its last line", () =>
    expect(listCompletions("Bryn Oak\nbr", names)).toEqual([
      { name: "Bryn Marsh", line: "Bryn Oak\nBryn Marsh\n" },
    ]));

  test.for([
    ["/status Haste", /Write \/status Haste 10/],
    ["/status Haste 0", /from 1 to 1,000 rounds/],
    ["/status off", /Write \/status/],
    ["/elevation high", /Write \/elevation 30/],
  ])("%s is refused", ([line, message]) => expect(() => planLine(line, [], [])).toThrow(message));
});
