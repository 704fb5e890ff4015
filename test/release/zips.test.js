import { unzipSync } from "fflate";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { inRoot } from "../../scripts/lib/paths";
import { filesUnder, writeZip } from "../../scripts/lib/zip";
import { posted } from "../support/chat.js";
import { rollOn } from "../support/hands.js";
import { Session } from "../support/session.js";

test.for(["chrome", "firefox"])(
  "the %s zip, unpacked elsewhere, delivers a roll",
  async (target, { skip }) => {
    skip(!inject("browsers").includes(target));
    const folder = await mkdtemp(join(tmpdir(), "dicewire-zip-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const [zip, built, extension] = [join(folder, "a.zip"), inRoot("dist", target), join(folder, "unpacked")];
    await writeZip(zip, built, await filesUnder(built));
    for (const [name, bytes] of Object.entries(unzipSync(await readFile(zip)))) {
      await mkdir(dirname(join(extension, name)), { recursive: true });
      await writeFile(join(extension, name), bytes);
    }
    const session = await new Session(target, { extension }).start();
    try {
      await session.openTable();
      await rollOn(await session.openSheet(), "Stealth");
      expect(await posted(session, 1)).toMatchObject([{ name: "Stealth check", dice: ["1d20+2"] }]);
    } finally {
      await session.stop();
    }
  },
);
