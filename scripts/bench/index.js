// `npm run bench -- [part]...`. docs/performance.md has the method and the current figures.
import { cpus } from "node:os";
import { buildExtension } from "../lib/build";
import { ensureBrowser } from "../lib/find-browser";
import { archiveCosts } from "./archives.js";
import { drainTime } from "./burst.js";
import { compare, quantile } from "./latency.js";
import { pageCosts } from "./pages.js";
import { parserTimes } from "./parsers.js";

const round = (value) => Number(value.toFixed(2));

const scenarios = {
  Chrome: ["chrome", { rolls: 150 }],
  "Chrome, full history": ["chrome", { rolls: 150, fullHistory: true }],
  "Chrome, hidden game tab": ["chrome", { rolls: 100, hidden: true }],
  "Chrome, cold worker, full history": ["chrome", { rolls: 30, cold: true, fullHistory: true }],
  Firefox: ["firefox", { rolls: 100 }],
};

const parts = {
  async latency() {
    const rows = {};
    for (const [name, [target, options]] of Object.entries(scenarios)) {
      if (!(await ensureBrowser(target))) continue;
      const { own, bare } = await compare(target, options);
      rows[name] = {
        rolls: own.length,
        "median ms": round(quantile(own, 0.5)),
        "95% ms": round(quantile(own, 0.95)),
        "baseline median ms": round(quantile(bare, 0.5)),
        ratio: round(quantile(own, 0.5) / quantile(bare, 0.5)),
      };
    }
    return rows;
  },
  async burst() {
    const rows = {};
    for (const count of [50, 500]) rows[`burst of ${count}`] = { "ms a roll": round(await drainTime(count)) };
    return rows;
  },
  pages: pageCosts,
  parsers: parserTimes,
  archives: archiveCosts,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (wanted.some((name) => !parts[name])) throw new Error(`The parts are: ${Object.keys(parts).join(", ")}.`);
await ensureBrowser("chrome");
await buildExtension();
console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}`);
for (const name of wanted) console.table(await parts[name]());
