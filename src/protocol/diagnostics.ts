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

/** A refusal quotes what it could not read, and Roll20's errors end with what was typed. Both are cut out. */
export function withoutUserText(reason: string): string {
  const [, roll20] = /^Roll20 said: ([^:]*)/.exec(reason) ?? [];
  if (roll20 === undefined) return reason.replace(/“[^]*”/, "“…”");
  return `Roll20 said: ${roll20.split(" ").slice(0, 4).join(" ")}…`;
}

/** Keeps the words that tell one kind of page from another, and masks ids and names. */
export function maskedPath(path: string): string {
  const known =
    /^(|pages|dnd|5e|characters|character-builder|parties|combat-tracker|monsters|encounters|spells|editor|popoutchat)$/;
  return path.replace(/[^/]+/g, (part) => (known.test(part) ? part : "*"));
}
