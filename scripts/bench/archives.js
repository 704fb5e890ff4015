// Importing a large archive: time, the page's peak memory, and the longest that the page could not respond.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { completePage, htmlOnlyPage, inventMessages } from "../../test/support/archives.js";
import { find } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";
import { peakMegabytes } from "./memory.js";

function timeImport(messages) {
  let start = 0;
  let last = 0;
  let longestGap = 0;
  addEventListener("change", () => (start = last = performance.now()), true);
  window.imported = new Promise((resolve) => {
    setInterval(() => {
      if (!start) return;
      longestGap = Math.max(longestGap, performance.now() - last);
      last = performance.now();
      if (document.body.textContent.includes(`in ${messages} messages`))
        resolve({ ms: last - start, longestGap });
    }, 20);
  });
}

export async function archiveCosts() {
  const folder = await mkdtemp(join(tmpdir(), "dicewire-bench-"));
  const speakers = Array.from({ length: 12 }, (_, index) => `Speaker ${index}`);
  const rows = {};
  for (const count of [10_000, 100_000]) {
    const messages = inventMessages(count, speakers);
    for (const [form, save] of Object.entries({ complete: completePage, "HTML only": htmlOnlyPage })) {
      const file = join(folder, "archive.html");
      const html = save(messages);
      await writeFile(file, html);
      const session = await new Session("chrome").start();
      const page = await session.openOptions("statistics");
      // A browser that has just started is busy for a while.
      await sleep(3000);
      await page.evaluate(timeImport, count.toLocaleString("en"));
      await (await find(page, "input", { name: "Import a chat archive" })).uploadFile(file);
      const { ms, longestGap } = await page.evaluate(() => window.imported);
      rows[`${count} messages, ${form}`] = {
        "file MB": Math.round(html.length / 1e6),
        ms: Math.round(ms),
        "peak MB": await peakMegabytes(session),
        "longest stall ms": Math.round(longestGap),
      };
      await session.stop();
    }
  }
  await rm(folder, { recursive: true });
  return rows;
}
