// From choosing a PDF until its review or its refusal shows, with the library's first load.
import { mkdtemp, readdir, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { find } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";
import { clericBoxes, pdfForm } from "../../practice/pdf-form.js";
import { limits } from "../../src/base/limits";
import { peakMegabytes } from "./memory.js";

function timeImport() {
  let start = 0;
  addEventListener("change", () => (start = performance.now()), true);
  window.imported = new Promise((resolve) =>
    new MutationObserver(() => {
      const shown = document.querySelector(".summary, .banner.bad");
      if (shown) resolve({ ms: performance.now() - start, isRefused: !shown.matches(".summary") });
    }).observe(document.body, { childList: true, subtree: true }),
  );
}

export async function pdfCosts() {
  const folder = await mkdtemp(join(tmpdir(), "dicewire-bench-"));
  // MorePurpleMoreBetter's sheet has thousands of boxes.
  const many = Object.fromEntries(
    Array.from({ length: 8000 }, (_, index) => [`box ${index}`, { text: "", page: 1 + (index % 8) }]),
  );
  const made = {
    "8,000 boxes.pdf": pdfForm({ ...many, ...clericBoxes }),
    "past the limit.pdf": pdfForm(clericBoxes, { padding: limits.characterFileBytes }),
  };
  for (const [name, bytes] of Object.entries(made)) await writeFile(join(folder, name), bytes);
  const saved = process.env.SAVED_PAGES && join(process.env.SAVED_PAGES, "pdf");
  const files = [
    ...(saved ? await readdir(saved) : []).flatMap((name) =>
      name.endsWith(".pdf") ? join(saved, name) : [],
    ),
    ...Object.keys(made).map((name) => join(folder, name)),
  ];
  const rows = {};
  for (const file of files) {
    const session = await new Session("chrome").start();
    const page = await session.openOptions("characters");
    // A browser that has just started is busy for a while.
    await sleep(3000);
    const before = await peakMegabytes(session);
    await page.evaluate(timeImport);
    await (await find(page, "input", { name: "Import a character file" })).uploadFile(file);
    const { ms, isRefused } = await page.evaluate(() => window.imported);
    rows[basename(file)] = {
      "file MB": Number(((await stat(file)).size / 1e6).toFixed(1)),
      ms: Math.round(ms),
      "MB before": before,
      "peak MB": await peakMegabytes(session),
      isRefused,
    };
    await session.stop();
  }
  await rm(folder, { recursive: true });
  return rows;
}
