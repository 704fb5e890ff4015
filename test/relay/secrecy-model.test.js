// Every way into the queue, under every setting, checked on what the practice table makes of the final text.
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDice } from "../../src/dice/parse";
import { randomId } from "../../src/base/text";
import { seeded } from "../support/arbitraries.js";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const lines = [
  "hello",
  "/em nods",
  "/r 1d6",
  "/desc Dusk",
  "/ooc brb",
  '/as "Tom" hi',
  "**a** [[1d4]] $[[0]]",
  "#plan",
  "see #plan",
  "`a",
  "@{Mira Thornwood|notes}",
  "%{Mira Thornwood|Plan}",
  "/r 1d20+@{Mira Thornwood|hp} @{Mira Thornwood|notes}",
  "a%NEWLINE%b",
  "&{template:default} {{a=b\n@{Mira Thornwood|notes}}}",
  "@{Mira Thornwood|wtype}&{template:default} {{a=b}}",
  "&{template:default} {{a=b}} @{Mira Thornwood|notes}",
  "It is ?{Who\n|Duke,the\nduke\n|Cook,a cook\n}",
  "!tool {{\n--a @{Mira Thornwood|notes}\n}}",
];
const privateLines = lines.filter((line) => !/^[/!]/.test(line)).map((line) => `/w gm ${line}`);
const answers = [["Who", "the\nduke"]];

const attack = (monster) =>
  roll("1d20+5", {
    kind: "attack",
    monster,
    text: "one\ntwo",
    damage: [{ dice: parseDice("1d6") }],
    source: "melee",
  });
const saveMacro = (play, text) =>
  play.popup("saveMacro", { macro: { name: "Go", pinned: true, lines: text } });

/** Each does its part and says which of the grounds it can carry. */
const ways = {
  click: (play, { asked, monster }) => play.click(attack(monster), asked).then(() => ({ asked, monster })),
  "context menu": (play, { monster }) =>
    play.popup("rollSelection", { id: randomId(), text: "2d6", monster }).then(() => ({ monster })),
  "page event": async (play, { asked, monster }) => {
    const request = {
      action: "roll",
      type: "trait",
      name: "A",
      description: "one\ntwo",
      whisper: asked ? 1 : 0,
      character: { name: "P", type: monster ? "Monster" : "" },
    };
    await play.ask("sheet", "pageEvent", { id: randomId(), request: JSON.stringify(request), hidden: false });
    return { asked, monster };
  },
  "party roll": async (play, { asked, monster }) => {
    const rolls = [roll(), roll("1d20", { character: "Ogre", monster })];
    await play.ask("sheet", "postMany", {
      id: randomId(),
      rolls,
      want: { card: "group", label: "Stealth check" },
      hidden: asked,
    });
    return { asked, monster };
  },
  "typed line": (play, { line }) => play.type(line, answers).then(() => ({ asked: line.startsWith("/w") })),
  macro: async (play, { asked, monster, line }) => {
    await saveMacro(play, line);
    await play.ask("sheet", "runPinned", {
      id: randomId(),
      name: "Go",
      character: "Mira",
      monster,
      answers,
      hidden: asked,
    });
    return { asked: asked || line.startsWith("/w"), monster };
  },
  trigger: async (play, { asked, monster, line }) => {
    await saveMacro(play, line.replace("/w gm", "/w Cole"));
    await play.popup("saveTrigger", { trigger: { name: "T", macro: "Go" } });
    await play.click(attack(monster), asked);
    return { asked, monster, alsoWhispers: true };
  },
};

test("what must be secret reaches the GM alone, by every way in and through every button", async () => {
  const tried = new Set();
  const story = fc.record({
    way: fc.constantFrom(...Object.keys(ways)),
    audience: fc.constantFrom("everyone", "everyone", "gm"),
    style: fc.constantFrom("card", "plain"),
    fifthEdition: fc.boolean(),
    hideMonsters: fc.boolean(),
    asked: fc.boolean(),
    monster: fc.boolean(),
    line: fc.constantFrom(...lines, ...privateLines),
  });
  await fc.assert(
    fc.asyncProperty(story, async ({ way, audience, style, fifthEdition, hideMonsters, ...input }) => {
      const play = Object.assign(new Play(), { table: { fifthEdition, isGm: true } });
      await play.popup("changeSettings", { audience, style, hideMonsters });
      const grounds = await ways[way](play, input).catch(
        (error) => void expect(error.message).toMatch(/cannot keep from the table/),
      );
      // The setting at the click binds the roll.
      await play.popup("changeSettings", { audience: "everyone", hideMonsters: false });
      const posts = (await play.drain()).flatMap(({ all }) => all);
      if (!grounds) return void expect(posts).toEqual([]);
      const pressed = posts.flatMap(({ element }) =>
        [...element.querySelectorAll("a")].flatMap((link) => play.pressed(link)),
      );
      const seenBy = [...posts, ...pressed]
        .filter(({ type }) => type !== "api")
        .map(({ type, target }) => (type === "gmrollresult" ? "GM" : (target ?? "all")));
      const isSecret = audience === "gm" || grounds.asked || (grounds.monster && hideMonsters);
      if (isSecret) expect(seenBy.filter((reader) => reader !== "GM")).toEqual([]);
      else if (!grounds.alsoWhispers) expect(seenBy).not.toContain("GM");
      if (isSecret && seenBy.length > 0) tried.add(way);
      if (isSecret && pressed.length > 0) tried.add("chat button");
    }),
    seeded(Number(process.env.MODEL_RUNS ?? 600)),
  );
  expect([...tried].sort()).toEqual([...Object.keys(ways), "chat button"].sort());
});
