// Runs before the other scripts, so it can use nothing but Node itself.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const at = (path) => new URL(`../${path}`, import.meta.url);
const stamp = at("node_modules/.dicewire-lock");
const wanted = createHash("sha256")
  .update(readFileSync(at("package-lock.json")))
  .digest("hex");

function isInstalled() {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return true;
  // Someone may have run `npm ci` or `npm install` themselves.
  return existsSync(at("node_modules")) && npm("ls --all --include=dev", "ignore");
}

function npm(command, stdio) {
  return spawnSync(`npm ${command}`, { cwd: at(""), stdio, shell: true }).status === 0;
}

if (Number.parseInt(process.versions.node) < 20) {
  console.error(`Dicewire needs Node 20 or later; this is ${process.version}.`);
  process.exit(1);
}
if (!isInstalled()) {
  console.log("Installing dependencies with `npm ci`.");
  // Tools that only the release checks use ask for a newer Node, and work on this one.
  if (!npm("ci --include=dev --loglevel=error --no-audit --no-fund --no-update-notifier", "inherit"))
    process.exit(1);
}
writeFileSync(stamp, wanted);
