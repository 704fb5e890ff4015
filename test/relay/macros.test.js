import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseJsonFile } from "../../src/base/json-file";
import { randomId } from "../../src/base/text";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";
import * as sword from "../support/sword-rolls.js";

const texts = (messages) => messages.map(({ sent }) => sent);

async function withMacros(macros) {
  const play = new Play();
  for (const [title, lines] of Object.entries(macros)) {
    const [name, parameters] = title.split(":");
    await play.popup("saveMacro", { macro: { name, arguments: parameters, lines } });
  }
  return play;
}

describe("macros", () => {
  test("a new name that would break another macro's line is refused", async () => {
    await expect(withMacros({ Warn: "Fire in the hole!", Fire: "/r 8d6" })).rejects.toThrow(
      "The macro “Warn” would stop working.",
    );
  });

  test.each(["/r ?{Which|A,1d6|B,2d}", "/r ?{Size|Small,1d6|Big,2d6} + ?{Bonus|None,0|Some,1d}"])(
    "%s is refused when it is saved, for the choice that cannot be rolled",
    (lines) => expect(withMacros({ Go: lines })).rejects.toThrow("cannot work"),
  );

  test("take arguments with defaults, and call each other", async () => {
    const play = await withMacros({
      "smite:target dice=2d8": "/em smites $target\r\n\r\n/r $dice",
      "Big Smite": 'smite "the ogre" 4d8\nDone, $5.',
    });
    await play.type("smite Tom");
    await play.type("#big smite");
    expect(texts(await play.drain())).toEqual([
      "/em smites Tom",
      "/roll 2d8",
      "/em smites the ogre",
      "/roll 4d8",
      "Done, $5.",
    ]);
    await expect(play.type("smite a b c")).rejects.toThrow(/takes 2 arguments/);
  });

  test("ask their questions, each once, before anything is queued", async () => {
    const play = await withMacros({
      "hit:foe": "/r ?{Hand|One,1d8|Two,1d10}+?{Bonus|0}\n?{Bonus} more on $foe",
    });
    expect((await play.type("hit")).questions).toEqual([
      {
        prompt: "Hand",
        preset: "1d8",
        choices: [
          { label: "One", value: "1d8" },
          { label: "Two", value: "1d10" },
        ],
      },
      { prompt: "Bonus", preset: "0" },
      { prompt: "foe", preset: "" },
    ]);
    expect(await play.drain()).toEqual([]);
    await play.type("hit", [
      ["Hand", "1d10"],
      ["Bonus", "-2"],
      ["foe", "Tom\n/r 1"],
    ]);
    expect(texts(await play.drain())).toEqual(["/roll 1d10-2", "-2 more on Tom /r 1"]);
  });

  test("a cycle is an error when saved or run, and so is an explosion", async () => {
    const play = await withMacros({
      a: "b",
      "loop:next": "$next $next",
      wide: "hi\n".repeat(11),
      wider: "wide\n".repeat(10),
    });
    await expect(play.popup("saveMacro", { macro: { name: "b", lines: "a" } })).rejects.toThrow(
      /cycle: a → b → a/,
    );
    await expect(play.type("loop loop")).rejects.toThrow(/cycle: loop → loop/);
    await expect(play.type("wider")).rejects.toThrow(/at most 100 lines/);
  });

  test("one bad line refuses all, and callers follow a rename and block a delete", async () => {
    const play = await withMacros({ inner: "/r 1d4", outer: "hello\ninner", "bad:dice": "hello\n/r $dice" });
    await expect(play.type("bad 1d")).rejects.toThrow(/In the macro “bad”: Cannot read/);
    await play.popup("saveMacro", { macro: { name: "core", lines: "/r 1d6" }, replaces: "inner" });
    await expect(play.popup("deleteMacro", { name: "core" })).rejects.toThrow(/“outer” calls it/);
    await play.type("outer");
    expect(texts(await play.drain())).toEqual(["hello", "/roll 1d6"]);
  });

  test("a sheet can run a pinned macro and no other", async () => {
    const play = await withMacros({ secret: "hello" });
    await expect(
      play.ask("sheet", "runPinned", {
        id: randomId(),
        name: "secret",
        character: "",
        answers: [],
        hidden: false,
      }),
    ).rejects.toThrow(/pinned/);
    await expect(play.ask("sheet", "sendTyped", { id: randomId(), line: "hi", answers: [] })).rejects.toThrow(
      /may not/,
    );
  });
});

