import { scan, sourceOf, type Token } from "./scan";

/** Authors lay a card out over several lines. Taken apart, all but the first would be public. */
function goesOn(line: Token[], { kind, source }: Token): boolean {
  return (
    kind === "field" ||
    (source.startsWith("&{template:") && line.length < 5 && /^\s*\/w ("[^"]*"|\S+)\s*$/.test(sourceOf(line)))
  );
}

/** A line end inside a question, a field or a Mod block ends no line. */
export function linesIn(text: string): string[] {
  const lines: Token[][] = [[]];
  let ended = false;
  for (const token of scan(text.replace(/\r\n?/g, "\n"))) {
    if (token.kind === "lineEnd") ended = true;
    if (ended && !token.source.trim()) continue;
    if (ended && !goesOn(lines.at(-1) ?? [], token)) lines.push([]);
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
