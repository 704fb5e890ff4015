import type { Emphasis, Passage } from "./message";

const marks: Record<string, Emphasis> = {
  "\x01": { style: "bold", starts: true },
  "\x02": { style: "bold", starts: false },
  "\x03": { style: "italic", starts: true },
  "\x04": { style: "italic", starts: false },
};
const otherPiece = "\0";

/** Reads the `**bold**` and `*italics*` of macro text, which may reach across a roll. */
export function withEmphasis(passage: Passage): Passage {
  const others = passage.filter((piece) => typeof piece !== "string");
  return passage
    .map((piece) => (typeof piece === "string" ? piece.replace(/[^\P{Cc}\n\t]/gu, "") : otherPiece))
    .join("")
    .replace(/\*\*([^*\n]+)\*\*/g, "\x01$1\x02")
    .replace(/(?<![\w*])\*(?! )((?:[^*\p{Cc}]|\0)+)\*(?![\w*])/gu, "\x03$1\x04")
    .split(/([^\P{Cc}\n\t])/u)
    .flatMap((piece): Passage =>
      piece === otherPiece ? others.splice(0, 1) : piece ? [marks[piece] ?? piece] : [],
    );
}
