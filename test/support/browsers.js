import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, inject } from "vitest";
import { targets } from "../../manifest/manifest";
import { Session } from "../../practice/driver/session.js";
import { checkAgainstSchema } from "./discord-schema.js";

/** Defines the same tests for each of `browsers`. Each test starts from a fresh install. */
function inBrowsers(browsers, define, { only = targets, skip = false, settings } = {}) {
  const chosen = process.env.BROWSER_ONLY ? [process.env.BROWSER_ONLY] : browsers;
  for (const target of chosen.filter((name) => only.includes(name))) {
    describe.skipIf(skip || !inject("browsers").includes(target))(target, () => {
      const session = new Session(target, { protocolTimeout: 60_000, ...settings });
      beforeAll(() => session.start());
      afterAll(() => session.stop());
      let isUsed = false;
      beforeEach(async () => {
        if (isUsed) await session.reset();
        isUsed = true;
      });
      afterEach(() => {
        expect(session.errors, "uncaught errors in pages").toEqual([]);
        session.server.discord.bodies.forEach(checkAgainstSchema);
      });
      define(session);
    });
  }
}

/** For what the browsers do differently: the main paths, the deck's frame, permissions and the clipboard. */
export const inEachBrowser = (define, options) => inBrowsers(targets, define, options);

/** In Chrome, unless `BROWSER_ONLY` names the other. */
export const inOneBrowser = (define, options) => inBrowsers(["chrome"], define, options);
