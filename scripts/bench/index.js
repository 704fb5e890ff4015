// `npm run bench -- [part]...`. docs/reference/performance.md has the method and the current figures.
import { fightTimes } from "./fight.js";
import { cpus } from "node:os";
import { buildIfChanged } from "../lib/build";
import { ensureBrowser } from "../lib/find-browser";
import { archiveCosts } from "./archives.js";
import { drainTime } from "./burst.js";
import { deckTimes, storeSheets } from "./deck.js";
import { compare, quantile } from "./latency.js";
import { pageCosts } from "./pages.js";
import { parserTimes } from "./parsers.js";
import { pdfCosts } from "./pdf.js";
import { readerTimes } from "./reader.js";
import { statBlockCosts } from "./stat-blocks.js";
import { tableTimes } from "./table.js";
import { tabletopDelays } from "./tabletops.js";
import { woundCosts } from "./wound.js";

const round = (value) => Number(value.toFixed(2));

const tenSheets = (session) => storeSheets(session, 10);

const warm = {
  Chrome: ["chrome", { launches: 3, rolls: 50 }],
  "Chrome, full history": ["chrome", { launches: 3, rolls: 50, fullHistory: true }],
  "Chrome, ten large sheets stored": ["chrome", { launches: 2, rolls: 50, prepare: tenSheets }],
  "Chrome, hidden game tab": ["chrome", { launches: 3, rolls: 50, hidden: true }],
  ...(process.env.SAVED_PAGES && {
    "Chrome, D&D Beyond's saved sheet": ["chrome", { launches: 2, rolls: 50, isSaved: true }],
  }),
  Firefox: ["firefox", { launches: 6, rolls: 50 }],
};

const cold = {
  "Stopped worker, sudden click": ["chrome", { rolls: 40, cold: true, fullHistory: true }],
  "Stopped worker, ten large sheets stored": [
    "chrome",
    { rolls: 20, cold: true, fullHistory: true, prepare: tenSheets },
  ],
  "Stopped worker, pointer comes first": [
    "chrome",
    { rolls: 20, cold: true, approach: true, fullHistory: true },
  ],
};

async function delays(scenarios) {
  const rows = {};
  for (const [name, [target, { launches = 1, ...options }]] of Object.entries(scenarios)) {
    if (!(await ensureBrowser(target))) continue;
    // The ratio differs more between launches of a browser than within one.
    const runs = [];
    while (runs.length < launches) runs.push(await compare(target, options));
    const [own, bare] = ["own", "bare"].map((side) => runs.flatMap((run) => run[side]));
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
  deck: deckTimes,
  fight: fightTimes,
  wound: woundCosts,
  table: tableTimes,
  async burst() {
    const rows = {};
    for (const count of [50, 500]) rows[`burst of ${count}`] = { "ms a roll": round(await drainTime(count)) };
    return rows;
  },
  pages: pageCosts,
  "stat-blocks": statBlockCosts,
  reader: readerTimes,
  parsers: parserTimes,
  archives: archiveCosts,
  pdf: pdfCosts,
};

const halves = { warm: () => delays(warm), cold: () => delays(cold) };
const known = { ...parts, ...halves };

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (wanted.some((name) => !known[name])) throw new Error(`The parts are: ${Object.keys(known).join(", ")}.`);
await ensureBrowser("chrome");
await buildIfChanged();
console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}`);
for (const name of wanted) console.table(await known[name]());
