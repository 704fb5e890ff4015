import { sheetSites } from "../sites/list";
import { hostPatterns, patternFor, type Site } from "../sites/site";
import { selfHostedAs, tabletopSites } from "../tabletops/lookup";
import type { Host } from "./host";

export const builtInSites: Site[] = [...sheetSites, ...tabletopSites];

export const builtInPatterns = builtInSites.flatMap(hostPatterns);

/** A host is on while the browser grants that very host too. A grant of every site turns on none. */
export function hostsTurnedOn(hosts: Host[], granted: string[] = []): Host[] {
  return hosts.filter(({ pattern }) => granted.includes(pattern));
}

/** The match patterns of a host's game pages, if it serves a tabletop. */
export function gamePagesOf({ pattern, role }: Host): string[] {
  return selfHostedAs(role)?.paths.map((path) => pattern.replace(/\/\*$/, path)) ?? [];
}

/** What a user types for a site. A port or a local address is more likely to be plain http. */
export function patternForTyped(typed: string): string | undefined {
  const address = typed.trim();
  const isPlain = /^(localhost|[\d.]+|[^/]*:\d+)([:/]|$)/i.test(address) && !/^[^/]*:8?443\b/.test(address);
  return patternFor(address.includes("://") ? address : `${isPlain ? "http" : "https"}://${address}`);
}

/** What Firefox calls the things that a message to a webhook holds. It asks the user for these with the host. */
export const sentToWebhooks = ["websiteContent", "personalCommunications"] as const;

export function accessTo(
  host: string,
  manifest: { browser_specific_settings?: { gecko?: object } },
): { origins: string[]; data_collection?: (typeof sentToWebhooks)[number][] } {
  return {
    origins: [host],
    ...(manifest.browser_specific_settings?.gecko && { data_collection: [...sentToWebhooks] }),
  };
}
