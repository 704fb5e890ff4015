import type { PageRoll } from "../../../src/reading/stat-blocks/page-text";
import type { Part } from "./reading";

const mayChangeRolls = /[+−–‑‒-] ?\d|d\d/;
const titles = "h1,h2,h3,h4,h5,h6,b,strong";

/** Tells which changes of a page can change its rolls. A clock beside a stat block cannot. */
export class Relevance {
  /** The elements whose own text is a title, or is on a line with a roll. */
  private readonly lines = new WeakSet<Node>();
  /** Those and everything round them. */
  private readonly holders = new WeakSet<Node>();

  add({ section, start, pieces }: Part, rolls: PageRoll[]): void {
    const { text, emphases } = section;
    const lineOf = (from: number, to: number): [number, number] => [
      text.lastIndexOf("\n", from) + 1,
      (text.indexOf("\n", to) + 1 || text.length + 1) - 1,
    ];
    const wanted = [
      lineOf(0, 0),
      ...emphases.map((one) => lineOf(one.start, one.end)),
      ...rolls.map((roll) => lineOf(roll.start - start, roll.end - start)),
    ];
    for (const { node, start: from, end: to } of rolls.length > 0 ? pieces : []) {
      if (!node.parentNode || !wanted.some(([first, last]) => from - start < last && to - start > first))
        continue;
      this.lines.add(node.parentNode);
      for (let at: Node | null = node; at && !this.holders.has(at); at = at.parentNode) this.holders.add(at);
    }
  }

  matters({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    if (type === "characterData") return this.holders.has(target);
    if (this.lines.has(target) || [...removedNodes].some((node) => this.holders.has(node))) return true;
    const isTitle = (node: Node): boolean =>
      node.nodeType === Node.ELEMENT_NODE &&
      ((node as Element).matches(titles) || !!(node as Element).querySelector(titles));
    return (
      this.holders.has(target) &&
      [...addedNodes].some((node) => isTitle(node) || mayChangeRolls.test(node.textContent ?? ""))
    );
  }
}
