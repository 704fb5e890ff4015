import browser from "webextension-polyfill";
import { pause } from "../src/base/pause";
import { reasonOf } from "../src/base/refusal";
import { diagnose, type PageReport } from "../src/protocol/diagnostics";
import { ask } from "../ui/extension";

/** A frozen tab never answers. */
const patienceMs = 1000;

function list(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
}

async function describeTab(tab: number): Promise<string[]> {
  const silence = pause(patienceMs);
  const answer = browser.tabs
    .sendMessage<string, PageReport | undefined>(tab, diagnose)
    .catch(() => undefined);
  const report = await Promise.race([answer, silence]);
  if (!report) return [`Tab ${tab}: no answer (frozen, not a sheet or game, or in need of a reload)`];
  return [
    `Tab ${tab}: ${report.script} ${report.path} ${list(report.facts)}`,
    `  selectors: ${list(report.matches)}`,
    ...report.failures.map((failure) => `  refused: ${failure}`),
  ];
}

/** What a bug report needs, and nothing of the user's characters or games. */
export async function diagnosticsReport(): Promise<string> {
  const { version, host_permissions: hosts = [] } = browser.runtime.getManifest();
  const { origins = [] } = await browser.permissions.getAll();
  const relay = await ask("diagnostics", {}).then(
    ({ facts, failures }) => [`Relay: ${list(facts)}`, ...failures.map((failure) => `  failed: ${failure}`)],
    (error) => [`Relay: ${reasonOf(error)}`],
  );
  const tabs = origins.length > 0 ? await browser.tabs.query({ url: origins }) : [];
  const pages = await Promise.all(tabs.flatMap(({ id }) => (id === undefined ? [] : describeTab(id))));
  return [
    `Dicewire ${version}`,
    navigator.userAgent,
    `Access: ${list(Object.fromEntries(hosts.map((host) => [host, origins.includes(host)])))}`,
    ...relay,
    ...pages.flat(),
  ].join("\n");
}
