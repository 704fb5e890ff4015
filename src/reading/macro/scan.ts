import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";

// The macro language that players know from Roll20, read in one pass. Typed lines and home-made sheets share it.

type LeafKind =
  | "text"
  | "lineEnd"
  /** `@{…}` or `%{…}` */
  | "reference"
  /** `?{…}` */
  | "question"
  /** `&{…}` */
  | "option"
  /** `^{…}` */
  | "translation"
  /** `$[[0]]` */
  | "reuse"
  /** A `[[`, `{{` or `?{` with no end. */
  | "unclosed";

/** The sources of a text's tokens, joined, are the text. */
export type Token =
  { kind: LeafKind; source: string } | { kind: "roll" | "field"; source: string; inner: Token[] };

interface Frame {
  kind: "roll" | "field";
  start: number;
  inner: Token[];
  /** A single `[` is open, so the next `]` ends a label and not the roll. */
  inLabel?: boolean;
}

const landmark = /[@%?&^]\{|\$\[\[\d+\]\]|\{\{|\}\}|[[\]\n]/g;
/** Braces with at most one level inside. It stops at the first brace that does not fit, which keeps the scan linear. */
const braces = /\{(?:[^{}\n]|\{[^{}\n]*\})+\}/y;
/** The same in a question, where braces that an entity closes are not ours to match. */
const bracesInQuestion = /\{(?:[^{}&]|&(?!#|amp;|r[bc])|\{[^{}]*\})*\}/y;
const kindsByMark = { "@": "reference", "%": "reference", "&": "option", "^": "translation" } as const;

function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Splits at `separator` up to the first closing brace that nothing inside has opened. */
export function splitInQuestion(
  text: string,
  start: number,
  separator: string,
): { pieces: string[]; end?: number } {
  const pieces: string[] = [];
  let from = start;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "{")
      at = text[at + 1] === "{" ? at + 1 : (endOfMatch(bracesInQuestion, text, at) ?? at + 1) - 1;
    if (character !== separator && character !== "}") continue;
    pieces.push(text.slice(from, at));
    from = at + 1;
    if (character === "}") return { pieces, end: from };
  }
  return { pieces: [...pieces, text.slice(from)] };
}

class MacroScanner {
  private readonly top: Token[] = [];
  private readonly frames: Frame[] = [];
  /** Everything before this is in a token. */
  private done = 0;

  constructor(private readonly text: string) {}

  run(): Token[] {
    const { text } = this;
    for (let at = 0; ;) {
      landmark.lastIndex = at;
      const found = landmark.exec(text);
      if (!found) break;
      at = this.step(found[0], found.index) ?? found.index + 1;
    }
    this.takeTextUpTo(text.length);
    while (this.frames.length > 0) this.abandon();
    return this.top;
  }

  private get tokens(): Token[] {
    return this.frames.at(-1)?.inner ?? this.top;
  }

  /** Returns where to go on, or undefined when the mark is plain text. */
  private step(mark: string, at: number): number | undefined {
    const { text, frames } = this;
    const frame = frames.at(-1);
    switch (mark) {
      case "\n":
        while (frames.at(-1)?.kind === "roll" && !frames.some(({ kind }) => kind === "field")) this.abandon();
        return frames.length > 0 ? undefined : this.leaf("lineEnd", at, at + 1);
      case "?{": {
        const { end } = splitInQuestion(text, at + 2, "}");
        return this.leaf(end ? "question" : "unclosed", at, end ?? text.length);
      }
      case "{{":
        return frame ? undefined : this.open("field", at);
      case "}}":
        // A field's value may end in a brace of its own.
        return frame?.kind === "field" ? this.close(frame, at, text[at + 2] === "}" ? 1 : 0) : undefined;
      case "[":
        if (text[at + 1] === "[") return this.open("roll", at);
        if (frame) frame.inLabel = true;
        return undefined;
      case "]":
        if (frame?.kind === "roll" && !frame.inLabel && text[at + 1] === "]") return this.close(frame, at, 0);
        if (frame) frame.inLabel = false;
        return undefined;
      default: {
        if (mark.startsWith("$")) return this.leaf("reuse", at, at + mark.length);
        const end = endOfMatch(braces, text, at + 1);
        return end && this.leaf(kindsByMark[mark[0] as keyof typeof kindsByMark], at, end);
      }
    }
  }

  private takeTextUpTo(end: number): void {
    if (end > this.done) this.tokens.push({ kind: "text", source: this.text.slice(this.done, end) });
    this.done = end;
  }

  private leaf(kind: LeafKind, start: number, end: number): number {
    this.takeTextUpTo(start);
    this.tokens.push({ kind, source: this.text.slice(start, end) });
    return (this.done = end);
  }

  private open(kind: Frame["kind"], start: number): number {
    if (this.frames.length > limits.formulaNesting)
      refuse(`It has more than ${limits.formulaNesting} levels of [[ ]].`);
    this.takeTextUpTo(start);
    this.frames.push({ kind, start, inner: [] });
    return (this.done = start + 2);
  }

  private close({ kind, start, inner }: Frame, at: number, extra: number): number {
    this.takeTextUpTo(at + extra);
    this.frames.pop();
    this.done += 2;
    this.tokens.push({ kind, source: this.text.slice(start, this.done), inner });
    return this.done;
  }

  private abandon(): void {
    const { start = 0, inner = [] } = this.frames.pop() ?? {};
    const { tokens } = this;
    tokens.push({ kind: "unclosed", source: this.text.slice(start, start + 2) });
    for (const token of inner) tokens.push(token);
  }
}

export function scan(text: string): Token[] {
  return new MacroScanner(text).run();
}

export function sourceOf(tokens: Token[]): string {
  return tokens.map(({ source }) => source).join("");
}

/** Each token and all that it holds, in reading order. */
export function allTokens(tokens: Token[], found: Token[] = []): Token[] {
  for (const token of tokens) {
    found.push(token);
    if ("inner" in token) allTokens(token.inner, found);
  }
  return found;
}

export function templateIn(tokens: Token[]): string | undefined {
  const option = tokens.find(({ kind, source }) => kind === "option" && source.startsWith("&{template:"));
  return option?.source.slice("&{template:".length, -1);
}
