import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { cruise } from "dependency-cruiser";
import { expect, onTestFinished, test } from "vitest";
import config from "../../.dependency-cruiser.js";

/** The rules that a project breaks in which each file imports a type from the next. */
async function brokenBy(...files) {
  const baseDir = mkdtempSync(join(tmpdir(), "dicewire-imports-"));
  onTestFinished(() => rmSync(baseDir, { recursive: true }));
  for (const file of new Set(files)) {
    const next = files[files.indexOf(file) + 1];
    const path = next && posix.relative(posix.dirname(file), next).replace(/\.ts$/, "");
    mkdirSync(dirname(join(baseDir, file)), { recursive: true });
    writeFileSync(join(baseDir, file), next ? `import type { A } from "./${path}";` : "");
  }
  const options = { ...config.options, baseDir, validate: true, ruleSet: { forbidden: config.forbidden } };
  const { output } = await cruise(["."], options, config.options.enhancedResolveOptions);
  return output.summary.violations.map(({ rule }) => rule.name);
}

test.each([
  ["src/rules/hits.ts", "src/dice/build.ts", []],
  ["src/tabletops/list.ts", "src/tabletops/roll20/index.ts", []],
  ["content-scripts/tabletops/roll20/new.ts", "src/tabletops/roll20/post.ts", []],
  ["background/pages/new.ts", "ui/toast.ts", []],
  ["src/dice/new.ts", "src/rules/hits.ts", ["src-dice-imports-no-room-above-it"]],
  ["src/loose.ts", "src/base/text.ts", ["src-files-belong-in-a-room"]],
  ["popup/new.ts", "background/relay/relay.ts", ["popup-imports-only-popup-src-ui"]],
  [
    "background/creatures/new.ts",
    "background/delivery/enqueue.ts",
    ["background-creatures-imports-no-room-above-it"],
  ],
  ["background/loose.ts", "background/context.ts", ["background-files-belong-in-a-room"]],
  ["background/delivery/new.ts", "src/tabletops/roll20/post.ts", ["only-the-lists-import-a-tabletop"]],
  [
    "content-scripts/tabletops/shared/new.ts",
    "content-scripts/tabletops/roll20/selectors.ts",
    ["only-the-lists-import-a-tabletop"],
  ],
  ["src/tabletops/foundry/new.ts", "src/tabletops/roll20/post.ts", ["no-tabletop-imports-another"]],
  [
    "content-scripts/sheets/dmv/new.ts",
    "content-scripts/tabletops/shared/ledger.ts",
    ["content-scripts-share-only-shared"],
  ],
])("%s importing %s", async (file, target, expected) =>
  expect(await brokenBy(file, target)).toEqual(expected),
);

test("imports that close a circle", async () =>
  expect(await brokenBy("src/dice/types.ts", "src/dice/parse.ts", "src/dice/types.ts")).toEqual([
    "no-circles",
  ]));
