import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, inject } from "vitest";
import { targets } from "../../manifest/manifest";
import { Session } from "../../practice/driver/session.js";
import { checkAgainstSchema } from "./discord-schema.js";

/** A short run tries in Chrome alone what hardly depends on the browser. */
export const isRepeat = (target) => !!process.env.SHORT_RUN && target !== "chrome";

/** Defines the same tests for each browser. Each test starts from a fresh install. */
export function inEachBrowser(
  define,
  { only = targets, skip = false, isAlikeInBoth = false, settings } = {},
) {
  for (const target of targets.filter(
    (name) => only.includes(name) && (process.env.BROWSER_ONLY ?? name) === name,
  )) {
    const isLeftOut = skip || (isAlikeInBoth && isRepeat(target));
    describe.skipIf(isLeftOut || !inject("browsers").includes(target))(target, () => {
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

/** For what is about rules and wording, which a short run tries once. */
export const alikeInEachBrowser = (define) => inEachBrowser(define, { isAlikeInBoth: true });
