import { describe, expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { parseDice } from "../../src/dice/parse";
import { besideNamesake, placed } from "../../src/creatures/namesakes";
import { withFullReader } from "../../src/typed/readers";
import { DiscordPlay } from "../support/discord-play.js";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";
import { attack, damage } from "../support/sword-rolls.js";

const sword = attack({ damage: [{ dice: parseDice("1d8+3") }] });
const save = (play, name, lines, more) =>
  play.popup("saveMacro", { macro: { name, lines, ...more }, ...more });
const trigger = (play, more) =>
  play.popup("saveTrigger", { trigger: { name: "T", macro: "cheer", ...more } });
const prompts = async (play) => (await play.popup()).lastRolled.prompts;

describe("a critical hit's extra dice can be had with any settings", () => {
  const pairs = ["card", "plain"].flatMap((style) =>
    ["everyone", "gm"].flatMap((audience) =>
      [
        ["double", "1d8"],
        ["maximum", "8"],
      ].map(([criticalRule, extra]) => [{ style, audience, criticalRule }, extra]),
    ),
  );

  test.each(pairs)("%j, with the damage rolled together", async (settings, extra) => {
    const play = new Play();
    await play.popup("changeSettings", { ...settings, damageWithAttack: true });
    const { all } = await play.roll(sword, 20, 4);
    const links = all.flatMap(({ element }) => [...element.querySelectorAll("a")]);
    expect(links.map(({ textContent }) => textContent)).toEqual(["Extra on a critical"]);
    expect(
      play
        .press(links[0])[0]
        .dice.join()
        .replace(/\[.*?\]/g, ""),
    ).toBe(extra);
  });

  test("a tabletop without buttons asks on the sheet", async () => {
    const play = await DiscordPlay.with();
    await play.popup("changeSettings", { damageWithAttack: true });
    // Dicewire throws these dice itself. Only a 1 is no critical hit.
    do await play.embedOf({ ...sword, criticalFrom: 2 });
    while ((await play.result()).natural === 1);
    const [prompt] = await prompts(play);
    expect(prompt.text).toMatch(/Critical hit/);
    await play.popup("answerPrompt", { ...prompt.who, prompt: prompt.id, choice: 0, id: randomId() });
    await play.settled();
    expect(JSON.stringify(play.discord.messages.at(-1))).toMatch(/critical extra.*1d8/);
  });
});

describe("whispers", () => {
  test.each([
    "!w --Bryn|Cole --Five coins. {{aside|Cole}}One is false --the duke forged it.",
    "!w --Bryn|Cole --Five coins. {{Aside|Cole}}One is false -- --Accuse the duke|!accuse",
  ])("%s is refused", (line) => expect(new Play().type(line)).rejects.toThrow(/follows an aside/));

  test("the form keeps its line breaks, and each stays inside the whisper", async () => {
    const play = new Play();
    const whisper = { readers: ["GM"], passages: [{ text: "One\r\n\r\n/em two \n" }], buttons: [] };
    await play.popup("sendTyped", { id: randomId(), line: "", answers: [], whisper });
    const { all } = await play.next();
    expect(all.map(({ type }) => type)).toEqual(["whisper"]);
    expect(all[0].content).toBe("One<br/><br/>/em two");
  });

  test.each([
    [["Bryn Marsh", "Brynn Oak"], "Bryn Marsh"],
    [["Bryn Marsh", "bryn"], "Bryn"],
    [[], "Bryn"],
  ])("among %j, Bryn is %s", (known, name) => {
    const line = { reader: { name: "Bryn", quoted: true }, buttons: [{ target: "Bryn|Perception" }] };
    expect(withFullReader(line, known)).toMatchObject({
      reader: { name },
      buttons: [{ target: `${name}|Perception` }],
    });
  });

  test("a first name that fits two is refused", () =>
    expect(() =>
      withFullReader({ reader: { name: "Bryn", quoted: true } }, ["Bryn Marsh", "Bryn Oak"]),
    ).toThrow(/may be Bryn Marsh or Bryn Oak/));
});

describe("saving", () => {
  test.each([
    ["/r 1d20+", /1d20\+/],
    ["/rol 1d20", /no command \/rol/],
    ["/rol ?{Dice}", /no command \/rol/],
    ["/r ?{Bonus|0", /not closed/],
    ["/em asks ?{What}\nHit [[1d20+]]", /The line “Hit/],
    ["Fireball explodes!", /put \/say before it/],
    ["/r 1d6\n".repeat(100), /at most 99 lines/],
  ])("the macro %j is refused", (lines, reason) =>
    expect(save(new Play(), "Fireball", lines)).rejects.toThrow(reason),
  );

  test.each([
    [{ atLeast: 20, atMost: 5 }, /at least 20 and at most 5/],
    [{ macro: "cheer loudly" }, /takes 0 arguments/],
    [{ kind: "damage", die: "fumble" }, /never a fumble/],
    [{ macro: "ask" }, /no default/],
  ])("the trigger %j is refused", async (more, reason) => {
    const play = new Play();
    await save(play, "cheer", "Hurrah");
    await save(play, "ask", "/r ?{Dice}");
    await expect(trigger(play, more)).rejects.toThrow(reason);
  });

  test("a macro cannot lose an argument that its trigger gives", async () => {
    const play = new Play();
    await save(play, "cheer", "Hurrah $who", { arguments: "who" });
    await trigger(play, { macro: "cheer Tom" });
    await expect(save(play, "cheer", "Hurrah", { replaces: "cheer" })).rejects.toThrow(
      /“T” would stop working/,
    );
  });
});

describe("triggers and statistics", () => {
  test.each([
    "Attack [[1d20+5]] for [[1d6]]",
    "&{template:default}{{name=Bow}}{{Hit=[[1d20+5]]}}{{Damage=[[1d6]]}}",
  ])("%s counts like /r, and fires a trigger once", async (line) => {
    const play = new Play();
    await save(play, "cheer", "Hurrah [[1d20]]");
    await trigger(play, { die: "critical" });
    await play.type(line);
    await play.next(20, 3);
    expect(await play.result()).toMatchObject({ total: 25, natural: 20 });
    expect((await play.popup("ownRolls")).cells.map(({ sides }) => sides)).toEqual([20, 6]);
    expect((await play.drain(20, 20)).map(({ sent }) => sent)).toEqual([expect.stringMatching(/^Hurrah/)]);
  });

  test("critical damage fires one, and other damage does not", async () => {
    const play = new Play();
    await save(play, "cheer", "Hurrah");
    await trigger(play, { kind: "damage", die: "critical" });
    const posts = [];
    for (const face of [20, 10]) {
      await play.roll(sword, face);
      await play.click(damage("1d8+3"));
      posts.push((await play.drain()).length);
    }
    expect(posts).toEqual([2, 1]);
  });

  test("one that fails says so on the sheet", async () => {
    const play = new Play();
    await save(play, "cheer", "!script go");
    await trigger(play);
    await play.click(roll(), true);
    await play.drain();
    expect(await prompts(play)).toMatchObject([{ text: expect.stringMatching(/^Trigger “T” failed/) }]);
  });

  test("a backup brings the statistics once, and lists the sites", async () => {
    const old = new Play();
    const fresh = new Play();
    await old.popup("turnOnHost", { pattern: "https://sheets.example/*" });
    await old.roll(roll(), 17);
    const file = await old.popup("exportFile", { format: "backup" });
    const changes = await fresh.popup("importFile", { file, apply: true });
    await fresh.popup("importFile", { file, apply: true });
    expect(changes).toContainEqual({
      summary: expect.stringMatching(/turn on again/),
      detail: "sheets.example",
    });
    expect(await fresh.popup("ownRolls")).toEqual(await old.popup("ownRolls"));
    expect((await fresh.popup("optionsView")).hosts).toEqual([
      { pattern: "https://sheets.example/*", role: "sheet" },
    ]);
  });
});

test("a file's character updates its own sheet, and never a namesake's", () => {
  const pell = (summary) => ({ name: "Pell", sheetId: "p: pell", file: { summary } });
  const rogue = { id: "p: pell", summary: "Gnome Rogue 3" };
  expect(placed(pell("Gnome Rogue 3 / Wizard 1"), [rogue]).namesake).toBeUndefined();
  expect(placed(pell("Elf Wizard 5"), [rogue]).namesake).toBe(rogue);
  const wizard = { id: besideNamesake(pell()).sheetId, summary: "Elf Wizard 5" };
  expect(placed(pell("Elf Wizard 6"), [rogue, wizard])).toEqual({
    sheet: { ...pell("Elf Wizard 6"), sheetId: wizard.id },
  });
});

describe("after long use", () => {
  test("300 monsters push out nothing of a character's", async () => {
    const play = new Play();
    play.site = "file";
    await play.ask("sheet", "noteHealth", {
      character: "Pell",
      sheetId: "p",
      health: { current: 7, max: 34 },
    });
    play.site = "dmv";
    await play.popup("setEdition", { character: "Mira", site: "dmv", edition: "2024" });
    await play.ask("sheet", "noteProfile", { character: "Dorn", profile: { classes: "Rogue 5" } });
    for (let count = 0; count < 300; count++)
      await play.click(roll("1d20", { character: `Rat ${count}`, monster: true }));
    const { creatures, sheets } = play.local;
    expect(creatures).toHaveLength(200);
    expect(creatures.filter(({ monster }) => !monster)).toMatchObject([
      { name: "Pell", health: { current: 7 } },
      { name: "Mira", edition: "2024" },
      { name: "Dorn" },
    ]);
    expect(sheets).toMatchObject([{ name: "Dorn" }]);
  });

  test("the campaign that was played longest ago makes room", async () => {
    const play = new Play();
    const open = (game) =>
      play.ask(
        "tabletop",
        "poll",
        { ...idle, page: `page0${game}`, game: { id: `${game}`, name: `${game}` } },
        1001,
      );
    const idle = { ready: false, features: [], speakers: [], ledger: { key: "k", pressed: null } };
    for (let game = 1001; game <= 1050; game++) await open(game);
    await play.popup("changeSettings", { campaign: "roll20:1001" });
    await play.roll(roll());
    await play.popup("changeSettings", { campaign: null });
    for (const game of [1051, 1052]) await open(game);
    const ids = play.local.campaigns.map(({ id }) => id);
    expect([ids.length, ids[0], ids[1]]).toEqual([50, "roll20:1001", "roll20:1004"]);
  });
});
