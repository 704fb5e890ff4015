// What copying from a PDF does to a text.
import fc from "fast-check";

export const columns = fc.record({
  width: fc.integer({ min: 36, max: 110 }),
  hyphenates: fc.boolean(),
  space: fc.constantFrom(" ", "\u00A0", "  ", "\u2009", "\t\r \u00A0"),
  lineEnd: fc.constantFrom("\n", "\r\n", " \n", "\n\n"),
  footer: fc.constantFrom(
    "",
    "42",
    "317",
    "41 Beasts of the Fen",
    "Beasts of the Fen | 7",
    "258 System Reference Document 5.2.1",
  ),
  /** Where the page ends, in hundredths of the block. */
  pageEnd: fc.integer({ min: 0, max: 100 }),
});

function wrapped(paragraph, { width, hyphenates }) {
  const lines = [""];
  for (const word of paragraph.split(" ")) {
    const line = lines.pop();
    const room = width - line.length - 1;
    if (!line || word.length <= room) lines.push(`${line} ${word}`.trim());
    else if (hyphenates && room > 3 && /^[A-Za-z][a-z]{5,}\W?$/.test(word)) {
      const cut = Math.min(room - 1, word.length - 4);
      lines.push(`${line} ${word.slice(0, cut)}-`, word.slice(cut));
    } else lines.push(line, word);
  }
  return lines;
}

export function asCopied(text, column) {
  const lines = text
    .trim()
    .split("\n")
    .flatMap((paragraph) => wrapped(paragraph, column));
  // A page does not end between a name and its size.
  const pageEnd = 2 + Math.floor(((lines.length - 2) * column.pageEnd) / 100);
  if (column.footer) lines.splice(pageEnd, 0, column.footer);
  return lines.map((line) => line.replaceAll(" ", column.space)).join(column.lineEnd);
}
