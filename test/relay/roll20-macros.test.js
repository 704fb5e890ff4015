// Macros as Roll20 players write them. The wordings are invented.
import { expect, test } from "vitest";
import { oneLine } from "../../src/base/text";
import { Play } from "../support/play.js";

const mira = "Mira Thornwood";

/** Saves `lines` as a macro and runs it, taking the presets of its questions unless `chosen` says otherwise. */
async function run(lines, chosen = {}) {
  const play = Object.assign(new Play(), { table: { isGm: true, fifthEdition: true } });
  await play.popup("saveMacro", { macro: { name: "Go", lines } });
  const answers = [];
  const rounds = [];
  for (let questions; (questions = (await play.type("Go", answers)).questions).length > 0;) {
    rounds.push(questions.map(({ prompt }) => prompt).join());
    for (const { prompt, preset, choices } of questions)
      answers.push([
        prompt,
        choices?.find(({ label }) => label === chosen[prompt])?.value ?? chosen[prompt] ?? preset,
      ]);
  }
  const messages = await play.drain(4, 5, 6);
  return {
    play,
    rounds,
    messages,
    sent: messages.map(({ sent }) => sent),
    shown: messages.map(({ element }) => oneLine(element.textContent)),
  };
}

test.each([
  "@{selected|wtype}&{template:default} {{name=Hide}} {{roll=[[1d20+5]]}}",
  `@{${mira}|wtype} &{template:simple} {{rname=Hide}} {{r1=[[1d20+5]]}}`,
  "[[1d20+3]] and again $[[0]]",
  "[[1d6]]+[[1d8]], first was $[[1]]",
  '/w "@{selected|character_name}" hello',
  '/w "@{selected|character_name}" hello',
  `&{template:default} {{name=Ward}} {{text=Lasts an hour.\nCast by @{${mira}|character_name}.}}`,
  "&{template:simple} {{rname=^{stealth}}} {{r1=[[1d20]]}}",
  "&{template:default} {{name=Hide}} @{selected|charname_output}",
  "!tool {{\n--note|the chest is a mimic\n--ids @{selected|token_id}\n}}",
  "/fx burst-fire @{target|token_id}",
  "/desc The door creaks",
  '/as "The Wind" Beware',
  '/emas "The Wind" howls',
  "/ooc brb",
  "/sr 1d20+5",
  "**Rage** begins, ``now``",
  `[Attack](~${mira}|Wave) [Mark](!token-mod --set bar1|5)`,
  "[[ 1d20 + 3 [DEX: +3] + [bless] 1d4 to hit ]] [[ [[1d4]]d6 ]] [[2d6r]]",
  "#m and more",
])("runs unchanged: %s", async (lines) => expect((await run(lines)).sent).toEqual([lines]));

test.each([
  ["/r [high] 2d20kh1+6", "/roll 2d20kh1[high]+6"],
  ["/r 1d20+[skill](3)", "/roll 1d20+3[skill]"],
  ["/r [[2+1]]d8", "/roll 3d8"],
  ["/r 1d20+[[2+3]]", "/roll 1d20+5"],
  ["/r [[1d4]]d8", "/roll [[1d4]]d8"],
  ["/r 1d20+7 Longsword +1", "/roll 1d20+7 Longsword +1"],
  [`/r 1d20+@{${mira}|hp}[DEX]@{${mira}|penalty}`, `/roll 1d20+(@{${mira}|hp})[DEX]@{${mira}|penalty}`],
  [`[[1d20 + [@{${mira}|hp}](3)]]`, `[[1d20 + [@{${mira}|hp}](3)]]`],
  ["/r round(1d6/3, 2)", "/roll round(1d6/3*100)/100"],
  [`[[round(@{${mira}|hp}/7, 1)]]`, `[[(round((@{${mira}|hp}/7)*10)/10)]]`],
  [`[[2d6ro<=2--1 - @{${mira}|penalty}]]`, `[[2d6ro<2+1 - (@{${mira}|penalty})]]`],
  [
    "&{template:default} {{name=Ward}}\n{{text=Lasts an hour.\nBonus ?{Bonus|1}.}}",
    "&{template:default} {{name=Ward}} {{text=Lasts an hour.\nBonus 1.}}",
  ],
  ["/w gm\n  &{template:default}\n  {{a=b}}", "/w gm &{template:default} {{a=b}}"],
  ["// a remark\n&{template:default}/w gm {{a=b}}", "/w gm &{template:default}{{a=b}}"],
  ["[[- 3]] [[[a]3+1d4]] [[1d20>(5)]]", "[[-3]] [[3[a]+1d4]] [[1d20>5]]"],
  ["/r -1d4+1d20+(-1d6)", "/roll 0-1d4+1d20+(0-1d6)"],
  [`[[-1d4+@{${mira}|hp}]] [[2*-1d4]]`, `[[0-1d4+(@{${mira}|hp})]] [[2*(0-1d4)]]`],
  ["a <b and c> d", "a &#60;b and c> d"],
])("%s means the same as %s", async (lines, expected) => expect((await run(lines)).sent).toEqual([expected]));

