// A real profile, filled by the build of the first release and then updated in place.
import { exec, execFile, spawnSync } from "node:child_process";
import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { change, click, press, rollOn, shows } from "../../practice/driver/hands.js";
import { Session, controlText, notice, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { inRoot, root } from "../../scripts/lib/paths";
import { formatVersion } from "../../src/library/documents";
import pack from "../samples/pack-version-1.json";
import { askRelay, queueList, queueOf, storageOf } from "../support/popup.js";
import { turnOn } from "../../practice/driver/setup.js";

const firstRelease = "1e6d9c6";
const run = promisify(execFile);
/** A source archive or a shallow clone lacks it. */
const hasHistory = spawnSync("git", ["cat-file", "-e", firstRelease], { cwd: root }).status === 0;

describe.skipIf(!hasHistory)("an update from the first release", () => {
  let folder;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), "dicewire-upgrade-"));
    await run("git", ["archive", "--output", join(folder, "source.tar"), firstRelease], { cwd: root });
    await run("tar", ["-xf", "source.tar"], { cwd: folder });
    await promisify(exec)("npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund", {
      cwd: folder,
    });
    await run(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd: folder });
  }, 300_000);

  afterAll(() => rm(folder, { recursive: true }));

  test.for(["chrome", "firefox"])(
    "%s keeps everything, with tabs open and a roll in flight",
    async (target, { skip }) => {
      skip(!inject("browsers").includes(target));
      const extension = join(folder, "dist", target);
      const session = await new Session(target, { extension }).start();
      onTestFinished(() => session.stop());
      const other = await session.openTable(1002);
      let popup = await turnOn(session, "homemade.example", () => session.openPopup());
      await shows(popup, /Ashes of Varn open/);
      await other.close();
      const table = await session.openTable();
      await shows(popup, /The Sunken Keep open/);
      for (const [type, body] of [
        ["importFile", { file: pack, apply: true }],
        ["changeSettings", { campaign: "1001" }],
        ["setEffect", { character: "Mira Thornwood", name: "Bless", on: true }],
        ["tieCharacter", { name: `Dorn "Anvil" O'Keefe`, campaign: "1002" }],
      ])
        expect(await askRelay(popup, type, body)).toMatchObject({ ok: true });
      const homemade = await session.openSheet("https://homemade.example/");
      await rollOn(await session.openSheet(`${vault}/characters/2`), "Athletics");
      const sheet = await session.openSheet();
      await rollOn(sheet, "Arcana");
      await notice(sheet, /Arcana check Delivered/);
      await change(table, () => window.practice.holdEchoes());
      await rollOn(sheet, "Stealth");
      await posted(session, 2);
      expect((await storageOf(popup)).format).toBe(1);
      await popup.close();

      for (const page of [sheet, homemade]) await page.$eval("dicewire-control", (host) => (host.id = "old"));
      await cp(inRoot("dist", target), extension, { recursive: true });
      const { extensionId } = session;
      await session.install();
      expect(session.extensionId).toBe(extensionId);
      for (const page of [sheet, homemade])
        await until(
          async () => !(await page.$("#old")) && /The Sunken Keep/.test(await controlText(page)),
          "the new control",
        );
      popup = await session.openPopup();
      await until(async () => (await queueOf(popup)).some(({ state }) => state === "unconfirmed"));
      await change(table, () => window.practice.releaseEchoes());
      await shows(popup, /Stealth check \d+ Delivered.*Arcana check \d+ Delivered/);
      await shows(popup, /^Athletics check Waiting.*Ashes of Varn is not open/, queueList);

      await rollOn(sheet, "Dagger", { name: "1d20" });
      await notice(sheet, /Dagger attack Delivered/);
      await click(homemade, "[name=roll_Bluff]");
      expect(namesAndDice(await posted(session, 4))).toEqual([
        expect.stringMatching(/^Arcana check/),
        "Stealth check: 1d20+2",
        "Dagger attack: 1d20+5+1d4cs0cf0[Bless]",
        expect.stringMatching(/^Bluff/),
      ]);
      await session.openTable(1002);
      expect(await posted(session, 1, 1002)).toMatchObject([{ name: "Athletics check" }]);
      const stored = await storageOf(popup);
      expect(stored).toMatchObject({
        format: formatVersion,
        macros: pack.macros,
        triggers: pack.triggers,
        effects: pack.effects,
      });
      expect(stored.creatures).toContainEqual(
        expect.objectContaining({ name: "Mira Thornwood", site: "dmv", sheetId: "1" }),
      );
      expect(stored.damaged).toBeUndefined();
      await press(await session.openOptions("sites"), "Turn off for homemade.example");
      await until(async () => !(await homemade.$("dicewire-control")));
    },
  );
});
