/** A page's answer to "Copy diagnostics". It holds no text of a character, a campaign or a chat. */
export interface PageReport {
  script: string;
  path: string;
  /** Selector name to number of matches. */
  matches: Record<string, number>;
  facts: Record<string, string | number | boolean>;
  failures: string[];
}

export const diagnose = "diagnose";

/** A refusal quotes what it could not read, and a tabletop's errors end with what was typed. Both are cut out. */
export function withoutUserText(reason: string, quotesTabletop = false): string {
  if (!quotesTabletop) return reason.replace(/“[^]*”/, "“…”");
  const [source, said = ""] = reason.split(/: ?/);
  return `${source}: ${said.split(" ").slice(0, 4).join(" ")}…`;
}

/** Keeps the words that tell one kind of page from another, and masks ids and names. */
export function maskedPath(path: string, known: string[]): string {
  return path.replace(/[^/]+/g, (part) => (known.includes(part) ? part : "*"));
}