test("a reused roll shows the same number, and Markdown is drawn", async () => {
  expect((await run("[[1d6]]+[[1d8]], last was $[[1]]")).shown).toEqual(["4+5, last was 5"]);
  expect((await run("**Rage** begins")).messages[0].element.querySelector("strong").textContent).toBe("Rage");
});

test("a question over several lines is one question, and its whisper one whisper", async () => {
  const { rounds, sent } = await run(
    "/w gm The culprit is ?{Who\n|Duke,the duke\n|Cook,the cook,\nand her son\n}",
    { Who: "Cook" },
  );
  expect([rounds, sent]).toEqual([["Who"], ["/w gm The culprit is the cook, and her son"]]);
});

test.each([
  ["/r ?{Mode|Plain,1d20|Boost,1d20+?{Bonus&#124;0&#125;}", {}, ["Mode"], "/roll 1d20"],
  [
    "/r ?{Mode|Plain,1d20|Boost,1d20+?{Bonus&#124;0&#125;}",
    { Mode: "Boost", Bonus: "2" },
    ["Mode", "Bonus"],
    "/roll 1d20+2",
  ],
  ["/r ?{Die|Other,1d?{Sides&#124;6&#125;|Small,1d4}", {}, ["Die", "Sides"], "/roll 1d6"],
  [
    "/r ?{A|x,?{B&#124;y&#44;?{C&amp;#124;3&amp;#125;&#124;z&#44;1&#125;|w,2}",
    {},
    ["A", "B", "C"],
    "/roll 3",
  ],
  ["?{Do|Bow,/em bows\n/r 1d4|Wait,/em waits}", {}, ["Do"], "/em bows,/roll 1d4"],
])("a question in a question: %s", async (lines, chosen, asked, expected) => {
  const { rounds, sent } = await run(lines, chosen);
  expect([rounds, sent.join()]).toEqual([asked, expected]);
});

test.each([
  [
    "[Mark](!token-mod --set statusmarkers|blue:3)",
    { type: "api", content: "!token-mod --set statusmarkers|blue:3" },
  ],
  ["[Go](!&#13;&#38;&#123;template:default&#125; &#123;&#123;name=Hi&#125;&#125;)", { template: "default" }],
  ["[Say](`Note: hello)", { type: "general", content: "Note: hello" }],
  ["!w --Cole --Well? --Toll --Mark|!mark blue:3", { type: "api", content: "!mark blue:3" }],
])("a button with a colon works: %s", async (lines, expected) => {
  const { play, messages } = await run(lines);
  expect(play.pressed(messages[0].element.querySelector("a")).at(-1)).toMatchObject(expected);
});

test.each([
  [`/r 1d20+@{${mira}|hp} fire + 1d6`, `“1d20+@{${mira}|hp} fire + 1d6”`],
  ["/w gm ?{Who\n|Duke,the duke", "is not closed"],
  ["/w gm &{template:default} {{a=the spy\nis Cole", "is not closed"],
  ["/w gm [[1d20\n+5]] is the spy's roll", "is not closed"],
  ["[[1]]".repeat(301), "at most 300 inline rolls"],
])("%s is refused in the user's own words", (lines, words) => expect(run(lines)).rejects.toThrow(words));
