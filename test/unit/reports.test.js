// @vitest-environment happy-dom
// Users' reports, each of which fails until its fault is mended. `npm run replay` names one in REPORT.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readReport, replay } from "../support/replay.js";

const folder = join(import.meta.dirname, "../reports");
const files = process.env.REPORT
  ? [process.env.REPORT]
  : readdirSync(folder).map((name) => join(folder, name));

test.each(files)("the readers understand %s", (file) => {
  const bytes = readFileSync(file);
  const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8");
  expect(replay(readReport(text)), "what still fails").toEqual([]);
});
