import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { parseCLI } from "vitest/node";

const withoutBrowser = ["unit", "relay", "conformance"].flatMap((folder) =>
  readdirSync(new URL(`test/${folder}`, import.meta.url)).flatMap((file) =>
    file.endsWith(".test.js") ? `test/${folder}/${file}` : [],
  ),
);
const has = (pattern) => (file) => pattern.test(readFileSync(new URL(file, import.meta.url), "utf8"));
/** These have mocks of their own. */
const needsIsolation = has(/vi\.mock/);
const needsDom = has(/@vitest-environment/);
/** These try every class of a page, or hundreds of stories, and are too long for `npm test`. */
const sweeps = withoutBrowser.filter((file) => /conformance\/(renamed-|reports)|relay-model/.test(file));
const quick = withoutBrowser.filter((file) => !sweeps.includes(file));
const sharing = quick.filter((file) => !needsIsolation(file));
const setupFiles = "test/support/setup.js";
const mainPaths = "test/browser/main-paths.test.js";
const inBrowsers = { globalSetup: "test/support/prepare.js" };

const projects = {
  unit: { include: sharing.filter((file) => !needsDom(file)), setupFiles, isolate: false },
  // A window's address and listeners would outlive their file.
  dom: { include: sharing.filter(needsDom), setupFiles },
  isolated: { include: quick.filter(needsIsolation) },
  "main-paths": { include: [mainPaths], ...inBrowsers },
  sweeps: { include: sweeps },
  slow: { include: ["test/**/*.test.js"], exclude: [...withoutBrowser, mainPaths], ...inBrowsers },
};

export default defineConfig(({ mode }) => {
  // `npm test` leaves the slow tests out, unless it is asked for some by name.
  const { filter, options } = parseCLI(["vitest", ...process.argv.slice(2)]);
  const isQuick = mode === "quick" && filter.length === 0 && !options.testNamePattern;
  return {
    oxc: { jsx: { importSource: "preact" } },
    test: {
      projects: Object.entries(projects)
        .filter(([name]) => !isQuick || !["slow", "sweeps"].includes(name))
        .map(([name, test]) => ({ extends: true, test: { name, ...test } })),
      // Each file of browser tests drives a browser of its own, and waits for much of its time.
      maxWorkers: isQuick ? 2 : 3,
      testTimeout: 90_000,
      chaiConfig: { truncateThreshold: 400 },
      hookTimeout: 90_000,
    },
  };
});
