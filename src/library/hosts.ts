import { sheetSites } from "../sites/list";
import { hostPatterns, type Site } from "../sites/site";
import { tabletopSites } from "../tabletops/lookup";
import type { Host } from "./host";

export const builtInSites: Site[] = [...sheetSites, ...tabletopSites];

export const builtInPatterns = builtInSites.flatMap(hostPatterns);

/** A host is on while the browser grants that very host too. A grant of every site turns on none. */
export function sheetHosts(hosts: Host[], granted: string[] = []): string[] {
  return hosts.flatMap(({ pattern, role }) => (role === "sheet" && granted.includes(pattern) ? pattern : []));
}
