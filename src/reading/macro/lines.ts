import { scan, sourceOf, type Token } from "./scan";

/** A line end inside a question, a field or a Mod block ends no line, and neither does one before a field. */
export function linesIn(text: string): string[] {
  const lines: Token[][] = [[]];
  let ended = false;
  for (const token of scan(text.replace(/\r\n?/g, "\n"))) {
    if (token.kind === "lineEnd") ended = true;
    if (ended && !token.source.trim()) continue;
    if (ended && token.kind !== "field") lines.push([]);
    else if (ended) lines.at(-1)?.push({ kind: "text", source: " " });
    lines.at(-1)?.push(token);
    ended = false;
  }
  return lines.map((line) => sourceOf(line).trim()).filter(Boolean);
}

/** The words of a line, where quotes and macro syntax hold spaces in. */
export function wordsIn(line: string): string[] {
  const words = [""];
  let quoted = false;
  for (const { kind, source } of scan(line)) {
    for (const piece of kind === "text" ? source.split(/(\s+|")/) : [source]) {
      if (piece === '"') quoted = !quoted;
      words.push(!quoted && /^\s/.test(piece) ? "" : `${words.pop()}${piece}`);
    }
  }
  return words.filter(Boolean);
}

export const unquoted = (word: string): string => word.replace(/^"([^]*)"$/, "$1");
