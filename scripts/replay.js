// `npm run replay -- <file>`: runs a user's report against the readers, as a test.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

const [file] = process.argv.slice(2);
// npm runs its scripts in the project's folder, wherever it was called.
const report = file && resolve(process.env.INIT_CWD ?? ".", file);
if (!report || !existsSync(report)) {
  console.error(
    `${report ? `There is no file ${file}.\n` : ""}Usage: npm run replay -- <file with the text of "Copy report">`,
  );
  process.exit(2);
}

const { status } = spawnSync("npx vitest run test/unit/reports.test.js", {
  shell: true,
  stdio: "inherit",
  env: { ...process.env, REPORT: report },
});
if (status !== 0)
  console.log("To keep it as a test, save it in test/reports. It passes once the readers are mended.");
process.exit(status ?? 1);
