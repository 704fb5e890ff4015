import { refuse } from "../../../src/base/refusal";
import { oneLine } from "../../../src/base/text";

/** Marks every element that we add to a page. */
export const ours = "data-dicewire";

/** Ours, and the hover texts that sites draw inside the text they explain. */
export const notContent = `[${ours}],script,style,svg,.tooltiptext,.srd-preview`;
const blocks = /^(P|DIV|LI|TR|BR|H\d|UL|OL|TABLE|BLOCKQUOTE)$/;

function rawText(node: Node, keepLines: boolean): string {
  if (node instanceof Text) return keepLines ? node.data : node.data.replace(/\s+/g, " ");
  if (node instanceof Element ? node.matches(notContent) : !(node instanceof DocumentFragment)) return "";
  const inner = Array.from(node.childNodes, (child) => rawText(child, keepLines)).join("");
  if (blocks.test(node.nodeName)) return `\n${inner}\n`;
  return /^T[DH]$/.test(node.nodeName) ? `${inner} ` : inner;
}

/** What an element says, on one line. A missing element says nothing. */
export function textOf(node: Node | null | undefined): string {
  return node ? oneLine(rawText(node, false)) : "";
}

/** What an element says, a line for each paragraph. `keepLines` is for text set in `pre-wrap`. */
export function paragraphsOf(node: Node | null | undefined, keepLines = false): string {
  return node ? rawText(node, keepLines).split("\n").map(oneLine).filter(Boolean).join("\n") : "";
}

export function all(root: ParentNode | null | undefined, selector: string): Element[] {
  return root ? [...root.querySelectorAll(selector)] : [];
}

export function textAt(root: ParentNode | null | undefined, selector: string): string {
  return textOf(root?.querySelector(selector));
}

/** After a redesign, a missing element must end in a refusal and not in a wrong roll. */
export function required(root: ParentNode | null | undefined, selector: string, what: string): Element {
  return root?.querySelector(selector) ?? refuse(`The page does not show ${what} where Dicewire expects it.`);
}