describe("triggers", () => {
  test("one for a critical of any kind fires once for the attack and its damage", async () => {
    const play = await withMacros({ Cheer: "/em cheers" });
    await play.popup("saveTrigger", { trigger: { name: "Crit", macro: "Cheer", die: "critical" } });
    const posted = [];
    for (const action of [sword.attack(), sword.damage(), sword.attack(), sword.damage()]) {
      await play.click(action);
      posted.push(texts(await play.drain(20)).includes("/em cheers"));
    }
    expect(posted).toEqual([true, false, true, false]);
  });

  const attack = roll("1d20+5", { kind: "attack", name: "Longsword" });

  async function withTrigger(conditions, lines = "/em cheers") {
    const play = await withMacros({ react: lines });
    await play.popup("saveTrigger", { trigger: { name: "T", macro: "react", ...conditions } });
    return play;
  }

  test.each([
    [{ kind: "attack", die: "critical" }, 20, true],
    [{ die: "critical" }, 19, false],
    [{ die: "fumble" }, 1, true],
    [{ kind: "save" }, 10, false],
    [{ label: "LONGS" }, 10, true],
    [{ label: "bow" }, 10, false],
    [{ atLeast: 15 }, 10, true],
    [{ atLeast: 16 }, 10, false],
    [{ atMost: 15 }, 10, true],
    [{ atMost: 14 }, 10, false],
    [{ on: false }, 10, false],
  ])("%j on a natural %i: %s", async (conditions, face, fired) => {
    const play = await withTrigger(conditions);
    await play.roll(attack, face);
    expect(texts(await play.drain())).toEqual(fired ? ["/em cheers"] : []);
  });

  test("fire once for a report that is repeated, and never from another trigger", async () => {
    const play = await withTrigger({}, "/r ?{Dice|1d20}");
    await play.click(attack);
    const { delivery } = await play.poll();
    const report = () =>
      play.ask(
        "tabletop",
        "report",
        { token: delivery.token, state: "delivered", rolls: [{ total: 9, pools: [], incomplete: true }] },
        1001,
      );
    play.doom = { writes: 0, afterWrite: true };
    await report();
    await report();
    expect(texts(await play.drain())).toEqual(["/roll 1d20"]);
  });

  test("stay hidden after a hidden roll, or fail visibly", async () => {
    const play = await withTrigger({}, "/em cheers\n/r 1d4\n/w Cole look\nYes");
    await play.click(attack, true);
    expect(texts(await play.drain()).slice(1)).toEqual([
      "/w gm cheers",
      "/gmroll 1d4",
      "/w gm look",
      "/w gm Yes",
    ]);
    const withMod = await withTrigger({}, "!announce");
    await withMod.click(attack, true);
    expect(await withMod.drain()).toHaveLength(1);
    expect((await withMod.popup()).history[0]).toMatchObject({
      label: "Trigger “T”",
      state: "failed",
      reason: expect.stringMatching(/hidden/),
    });
  });
});

describe("packs and backups", () => {
  // What users have exported. Never edit it; a new version gets a sample of its own.
  const sample = readFileSync(new URL("../samples/pack-version-1.json", import.meta.url), "utf8");
  const pack = JSON.parse(sample);
  const utf16 = Buffer.from(`\ufeff${sample}`, "utf16le");

  test("version 1 shows what it will add, changes nothing until applied, and exports the same", async () => {
    const play = new Play();
    const changes = await play.popup("importFile", { file: pack, apply: false });
    expect(changes.map(({ summary }) => summary)).toEqual([
      "Add effect “Flame Tongue”",
      "Add macro “Olé”",
      "Add trigger “Cheer”",
    ]);
    expect(Object.keys(play.local).sort()).toEqual([
      "consent",
      "creatures",
      "fightKeys",
      "fights",
      "format",
      "hosts",
    ]);
    await play.popup("importFile", { file: pack, apply: true });
    expect(await play.popup("exportFile", { format: "pack" })).toEqual(pack);
    expect(await play.popup("importFile", { file: pack, apply: false })).toEqual([]);
  });

  test("a backup carries everything to a new install", async () => {
    const from = new Play();
    const to = new Play();
    await from.poll();
    await from.popup("importFile", { file: pack, apply: true });
    await from.popup("changeSettings", { audience: "gm", campaign: "roll20:1001", criticalRule: "maximum" });
    await from.effect("Rage", "3");
    const file = await from.popup("exportFile", { format: "backup" });
    await to.popup("importFile", { file, apply: true });
    expect(await to.popup("exportFile", { format: "backup" })).toEqual(JSON.parse(JSON.stringify(file)));
    expect(file).toMatchObject({
      settings: { audience: "gm" },
      campaigns: [{ id: "roll20:1001" }],
      characters: [{ effects: [{ amount: "3" }] }],
    });
  });

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${sample}`)],
    ["CRLF", Buffer.from(sample.replaceAll("\n", "\r\n"))],
    ["UTF-16", utf16],
    ["UTF-16 without a mark", utf16.subarray(2)],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["Windows-1252", Buffer.from(sample, "latin1")],
  ])("a file with %s reads the same", (_, bytes) => expect(parseJsonFile(bytes)).toEqual(pack));

  test("a stray byte in UTF-8 is refused with its line, and does not garble the rest", () => {
    expect(() =>
      parseJsonFile(Buffer.concat([Buffer.from('["éé",\n"'), Buffer.from([0xeb]), Buffer.from('"]')])),
    ).toThrow(/Line 2 .*UTF-8/);
  });

  test("broken JSON is refused with its line", () => {
    expect(() => parseJsonFile(Buffer.from('{\r\n "a": 1\r\n "b": 2 }'))).toThrow(
      "comma expected at line 3, column 2",
    );
  });

  test.each([
    [[], /not a Dicewire pack/],
    [{ ...pack, version: 2 }, /has version 2/],
    [
      { ...pack, macros: [pack.macros[0], { name: "x", lines: 5 }] },
      /Expected a string \(at macros\[1\]\.lines\)/,
    ],
    [
      { ...pack, effects: [{ ...pack.effects[0], amount: "1d" }] },
      /Cannot read “1d”.*\(at effects\[0\]\.amount\)/,
    ],
    [{ ...pack, macros: [pack.macros[0], pack.macros[0]] }, /used twice \(at macros\[1\]\)/],
    [{ ...pack, macros: [] }, /“Cheer” needs the macro/],
    [{ ...pack, macros: [{ name: "Olé", lines: "Olé" }] }, /cycle/],
  ])("a bad file changes nothing and names the place (%#)", async (file, reason) => {
    const play = new Play();
    await expect(play.popup("importFile", { file, apply: true })).rejects.toThrow(reason);
    expect(Object.keys(play.local).sort()).toEqual([
      "consent",
      "creatures",
      "fightKeys",
      "fights",
      "format",
      "hosts",
    ]);
  });
});
