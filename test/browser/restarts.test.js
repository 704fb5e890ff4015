import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { posted } from "../../practice/driver/chat.js";
import { press, rollOn, shows } from "../../practice/driver/hands.js";
import { numberedClicker, numbersIn } from "../support/numbered.js";
import { drained, queueList, queueOf } from "../support/popup.js";
import { Session } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

describe.skipIf(!inject("browsers").includes("firefox"))("firefox", () => {
  test("an event page that has idled out wakes for the next roll", async () => {
    const session = await new Session("firefox", {
      firefoxPreferences: { "extensions.background.idle.timeout": 500 },
    }).start();
    onTestFinished(() => session.stop());
    await session.openTable();
    const roll = await numberedClicker(await session.openSheet());
    const lookout = await session.openPopup();
    const isAwake = async () =>
      (await lookout.evaluate(() => globalThis.browser.runtime.getContexts({ contextTypes: ["BACKGROUND"] })))
        .length > 0;
    for (let count = 1; count <= 3; count++) {
      await until(async () => !(await isAwake()), "the event page to idle out");
      await roll(1);
      await posted(session, count);
    }
    await drained(lookout);
    expect(numbersIn(session.game())).toEqual([0, 1, 2]);
  });
});

test.for(["chrome", "firefox"])(
  "%s restarted with rolls waiting posts the fresh one and holds the old",
  async (target, { skip }) => {
    skip(!inject("browsers").includes(target));
    const profile = await mkdtemp(join(tmpdir(), "dicewire-profile-"));
    const firefoxPreferences = { "extensions.webextensions.keepStorageOnUninstall": true };
    const session = await new Session(target, { profile, firefoxPreferences }).start();
    onTestFinished(() =>
      session.stop().then(() => rm(profile, { recursive: true, force: true, maxRetries: 5 })),
    );
    const sheet = await session.openSheet();
    await rollOn(sheet, "Arcana");
    await rollOn(sheet, "Stealth");
    let popup = await session.openPopup();
    await until(async () => (await queueOf(popup)).length === 2);
    // Stands in for three minutes between the two clicks.
    await popup.evaluate(async () => {
      const { local } = globalThis.chrome.storage;
      const { "queue:0": command } = await local.get("queue:0");
      await local.set({ "queue:0": { ...command, queuedAt: command.queuedAt - 180_000 } });
    });
    await session.browser.close();
    await session.launch();
    await session.openTable();
    popup = await session.openPopup();
    await shows(popup, /^Arcana check Held(?!.*Stealth)/, queueList);
    expect(await posted(session, 1)).toMatchObject([{ name: "Stealth check" }]);
    await press(popup, "Send");
    expect((await posted(session, 2))[1].name).toBe("Arcana check");
  },
);
