// The samples were written by the releases that had their formats, and must open in every later release.
import { expect, test } from "vitest";
import backup from "../samples/backup-version-2.json";
import stored from "../samples/storage-format-2.json";
import currentBackup from "../samples/backup-version-3.json";
import current from "../samples/storage-format-3.json";
import backup4 from "../samples/backup-version-4.json";
import inFormat4 from "../samples/storage-format-4.json";
import { Play } from "../support/play.js";
import fight from "../samples/storage-format-2-fight.json";
import { roll } from "../support/fake-browser.js";

const names = (list) => list.map(({ name }) => name);

function asInFormat4({ inStep, health, effects, ...creature }) {
  const held = effects.find(({ cast }) => cast);
  return {
    ...creature,
    ...(inStep && { isSynced: true }),
    ...(health && { health: { current: health.current } }),
    ...(held && { concentration: { spell: held.name } }),
    effects: effects.map(({ name, on }) => ({ name, on })),
  };
}

function expectFileSheets(sheets, before) {
  expect(sheets.filter(({ file }) => file)).toMatchObject(
    before.map(({ id, program, summary, notes, health, ...facts }) => ({
      ...facts,
      sheetId: id,
      file: { program, summary, notes, health },
    })),
  );
}

test("every part of storage format 2 opens, and nothing is set aside", async () => {
  const play = new Play(stored);
  play.now = stored["queue:0"].clickedAt;
  const view = await play.popup();
  expect(view).toMatchObject({ damaged: [], settings: stored.settings, hosts: stored.hosts });
  expect(view.campaigns.map(({ id }) => id).sort()).toEqual(stored.campaigns.map(({ id }) => id).sort());
  expect(view.queue.map(({ label }) => label)).toEqual(["Dagger attack", "Stealth check", "Whisper to Cole"]);
  expect(view.history.map(({ label }) => label)).toEqual(["Initiative"]);
  const { effects, macros, triggers } = stored;
  const options = await play.popup("optionsView");
  expect(options).toMatchObject({ effects, macros, triggers, setAside: [] });
  expect(names(options.sheets)).toEqual(["Zoë Brandt"]);
  expect((await play.drain()).map(({ type }) => type)).toEqual(["general", "whisper", "whisper"]);
  expect(play.local).toMatchObject({ connections: stored.connections });
  expectFileSheets(play.local.sheets, stored.sheets);
});

test("a backup of version 2 imports whole", async () => {
  const play = new Play();
  await play.popup("importFile", { file: backup, apply: true });
  const { settings, effects, macros, triggers, sheets, characters } = backup;
  expect(play.local).toMatchObject({ settings, effects, macros, triggers });
  expectFileSheets(play.local.sheets, sheets);
  expect(names(play.local.creatures).sort()).toEqual(names(characters).sort());
  expect(play.local.creatures.find(({ name }) => name === "Mira Thornwood").effects).toMatchObject([
    { name: "Bless", on: true },
  ]);
});

test("a fight that was stored in format 2 goes on where it was", async () => {
  const play = new Play(fight);
  play.now = fight["queue:0"].clickedAt;
  const viewOf = async (character, sheetId) =>
    (await play.ask("sheet", "sheetView", { page: "sheet001", host: "", ids: [], character, sheetId }, 1))
      .character;
  expect((await play.popup()).damaged).toEqual([]);
  expect(await viewOf("Mira Thornwood", "1")).toMatchObject({
    classes: "Wizard 5",
    token: { on: true },
    effects: [{ name: "Poisoned" }, { name: "Bless", left: 10 }, { name: "Guidance" }],
    prompts: [{ text: expect.stringMatching(/DC 11/), choices: ["Roll the save", "End Bless"] }],
  });
  expect(await viewOf("Ada Quill", "8")).toMatchObject({
    hit: { awaitsCritical: true },
    prompts: [{ choices: ["Turn on Hex"] }],
  });
  expect(play.local.creatures.find(({ name }) => name === "Nessa Pike")).toMatchObject({
    campaign: "roll20:1001",
    edition: "2014",
  });

  const posted = await play.drain();
  expect(posted.map(({ type, dice }) => `${type} ${dice.join().replace(/\[.*?\]/g, "")}`)).toEqual([
    "general 2d8+4+6d6",
    "whisper 1d20+2",
    "general 2d20kl1+3,1d20ro<1+3",
    "general 1d20+9",
  ]);
  expect(posted[3].rows["On a hit"] + posted[3].rows.Also).toMatch(/Damage.*Critical/);
  const nessa = {
    character: "Nessa Pike",
    sheetId: "7",
    kind: "damage",
    name: "Sneak Attack",
    feature: "Sneak Attack",
  };
  await expect(play.click(roll("3d6", nessa))).rejects.toThrow(/already has Sneak Attack/);
  // A companion was known by its name alone, and passes to its owner.
  expect(
    await play.dice(
      roll("1d20", { character: "Wolf", owner: { character: "Ada Quill", sheetId: "8" }, kind: "save" }),
    ),
  ).toBe("1d20-1d4cs0cf0");
});

test("discarding a roll from format 2 gives back what it spent", async () => {
  const play = new Play(fight);
  await play.popup("discard", { ids: [fight["queue:0"].id] });
  expect(play.local.creatures.find(({ name }) => name === "Nessa Pike").effects).toEqual([
    { name: "Sneak Attack", on: true },
  ]);
});

test("storage format 3 and a backup of version 3 open whole", async () => {
  const play = new Play(current);
  play.now = current["queue:0"].clickedAt;
  expect((await play.popup()).damaged).toEqual([]);
  const { creatures, boards, fights = [], ...unchanged } = current;
  expect(play.local).toMatchObject({ ...unchanged, format: 4, creatures: creatures.map(asInFormat4) });
  expect([names(play.fights), play.local.boards[0].tracker]).toEqual([names(fights), boards[0].fight]);
  expect((await play.drain()).map(({ type }) => type).join()).toBe("general,whisper,general,general,whisper");
  const other = new Play();
  await other.popup("importFile", { file: currentBackup, apply: true });
  expect(await other.popup("exportFile", { format: "backup" })).toMatchObject({
    ...currentBackup,
    version: 4,
    characters: currentBackup.characters.map(asInFormat4),
  });
});

test("storage format 4 and a backup of version 4 open whole", async () => {
  const play = new Play(structuredClone(inFormat4));
  play.now = inFormat4["queue:0"].clickedAt;
  const { damaged, queue } = await play.popup();
  expect([damaged, queue.map(({ label }) => label)]).toEqual([
    [],
    ["Longbow ×2", "The GM asks for a Dexterity save."],
  ]);
  expect(play.local).toMatchObject(inFormat4);
  const other = new Play();
  await other.popup("importFile", { file: backup4, apply: true });
  expect(await other.popup("exportFile", { format: "backup" })).toMatchObject(backup4);
});
