import { describe, expect, test } from "vitest";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const save = (sheetId, character = "Mira", more = {}) =>
  roll("1d20", { kind: "save", character, sheetId, ...more });
const blessed = "1d20+1d4cs0cf0";

const bless = (play, sheetId, character = "Mira") =>
  play.ask("sheet", "setEffect", { character, sheetId, name: "Bless", on: true }, 1);
const see = (play, sheetId, character = "Mira", more = {}) =>
  play.ask("sheet", "sheetView", { page: "sheet001", host: "", ids: [], character, sheetId, ...more }, 1);

test("namesakes keep their own effects, on one site and across sites", async () => {
  const play = new Play();
  await bless(play, "1");
  expect([await play.dice(save("1")), await play.dice(save("2"))]).toEqual([blessed, "1d20"]);
  play.site = "dndbeyond";
  expect([await play.dice(save("1")), await play.dice(save(undefined))]).toEqual(["1d20", "1d20"]);
});

test("namesakes keep their own ties, and the popup tells them apart", async () => {
  const play = new Play();
  for (const game of ["1001", "1002"]) await play.poll(game);
  for (const sheetId of ["1", "2"])
    await play.popup("tieCharacter", {
      character: "Mira",
      site: "dmv",
      sheetId,
      campaign: `roll20:100${sheetId}`,
    });
  await play.popup("tieCharacter", {
    character: "Mira",
    site: "dndbeyond",
    sheetId: "1",
    campaign: "roll20:1001",
  });
  for (const sheetId of ["2", "1"]) await play.click(save(sheetId));
  const { queue, characters } = await play.popup();
  expect(queue.map(({ campaignName }) => campaignName)).toEqual(["Game 1002", "Game 1001"]);
  expect(characters.map(({ shownAs }) => shownAs)).toEqual([
    "Mira (1st sheet)",
    "Mira (2nd sheet)",
    "Mira (D&D Beyond)",
  ]);
});

test("a rename or a new level keeps the effects, and the new name is shown", async () => {
  const play = new Play();
  await bless(play, "1", "Human Barbarian 1");
  expect(await play.dice(save("1", "Human Barbarian 2"))).toBe(blessed);
  await see(play, "1", "Brog");
  expect((await play.popup()).characters).toMatchObject([{ shownAs: "Brog" }]);
  expect(await play.dice(save("2", "Human Barbarian 2"))).toBe("1d20");
});

test("a tab left open since before a rename does not rename the character back", async () => {
  const play = new Play();
  await bless(play, "1");
  const view = (tab, character) =>
    play.ask(
      "sheet",
      "sheetView",
      { page: `sheet00${tab}`, host: "", ids: [], character, sheetId: "1" },
      tab,
    );
  await view(1, "Mira");
  await view(2, "Brog");
  play.restartWorker();
  await view(1, "Mira");
  await play.roll(save("1", "Mira"));
  expect((await play.popup()).characters).toMatchObject([{ shownAs: "Brog" }]);
});

test("a critical hit and a spent effect belong to the one namesake", async () => {
  const play = new Play();
  const damage = (sheetId) => roll("1d8", { kind: "damage", name: "Sword", source: "melee", sheetId });
  await play.click(roll("1d20", { kind: "attack", name: "Sword", sheetId: "1" }));
  for (const sheetId of ["2", "1"]) await play.click(damage(sheetId));
  expect((await play.drain(20)).map(({ dice }) => dice[0])).toEqual(["1d20", "1d8", "2d8"]);

  await play.ask("sheet", "setEffect", { character: "Mira", sheetId: "2", name: "Guidance", on: true }, 1);
  await play.popup("discard", { ids: [await play.click(roll("1d20", { sheetId: "2" }))] });
  expect([
    await play.dice(roll("1d20", { sheetId: "1" })),
    await play.dice(roll("1d20", { sheetId: "2" })),
  ]).toEqual(["1d20", blessed]);
});

describe("where a page gives no id", () => {
  test("the name stands in, both ways", async () => {
    const play = new Play();
    await bless(play, "1");
    await bless(play, undefined, "Dorn");
    expect([await play.dice(save(undefined)), await play.dice(save("2", "Dorn"))]).toEqual([
      blessed,
      blessed,
    ]);
    expect(await play.dice(save("3", "Dorn"))).toBe("1d20");
  });

  test("namesakes who would roll differently are refused", async () => {
    const play = new Play();
    for (const sheetId of ["1", "2"]) await play.roll(save(sheetId));
    expect(await play.dice(save(undefined))).toBe("1d20");
    await bless(play, "2");
    await expect(play.click(save(undefined))).rejects.toThrow(/several characters named “Mira”/);
  });
});

test("a sheet that hides its name is known by its id", async () => {
  const play = new Play();
  await play.popup("tieCharacter", { character: "Mira", site: "dmv", sheetId: "1", campaign: "roll20:1001" });
  expect((await play.roll(save("1", "", { unnamed: true }))).rows.Character).toBe("Mira");
  await expect(play.click(save("2", "", { unnamed: true }))).rejects.toThrow(
    /does not show the character's name/,
  );
});

test("a page cannot speak for another site's character", async () => {
  const play = new Play();
  await bless(play, "1");
  play.site = "homemade.example";
  expect(await play.dice(save("1", "Mira", { site: "dmv" }))).toBe("1d20");
  await play.ask(
    "sheet",
    "setEffect",
    { character: "Mira", site: "dmv", sheetId: "1", name: "Bless", on: false },
    1,
  );
  play.site = "dmv";
  expect(await play.dice(save("1"))).toBe(blessed);
});

test("a character of format 1 passes to the first sheet seen with its name, and to no other", async () => {
  const play = new Play({
    format: 1,
    characters: [{ name: "Mira", campaign: null, effects: [{ name: "Bless", on: true }] }],
  });
  await see(play, undefined, "Mira", { monster: true });
  await see(play, "9", "Dorn");
  play.site = "dndbeyond";
  await see(play, "7");
  expect([await play.dice(save("8")), await play.dice(save("7"))]).toEqual(["1d20", blessed]);
  play.site = "dmv";
  expect(await play.dice(save("7"))).toBe("1d20");
});

test("a backup keeps namesakes apart", async () => {
  const from = new Play();
  const to = new Play();
  await from.roll(save("1"));
  await bless(from, "2");
  await to.popup("importFile", { file: await from.popup("exportFile", { format: "backup" }), apply: true });
  expect([await to.dice(save("1")), await to.dice(save("2"))]).toEqual(["1d20", blessed]);
});
