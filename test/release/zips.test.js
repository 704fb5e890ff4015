import { unzipSync } from "fflate";
import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import project from "../../package.json";
import { inRoot, root } from "../../scripts/lib/paths";
import { sourceFiles } from "../../scripts/lib/source-files";
import { filesUnder, writeZip } from "../../scripts/lib/zip";
import { posted } from "../../practice/driver/chat.js";
import { gatherAmbush, openAmbush } from "../../practice/driver/ambush.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { press, rollOn, shows } from "../../practice/driver/hands.js";
import { notice, Session } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { ambush } from "../../practice/table/site.js";

let folder;
const zipOf = (target) => join(folder, "source/dist", `dicewire-${project.version}-${target}.zip`);

async function unpack(zip, name) {
  for (const [file, bytes] of Object.entries(unzipSync(await readFile(zip)))) {
    await mkdir(dirname(join(folder, name, file)), { recursive: true });
    await writeFile(join(folder, name, file), bytes);
  }
  return join(folder, name);
}

// Packages a copy made from the source archive, as a store's reviewer would.
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "dicewire-zips-"));
  await writeZip(join(folder, "source.zip"), root, await sourceFiles());
  const cwd = await unpack(join(folder, "source.zip"), "source");
  await symlink(inRoot("node_modules"), join(cwd, "node_modules"), "junction");
  await promisify(execFile)(process.execPath, ["--import", "tsx", "scripts/package.ts"], { cwd });
}, 180_000);

afterAll(() => rm(folder, { recursive: true }));

test.for(["chrome", "firefox"])("the source archive builds the same bytes for %s", async (target) => {
  const built = inRoot("dist", target);
  await writeZip(join(folder, "here.zip"), built, await filesUnder(built));
  expect((await readFile(zipOf(target))).equals(await readFile(join(folder, "here.zip")))).toBe(true);
});

test.for(["chrome", "firefox"])("the %s zip, unpacked elsewhere, plays a round", async (target, { skip }) => {
  skip(!inject("browsers").includes(target));
  const session = await new Session(target, { extension: await unpack(zipOf(target), target) }).start();
  onTestFinished(() => session.stop());
  await session.closeWelcome();
  await (await gatherAmbush(session)).close();
  const table = await openAmbush(session, "roll20");
  const deck = await DeckOn.table(table);
  const sheet = await session.openSheet();
  await deck.shows(/4 of 5 matched/);
  await deck.open();
  await deck.press("Roll initiative");
  await shows(table, /Goblin 4/, "#combat-tracker");

  await rollOn(sheet, "Dagger", { name: "1d20" });
  await rollOn(sheet, "Dagger", { name: "1d4" });
  await notice(sheet, /Dagger damage Delivered/);
  await press(table, "Select Goblin 1");
  await until(
    () => deck.frame.evaluate(() => document.querySelector("h1 option:checked").text === "Goblin 1"),
    "the deck at Goblin 1",
  );
  await deck.fill("Find a roll", "-5\neel\n");
  await deck.shows(/Eel Spear attack Delivered/);
  await deck.type("\n");
  expect(
    (await posted(session, 5, ambush)).map(({ name, type, dice }) => `${name} ${type} ${dice}`.trim()),
  ).toEqual([
    "Initiative whisper",
    "Dagger attack general 1d20+5",
    "Dagger damage general 1d4+2",
    "Eel Spear attack whisper 1d20+4",
    "Eel Spear damage whisper 1d6+2",
  ]);
  expect(await deck.frame.$eval("header input", ({ value }) => value)).toBe("8");
});
