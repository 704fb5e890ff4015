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
import { readCleric, sampleDeck } from "../../practice/driver/first-minute.js";
import { fill, find, press, rollOn, shows, textOf } from "../../practice/driver/hands.js";
import { notice, Session, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { ambush } from "../../practice/table/site.js";

const repository = "https://git.example/group/dicewire";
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
  await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", "scripts/package.ts", "--repository", repository],
    { cwd },
  );
}, 180_000);

afterAll(() => rm(folder, { recursive: true }));

test.for(["chrome", "firefox"])("the source archive builds the same bytes for %s", async (target) => {
  const built = inRoot("dist", target);
  await writeZip(join(folder, "here.zip"), built, await filesUnder(built));
  expect((await readFile(zipOf(target))).equals(await readFile(join(folder, "here.zip")))).toBe(true);
});

test("only the Firefox build for a release page has an address for its updates, and a version of its own", async () => {
  const read = async (file) => JSON.parse(await readFile(join(folder, "source/dist", file), "utf8"));
  const [listed, unlisted, { addons }] = await Promise.all(
    ["firefox/manifest.json", "firefox-unlisted/manifest.json", "updates.json"].map(read),
  );
  const { gecko } = unlisted.browser_specific_settings;
  expect(listed.browser_specific_settings.gecko.update_url).toBeUndefined();
  expect(gecko.update_url).toBe(`${repository}/releases/latest/download/updates.json`);
  expect(unlisted.version).toBe(`${listed.version}.1`);
  expect(addons[gecko.id].updates).toMatchObject([
    {
      version: unlisted.version,
      update_link: `${repository}/releases/download/v${listed.version}/dicewire-${listed.version}-firefox.xpi`,
    },
  ]);
});

/** From the welcome page through a PDF to a fight and a rest, with no game. */
async function firstMinute(session) {
  const site = await session.open(`${vault}/characters/1`);
  await shows(site, /Dicewire is not on yet/);
  expect(await site.$("dicewire-control")).toBeNull();
  const welcome = await session.welcomePage();
  const sample = await sampleDeck(welcome);
  await sample.press("Longsword");
  await sample.shows(/Longsword attack Rolled here/);
  await press(welcome, "Agree and turn on");
  await find(site, "dicewire-control");
  await site.close();

  await press(welcome, "add a character");
  await readCleric(welcome);
  await shows(welcome, /Wisdom \+5 .*Medicine \+5 .*Warhammer \+4, 1d8\+2 bludgeoning/, ".summary");
  await press(welcome, "Keep Odile Marsh");
  const deck = await session.pageTitled("Odile Marsh", welcome);
  await fill(deck, "Find a roll", "guiding\n");
  await press(deck, "Roll it here");
  await shows(deck, /Guiding Bolt Rolled here.*1d20\+5/);
  await press(deck, "Use Just me");

  await press(deck, "Menu");
  await press(deck, "New fight");
  await press(deck, "Paste");
  await (
    await find(deck, "textarea")
  ).evaluate((box, text) => {
    box.value = text;
    box.dispatchEvent(new Event("input"));
  }, rat);
  await press(deck, "Add to fight");
  await press(deck, "Roll initiative");
  await press(deck, "First turn");
  await shows(deck, /Its turn/);
  await fill(deck, "Find a roll", "bite\n");
  await shows(deck, /Bite attack Rolled here.*1d20\+4/);

  for (const name of ["Fight", "End the fight", "End the fight?"]) await press(deck, name);
  await shows(deck, /Roll initiative/);
  await deck.select("h1 select", await deck.$eval("h1 option", ({ value }) => value));
  await fill(deck, "Hit points", "-6\n");
  await fill(deck, "Find a roll", "long rest\n");
  await shows(deck, /6 hit points back, Slots of 1st level \+1/);
  await press(deck, "Log");
  expect(await textOf(deck, ".log")).not.toContain("Longsword");
  for (const page of [deck, welcome]) await page.close();

  const popup = await session.openPopup();
  await press(popup, "Automatic");
  await find(popup, "input:checked", { name: "Automatic" });
  await popup.close();
}

const rat = `Dire Rat
Small beast, unaligned
Armor Class 12
Hit Points 7 (2d6)
STR DEX CON INT WIS CHA
7 (-2) 15 (+2) 11 (+0) 2 (-4) 10 (+0) 4 (-3)
Actions
Bite. Melee Weapon Attack: +4 to hit, reach 5 ft., one target. Hit: 4 (1d4 + 2) piercing damage.`;

test.for(["chrome", "firefox"])(
  "the %s zip, unpacked elsewhere, serves a new user and plays a round",
  async (target, { skip }) => {
    skip(!inject("browsers").includes(target));
    const session = await new Session(target, { extension: await unpack(zipOf(target), target) }).start();
    onTestFinished(() => session.stop());
    await firstMinute(session);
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
  },
);
