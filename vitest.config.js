import { defineConfig } from "vitest/config";
import { parseCLI } from "vitest/node";

const withoutBrowser = ["test/unit/**/*.test.js", "test/conformance/*.test.js"];
const mainPaths = "test/browser/main-paths.test.js";
const inBrowsers = { globalSetup: "test/support/prepare.js" };

const projects = {
  unit: { include: withoutBrowser },
  "main-paths": { include: [mainPaths], ...inBrowsers },
  slow: { include: ["test/**/*.test.js"], exclude: [...withoutBrowser, mainPaths], ...inBrowsers },
};

export default defineConfig(({ mode }) => {
  // `npm test` leaves the slow tests out, unless it is asked for some by name.
  const { filter, options } = parseCLI(["vitest", ...process.argv.slice(2)]);
  const isQuick = mode === "quick" && filter.length === 0 && !options.testNamePattern;
  return {
    test: {
      projects: Object.entries(projects)
        .filter(([name]) => !isQuick || name !== "slow")
        .map(([name, test]) => ({ extends: true, test: { name, ...test } })),
      // Each file of browser tests drives a browser of its own.
      maxWorkers: 2,
      testTimeout: 90_000,
      hookTimeout: 90_000,
    },
  };
});
