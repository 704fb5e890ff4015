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
import { rollOn } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";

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

test.for(["chrome", "firefox"])(
  "the %s zip, unpacked elsewhere, delivers a roll",
  async (target, { skip }) => {
    skip(!inject("browsers").includes(target));
    const session = await new Session(target, { extension: await unpack(zipOf(target), target) }).start();
    onTestFinished(() => session.stop());
    await session.closeWelcome();
    await session.openTable();
    await rollOn(await session.openSheet(), "Stealth");
    expect(await posted(session, 1)).toMatchObject([{ name: "Stealth check", dice: ["1d20+2"] }]);
  },
);
