// The samples were written by the extension in Chrome, and must open in every later release.
import { expect, test } from "vitest";
import backup from "../samples/backup-version-2.json";
import stored from "../samples/storage-format-2.json";
import { Play } from "../support/play.js";

const names = (list) => list.map(({ name }) => name);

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
  expect(play.local).toMatchObject({ connections: stored.connections, sheets: stored.sheets });
});

test("a backup of version 2 imports whole", async () => {
  const play = new Play();
  await play.popup("importFile", { file: backup, apply: true });
  const { settings, effects, macros, triggers, sheets, characters } = backup;
  expect(play.local).toMatchObject({ settings, effects, macros, triggers, sheets });
  expect(names(play.local.characters).sort()).toEqual(names(characters).sort());
  expect(play.local.characters.find(({ name }) => name === "Mira Thornwood").effects).toMatchObject([
    { name: "Bless", on: true },
  ]);
});
