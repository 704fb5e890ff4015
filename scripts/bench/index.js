// `npm run bench -- [part]...`. docs/reference/performance.md has the method and the current figures.
import { cpus } from "node:os";
import { buildIfChanged } from "../lib/build";
import { ensureBrowser } from "../lib/find-browser";
import { archiveCosts } from "./archives.js";
import { drainTime } from "./burst.js";
import { compare, quantile } from "./latency.js";
import { pageCosts } from "./pages.js";
import { parserTimes } from "./parsers.js";
import { statBlockCosts } from "./stat-blocks.js";
import { tabletopDelays } from "./tabletops.js";

const round = (value) => Number(value.toFixed(2));

const warm = {
  Chrome: ["chrome", { rolls: 150 }],
  "Chrome, full history": ["chrome", { rolls: 150, fullHistory: true }],
  "Chrome, hidden game tab": ["chrome", { rolls: 100, hidden: true }],
  Firefox: ["firefox", { rolls: 100 }],
};

const cold = {
  "Stopped worker, sudden click": ["chrome", { rolls: 40, cold: true, fullHistory: true }],
  "Stopped worker, pointer comes first": [
    "chrome",
    { rolls: 20, cold: true, approach: true, fullHistory: true },
  ],
};

async function delays(scenarios) {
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
}

const parts = {
  latency: () => delays({ ...warm, ...cold }),
  tabletops: tabletopDelays,
  async burst() {
    const rows = {};
    for (const count of [50, 500]) rows[`burst of ${count}`] = { "ms a roll": round(await drainTime(count)) };
    return rows;
  },
  pages: pageCosts,
  "stat-blocks": statBlockCosts,
  parsers: parserTimes,
  archives: archiveCosts,
};

const halves = { warm: () => delays(warm), cold: () => delays(cold) };
const known = { ...parts, ...halves };

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (wanted.some((name) => !known[name])) throw new Error(`The parts are: ${Object.keys(known).join(", ")}.`);
await ensureBrowser("chrome");
await buildIfChanged();
console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}`);
for (const name of wanted) console.table(await known[name]());
