const named: Record<string, string> = {
  amp: "&",
  lbrace: "{",
  lcub: "{",
  rbrace: "}",
  rcub: "}",
  lbrack: "[",
  lsqb: "[",
  rbrack: "]",
  rsqb: "]",
  lpar: "(",
  rpar: ")",
  vert: "|",
  verbar: "|",
  comma: ",",
  colon: ":",
  commat: "@",
  num: "#",
  percnt: "%",
  quest: "?",
  excl: "!",
  sol: "/",
  ast: "*",
  quot: '"',
  lt: "<",
  gt: ">",
  nbsp: "\u00a0",
  NewLine: "\n",
};

/** One level of the entities that macro authors use to hide syntax. As in HTML, a number needs no semicolon. */
export function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,6});?|#x([\da-f]{1,5});?|([a-z]{2,7});)/gi,
    (whole, decimal?: string, hex?: string, name?: string) =>
      name === undefined
        ? String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16))
        : Object.hasOwn(named, name)
          ? (named[name] ?? whole)
          : whole,
  );
}

/** Macro text that only ever shows `text`. Line ends are left to the caller. */
export function asEntities(text: string): string {
  // A template decodes entities before it looks for `$[[0]]`, so that one is broken up by a word joiner.
  return text
    .replace(/\$(?=\[\[\d+\]\])/g, "$&\u2060")
    .replace(/[&<>[\]{}()@%?#$*`/!^~=|"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
