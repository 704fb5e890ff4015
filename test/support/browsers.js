import { afterAll, afterEach, beforeAll, describe, expect, inject } from "vitest";
import { targets } from "../../manifest/manifest";
import { Session } from "../../practice/driver/session.js";

/** Defines the same tests for each browser. Each test starts from a fresh install. */
export function inEachBrowser(define, { only = targets, skip = false, settings } = {}) {
  for (const target of targets.filter(
    (name) => only.includes(name) && (process.env.BROWSER_ONLY ?? name) === name,
  )) {
    describe.skipIf(skip || !inject("browsers").includes(target))(target, () => {
      const session = new Session(target, settings);
      beforeAll(() => session.start());
      afterAll(() => session.stop());
      afterEach(async () => {
        const errors = [...session.errors];
        await session.reset();
        expect(errors, "uncaught errors in pages").toEqual([]);
      });
      define(session);
    });
  }
}
