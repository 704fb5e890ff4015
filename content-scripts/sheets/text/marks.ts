import type { Action } from "../../../src/actions/action";
import type { Section } from "../../../src/reading/stat-blocks/section";
import { isAlive } from "../shared/alive";
import { fightButton } from "./fight-button";

export const markTag = "dicewire-roll";
const wrapperTag = "dicewire-text";

// Nothing here takes up room.
const markStyle =
  "cursor:pointer;text-decoration:underline dotted;text-underline-offset:.2em;background:#8b83f626;border-radius:3px";

/**
 * A roll's place in one text node. A number that is spread over several is reached by keyboard in its first.
 * A creature's is empty, and is where its button goes.
 */
export type Slice = { start: number; end: number } & (
  { action: Action; isFirst: boolean } | { creature: Section }
);

interface Split {
  text: string;
  cuts: string;
  /** What we have put after the node. */
  added: ChildNode[];
  marks: Element[];
}

/**
 * Turns numbers into controls. The page's own text node stays where it is, with the text before the first number, so
 * that a script which holds it can still change or remove it. What we put after it then goes at once.
 */
export class Marks {
  readonly actions = new WeakMap<Node, Action>();
  readonly creatures = new WeakMap<Node, Section>();
  private readonly splits = new Map<Text, Split>();
  private readonly added = new WeakSet<Node>();

  private readonly blank = document.createElement(markTag);

  constructor() {
    this.blank.style.cssText = markStyle;
    // An older version that the browser has killed leaves its marks behind.
    for (const left of document.querySelectorAll(`${markTag},${wrapperTag}`))
      left.replaceWith(...left.childNodes);
  }

  isOurs(node: Node): boolean {
    return this.added.has(node);
  }

  textOf(node: Text): string {
    return this.splits.get(node)?.text ?? node.data;
  }

  /** In a row of boxes each piece would be a box of its own, so there the pieces share one. */
  set(node: Text, slices: Slice[], needsWrapper: boolean): void {
    const cuts = slices.map(({ start, end }) => `${start}-${end}`).join();
    if (this.splits.get(node)?.cuts !== cuts) {
      this.undo(node);
      this.splits.set(node, { ...this.split(node, slices, needsWrapper), cuts });
    }
    const { marks = [] } = this.splits.get(node) ?? {};
    slices.forEach((slice, index) => {
      const mark = marks[index] as Element;
      if ("creature" in slice) return void this.creatures.set(mark, slice.creature);
      const { action } = slice;
      this.actions.set(mark, action);
      const isCard = action.kind === "card";
      const title = isCard ? `Send ${action.label} to chat` : `Roll ${action.label}`;
      mark.setAttribute("title", title);
      mark.setAttribute("aria-label", isCard ? title : `${mark.textContent}, ${action.label}`);
    });
  }

  has(node: Text): boolean {
    return this.splits.has(node);
  }

  keepOnly(isKept: (node: Text) => boolean): void {
    for (const node of this.splits.keys()) if (!isKept(node)) this.undo(node);
  }

  /** Returns whether the change touched a text that we had split. */
  pageChanged({ type, target, removedNodes }: MutationRecord): boolean {
    const touched = (type === "characterData" ? [target] : [...removedNodes]).filter((node) =>
      this.splits.has(node as Text),
    );
    for (const node of touched) this.undo(node as Text, type === "characterData");
    return touched.length > 0;
  }

  undo(node: Text, hasNewText = false): void {
    const split = this.splits.get(node);
    if (!split) return;
    this.splits.delete(node);
    if (!isAlive(node)) return;
    for (const piece of split.added) piece.remove();
    if (!hasNewText) node.data = split.text;
  }

  private split(node: Text, slices: Slice[], needsWrapper: boolean): Omit<Split, "cuts"> {
    const { data: text, ownerDocument: page } = node;
    const kept = needsWrapper ? 0 : (slices[0]?.start ?? 0);
    const marks = slices.map((slice) => {
      if ("creature" in slice) return fightButton(node, slice.creature.title);
      const { start, end, isFirst } = slice;
      const mark = this.blank.cloneNode() as HTMLElement;
      mark.textContent = text.slice(start, end);
      if (isFirst) Object.assign(mark, { tabIndex: 0, role: "button" });
      return mark;
    });
    const between = (index: number): string =>
      text.slice(slices[index - 1]?.end ?? kept, slices[index]?.start);
    let added: ChildNode[] = [...marks, undefined].flatMap((mark, index) => [
      ...(between(index) ? [page.createTextNode(between(index))] : []),
      ...(mark ? [mark] : []),
    ]);
    if (needsWrapper) {
      const wrapper = page.createElement(wrapperTag);
      wrapper.append(...added);
      added = [wrapper];
    }
    for (const piece of added) this.added.add(piece);
    node.data = text.slice(0, kept);
    node.after(...added);
    return { text, added, marks };
  }
}
