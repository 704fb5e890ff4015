import type { Mode } from "../actions/parts";

/** A content script: its file in the extension, its source, and how the browser starts it. */
export interface Script {
  file: string;
  source: string;
  runAt: "document_start" | "document_end";
  allFrames?: boolean;
  /** If it is for only some of its site's pages. */
  matches?: string[];
  /** It runs among the page's own scripts, and sees their globals. */
  inPage?: boolean;
}

export interface Site {
  /** Part of stored keys, so it never changes. */
  id: string;
  name: string;
  home: string;
  matches: string[];
  scripts: Script[];
  /** Its pages with a map, on which the user may ask for the deck. */
  mapPages?: string[];
}

export interface SheetSite extends Site {
  /** What Shift does on the site itself, and so on its sheets and in their decks. */
  shift: Mode;
  /** The addresses whose text is all monsters'. */
  monsterPages: RegExp;
}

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

export function isAt({ matches }: Pick<Site, "matches">, address: string): boolean {
  return matches.some((pattern) =>
    new RegExp(`^${pattern.replaceAll(".", "\\.").replaceAll("*", ".*")}`).test(address),
  );
}
