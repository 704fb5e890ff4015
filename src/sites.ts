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

export function siteAt(address: string): SiteId | undefined {
  return (Object.keys(sites) as SiteId[]).find((id) =>
    sites[id].matches.some((pattern) => address.startsWith(pattern.slice(0, -1))),
  );
}

/** A game or its popped-out chat, and not the other windows under `/editor`. */
export function isChatPath(path: string): boolean {
  return /^\/editor(\/popoutchat)?\/?$/.test(path);
}
