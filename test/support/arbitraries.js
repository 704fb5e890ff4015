import fc from "fast-check";

export const seeded = (numRuns) => ({ seed: 20_261_220, numRuns });

const syntax = [
  ...[
    "[[1d4]]",
    "[[",
    "]]",
    "{{",
    "}}",
    "{{a=b}}",
    "&{template:default}",
    "&{tracker}",
    "&{noerror}",
    "@{Mira Thornwood|hp}",
  ],
  ...[
    "%{Mira Thornwood|Wave}",
    "?{x|1}",
    "#m",
    "#m ",
    "[a](!b)",
    "[a](x.png)",
    "**",
    "*",
    "``",
    "`",
    "/r 1d20",
    "/w Cole ",
  ],
  ...[
    "//",
    "!",
    "<b>",
    "<!--",
    "-->",
    "&amp;",
    "&#91;",
    "$&",
    "$$",
    "^{a}",
    "%NEWLINE%",
    "NEWLINE",
    "=",
    "|",
    '"',
    "\\",
    "\n",
    " ",
  ],
  ...["1", "name", "constructor", "__proto__"],
];

/** Any text, leaning on what means something to Roll20. */
export const awkwardText = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...syntax) },
      fc.string({ unit: "grapheme", maxLength: 4 }),
      fc.string({ maxLength: 4 }),
    ),
    { maxLength: 8 },
  )
  .map((parts) => parts.join(""));
