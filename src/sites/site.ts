export interface Site {
  name: string;
  home: string;
  matches: readonly string[];
}

/** Where each content script runs. The manifest and the relay's sender check both read this. */
export const sites = {
  dmv: {
    name: "Dungeon Master's Vault",
    home: "https://www.dungeonmastersvault.com/pages/dnd/5e/characters",
    // It navigates without loading a page, so the whole host is needed.
    matches: ["https://www.dungeonmastersvault.com/*"],
  },
  dndbeyond: {
    name: "D&D Beyond",
    home: "https://www.dndbeyond.com/characters",
    matches: [
      "characters",
      "profile/*/characters/",
      "monsters",
      "encounters/",
      "my-encounters",
      "combat-tracker/",
    ].map((path) => `https://www.dndbeyond.com/${path}*`),
  },
  roll20: {
    name: "Roll20",
    home: "https://app.roll20.net/campaigns/search",
    // `/editor/*` would miss `/editor`.
    matches: ["https://app.roll20.net/editor*"],
  },
} as const;

export type SiteId = keyof typeof sites;

/** Permissions are by host, whatever the path. */
export function hostPatterns({ matches }: Site): string[] {
  return [...new Set(matches.map((pattern) => `${new URL(pattern).origin}/*`))];
}

/** The permission for the one host of `address`, if it is a web address. A pattern has no port. */
export function patternFor(address: string): string | undefined {
  try {
    const { protocol, hostname } = new URL(address);
    return /^https?:$/.test(protocol) && /^[\w.:[\]-]+$/.test(hostname)
      ? `${protocol}//${hostname}/*`
      : undefined;
  } catch {
    return undefined;
  }
}

export const hostOf = (address: string): string => new URL(address).hostname;

export const builtInPatterns = Object.values<Site>(sites).flatMap(hostPatterns);

/** Of all granted hosts, those that the user turned on one by one. A grant of every site turns on none. */
export function userSites(granted: string[] = []): string[] {
  return granted.filter((pattern) => patternFor(pattern) === pattern && !builtInPatterns.includes(pattern));
}

export function siteAt(address: string): SiteId | undefined {
  return (Object.keys(sites) as SiteId[]).find((id) =>
    sites[id].matches.some((pattern) =>
      new RegExp(`^${pattern.replaceAll(".", "\\.").replaceAll("*", ".*")}`).test(address),
    ),
  );
}

/** A game or its popped-out chat, and not the other windows under `/editor`. */
export function isChatPath(path: string): boolean {
  return /^\/editor(\/popoutchat)?\/?$/.test(path);
}

export function isMonsterPage(address: string): boolean {
  return /^https:\/\/www\.(dndbeyond\.com\/(monsters|encounters|my-encounters|combat-tracker)|dungeonmastersvault\.com\/pages\/dnd\/5e\/monsters)\b/.test(
    address,
  );
}
