import { limits } from "../../../src/base/limits";
import { truncate } from "../../../src/base/text";
import { bold, type PageText } from "../../../src/reading/stat-blocks/page-text";
import type { Marks } from "./marks";
import { innerRoot } from "./roots";

/** A text node, and where its text stands in the page's. */
export interface Piece {
  node: Text;
  start: number;
  end: number;
}

export interface FlatPage extends PageText {
  pieces: Piece[];
}

const skipped = /^(script|style|noscript|template|head|svg|math|select|textarea|nav|dicewire-control)$/;
const notText =
  "[contenteditable]:not([contenteditable=false]),[hidden],[role=tooltip],[data-dicewire],.CodeMirror";
const blocks =
  /^(p|div|li|tr|br|hr|h\d|ul|ol|dl|dd|table|caption|blockquote|section|article|aside|header|footer|main|pre|figure|summary|body)$/;

/** Where elements meet inside a word or a formula, as in small capitals. */
const joins = /^(?:\p{L}\p{Ll}|\p{Lu}\p{Lu}|\dd|.[,.:;)\]/*’'%]|[([/+−–‑-].|.\s|\s.)$/su;

/** A 3.5 table may hold several creatures side by side. Each column is read by itself, under the labels of the first. */
function columnsOf(table: HTMLTableElement): HTMLTableCellElement[][][] {
  const rows = [...table.rows].map(({ cells }) => [...cells]);
  const marker = rows.find(
    ([label, ...values]) =>
      /^\s*Hit Dice/.test(label?.textContent ?? "") &&
      values.every(({ textContent }) => /d\d/.test(textContent ?? "")),
  );
  return (marker ?? [])
    .slice(1)
    .map((_, column) => rows.map((cells) => [cells[0], cells[column + 1]].flatMap((cell) => cell ?? [])));
}

class Flattener {
  readonly page: FlatPage = { text: "", emphases: [], pieces: [], title: "" };
  private readonly parts: string[] = [];
  private length = 0;
  private last = "\n";
  /** What must stand before the next text. */
  private gap = "";
  private opened: PageText["emphases"] = [];

  constructor(
    private readonly marks: Pick<Marks, "isOurs" | "textOf">,
    /** Matches titles that only the site's styles make bold. */
    private readonly titles?: string,
  ) {}

  *visit(node: Node, keepsLines = false): Generator<void> {
    const element = node as Element;
    const tag = element.localName ?? "";
    if (
      skipped.test(tag) ||
      this.length > limits.pageText ||
      (tag && element.attributes.length > 0 && element.matches(notText))
    )
      return;
    const isBold = /^(b|strong|dt|th)$/.test(tag) || (this.titles && element.matches(this.titles));
    const level = /^h\d$/.test(tag) ? Number(tag[1]) : isBold ? bold : 0;
    const isBlock = blocks.test(tag);
    const emphasis = { start: -1, end: 0, level };
    this.separate(isBlock ? "\n" : "\v");
    if (level) this.opened.push(emphasis);
    const columns = tag === "table" ? columnsOf(element as HTMLTableElement) : [];
    for (const row of columns.flat()) {
      for (const cell of row) yield* this.visit(cell);
      this.separate("\n");
    }
    const slotted = tag === "slot" ? (element as HTMLSlotElement).assignedNodes() : [];
    for (const child of columns.length > 0
      ? []
      : slotted.length > 0
        ? slotted
        : ((tag && innerRoot(element)) || node).childNodes) {
      if (this.marks.isOurs(child)) continue;
      if (child.nodeType === Node.TEXT_NODE) this.add(child as Text, keepsLines || tag === "pre");
      else if (child.nodeType === Node.ELEMENT_NODE) yield* this.visit(child, keepsLines || tag === "pre");
    }
    emphasis.end = this.length;
    if (level) this.opened = this.opened.filter((one) => one !== emphasis);
    this.separate(isBlock ? "\n" : /^(td|th|dt)$/.test(tag) ? "\t" : "\v");
    if (isBlock) yield;
  }

  finish(): FlatPage {
    const heading = this.page.emphases.find(({ level }) => level === 1);
    const text = this.parts.join("");
    const title =
      document.title.split(/ [-|–—·] /)[0] || truncate(text.slice(heading?.start, heading?.end), 60);
    return { ...this.page, text, title };
  }

  /** The stronger of two separators stays. */
  private separate(by: string): void {
    if ("\v \t\n".indexOf(by) > "\v \t\n".indexOf(this.gap || "x")) this.gap = by;
  }

  private add(node: Text, keepsLines: boolean): void {
    const data = this.marks.textOf(node);
    const text = data.trim().replace(/\s+/g, (space) => (keepsLines && space.includes("\n") ? "\n" : " "));
    const spaceOf = (space: string | undefined): void =>
      void (space && this.separate(keepsLines && space.includes("\n") ? "\n" : " "));
    spaceOf(/^\s*/.exec(data)?.[0]);
    if (!text) return;
    const isJoined =
      this.length === 0 || (this.gap === "\v" && joins.test(this.last + text[0]) && !this.startsTitle());
    const gap = isJoined ? "" : this.gap;
    const start = this.length + gap.length;
    for (const emphasis of this.opened)
      if (emphasis.start < 0) this.page.emphases.push(Object.assign(emphasis, { start }));
    this.parts.push(gap, text);
    [this.length, this.last, this.gap] = [start + text.length, text.at(-1) ?? "", ""];
    this.page.pieces.push({ node, start, end: this.length });
    spaceOf(data.slice(data.trimEnd().length));
  }

  private startsTitle(): boolean {
    return this.opened.some(({ start }) => start < 0) && /[\p{L})]/u.test(this.last);
  }
}

/** The page as one text, with each run of white space as one character. It pauses now and then. */
export function* flatten(marks: Marks): Generator<void, FlatPage> {
  const flattener = new Flattener(marks);
  yield* flattener.visit(document.body ?? document);
  return flattener.finish();
}

/** One part of a site whose markup is known, without the elements that match `left`. */
export function flattenPart(part: Element, titles: string, left: string): PageText {
  const flattener = new Flattener(
    { isOurs: (node) => node instanceof Element && node.matches(left), textOf: ({ data }) => data },
    titles,
  );
  Array.from(flattener.visit(part));
  return flattener.finish();
}
