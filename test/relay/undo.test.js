// Nothing that the user made is lost by one press, or by a message that comes twice.
import { expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import pack from "../samples/pack-version-1.json";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const undoLatest = async (play) => play.popup("undo", { id: (await play.popup()).undo.at(-1).id });
const named = (name) => roll("1d20", { name });

test("discarded rolls come back in their places, with what they had used", async () => {
  const play = new Play();
  await play.effect("Guidance");
  const ids = [await play.click(named("A")), await play.click(named("B")), await play.click(named("C"))];
  await play.popup("discard", { ids: ids.slice(0, 1) });
  await play.popup("discard", { ids });
  play.restartWorker();
  expect((await play.popup()).undo.map(({ text }) => text)).toEqual([
    "Discarded A check.",
    "Discarded 2 rolls.",
  ]);
  await undoLatest(play);
  await undoLatest(play);
  await play.click(named("D"));
  expect(
    (await play.drain()).map(({ name, rows }) => [name[0], rows.Roll.includes("Guidance") || !!rows.Effects]),
  ).toEqual([
    ["A", true],
    ["B", false],
    ["C", false],
    ["D", false],
  ]);
});

test("an undo that arrives twice brings a roll back once", async () => {
  const play = new Play();
  await play.popup("discard", { ids: [await play.click()] });
  const [{ id }] = (await play.popup()).undo;
  await play.popup("undo", { id });
  expect(await play.drain()).toHaveLength(1);
  expect(await play.tryOnce("extension", "undo", { id }, { repeat: true })).toMatchObject({ ok: true });
  expect(await play.drain()).toEqual([]);
});

test.each([
  ["deleteEffect", "effects"],
  ["deleteMacro", "macros"],
  ["deleteTrigger", "triggers"],
])("%s can be undone", async (request, list) => {
  const play = new Play();
  await play.popup("importFile", { file: pack, apply: true });
  if (list === "macros") await play.popup("deleteTrigger", { name: pack.triggers[0].name });
  const [entry] = pack[list];
  await play.popup(request, { name: entry.name });
  expect(play.local[list]).not.toContainEqual(entry);
  await undoLatest(play);
  expect(play.local[list]).toContainEqual(entry);
});

test("a cleared history comes back under what has been rolled since", async () => {
  const play = new Play();
  await play.roll(named("A"));
  await play.popup("clearHistory");
  await play.roll(named("B"));
  await undoLatest(play);
  expect((await play.popup()).history.map(({ label }) => label)).toEqual(["B check", "A check"]);
});

test("Send all sends every held roll in click order, and none that may be in the chat", async () => {
  const play = new Play();
  await play.click(named("Unsure"));
  await play.poll();
  for (const name of ["A", "B"]) await play.click(named(name));
  await play.pass(600_000);
  expect(await play.states()).toEqual(["unconfirmed", "held", "held"]);
  await play.popup("sendAll");
  const ledger = { key: "k2", pressed: null };
  const posted = [
    await play.deliver({}, { ledger }),
    await play.deliver({}, { ledger }),
    await play.deliver({}, { ledger }),
  ];
  expect(posted).toEqual([expect.stringContaining("A check"), expect.stringContaining("B check"), undefined]);
});

test("a status command that arrives twice gets the same answer", async () => {
  const play = new Play();
  await play.roll(roll());
  await play.type("/status Haste 10");
  const request = { id: randomId(), line: "/status off Haste", answers: [] };
  const first = await play.tryOnce("extension", "sendTyped", request);
  expect(first).toMatchObject({ ok: true, value: { news: expect.stringContaining("Haste") } });
  expect(await play.tryOnce("extension", "sendTyped", request, { repeat: true })).toEqual(first);
});

test("an old tab does not bring back a character's old name", async () => {
  const play = new Play();
  const show = (character, page, tab) =>
    play.ask("sheet", "sheetView", { page, host: "", ids: [], character, sheetId: "1" }, tab);
  await show("Mira", "oldpage01", 1);
  await play.roll(roll("1d20", { sheetId: "1" }));
  await show("Mirabel", "newpage01", 2);
  play.restartWorker();
  await show("Mira", "oldpage01", 1);
  expect(play.local.creatures.map(({ name }) => name)).toEqual(["Mirabel"]);
});
