import { existsSync, readFileSync } from "node:fs";

/** The largest peak of any renderer, which is the options page with its worker. Linux only. */
export async function peakMegabytes({ browser }) {
  const { processInfo } = await (await browser.target().createCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => `/proc/${id}/status`)
    .filter(existsSync);
  return (
    Math.round(
      Math.max(0, ...files.map((file) => /VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))[1] / 1000)),
    ) || "unknown"
  );
}
