import { isAlive } from "../shared/alive";

/** A document, or an open shadow tree. */
export type Root = Document | ShadowRoot;

/** Any page that has a stat block has one of these. */
const wording =
  /to hit|Attack Roll|Armou?r Class|Hit (Points|Dice)|Fort(itude)?\W{0,3}[+−–-]\d|\dd\d+\b[^.]{0,40}(damage|hit points)|\(\d+d\d/i;
/** The commonest elements cannot have a shadow tree. */
const mayHoldRoot = ":not(a,b,i,u,em,strong,br,img,li,ul,tr,td,th,option,path)";
/** A page is drawn in several steps. */
const settleMs = 60;

/** A frame that the page fills itself, as Homebrewery does, gets no script of its own. */
export function innerRoot(element: Element): Root | null {
  const inner = element.localName === "iframe" ? (element as HTMLIFrameElement).contentDocument : null;
  return element.shadowRoot ?? (inner?.URL.startsWith("about:") ? inner : null);
}

/** Watches the page, its shadow trees and its own frames. Until it sees a stat block's wording, that is all that runs. */
export class Roots {
  /** Once the reader is there, it says which changes matter. */
  matters: ((record: MutationRecord) => boolean) | undefined;
  private readonly observer = new MutationObserver((records) => this.noted(records));
  private readonly all = new Set<Root>();
  private added: Node[] = [];
  private isStale = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly signal: AbortSignal,
    private readonly changed: () => void,
    /** A selector for what else is worth a call of `changed`. */
    private readonly alsoWanted = ":not(*)",
  ) {
    signal.addEventListener("abort", () => (this.observer.disconnect(), clearTimeout(this.timer)));
    // A page that is still being taken over by its own scripts must find its text as the server wrote it.
    if (document.readyState === "loading")
      document.addEventListener("DOMContentLoaded", () => this.lookSoon([document]), { signal });
    else this.lookSoon([document]);
    document.addEventListener(
      "load",
      ({ target }) =>
        this.all.size > 0 && (target as Element).localName === "iframe" && this.lookSoon([target as Node]),
      { capture: true, signal },
    );
  }

  /** The windows of the page and of its frames that are still open. */
  windows(): Window[] {
    return [...this.all].flatMap((root) => {
      const view = isAlive(root) && (root.ownerDocument ?? root).defaultView;
      if (!view) this.all.delete(root);
      return view || [];
    });
  }

  /** Runs what changes the page, without taking that for news. */
  quietly(task: () => void): void {
    this.noted(this.observer.takeRecords());
    task();
    this.observer.takeRecords();
  }

  private noted(records: MutationRecord[]): void {
    for (const record of records) this.isStale = !!this.matters?.(record) || this.isStale;
    const added = records.flatMap(({ type, target, addedNodes }) =>
      type === "childList" ? [...addedNodes] : target,
    );
    if (added.length > 0 || this.isStale)
      this.lookSoon(added.filter(({ nodeName }) => !/^(DICEWIRE|SCRIPT|STYLE)/.test(nodeName)));
  }

  private lookSoon(nodes: Node[]): void {
    for (const node of nodes) this.added.push(node);
    this.timer ??= setTimeout(() => {
      const found = this.added.filter(
        (node) => isAlive(node) && node.isConnected && (this.hasWording(node) || this.hasWanted(node)),
      );
      const isNews = this.isStale || found.length > 0;
      [this.added, this.isStale, this.timer] = [[], false, undefined];
      if (isNews) this.changed();
    }, settleMs);
  }

  private hasWanted(node: Node): boolean {
    const element = node as Partial<Element>;
    return !!(element.matches?.(this.alsoWanted) || element.querySelector?.(this.alsoWanted));
  }

  private hasWording(node: Node): boolean {
    const isRoot = node.nodeType === Node.DOCUMENT_NODE || node.nodeType === Node.DOCUMENT_FRAGMENT_NODE;
    if (isRoot) {
      this.all.add(node as Root);
      this.observer.observe(node, { childList: true, characterData: true, subtree: true });
    }
    let has = wording.test(((node as Document).body ?? node).textContent ?? "");
    for (const element of [node as Element, ...((node as Element).querySelectorAll?.(mayHoldRoot) ?? [])]) {
      const inner = innerRoot(element);
      if (inner) has = this.hasWording(inner) || has;
    }
    return has;
  }
}
