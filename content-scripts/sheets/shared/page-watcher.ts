import { ours } from "./dom";

/** Tells what part of the page changed, so that nobody has to search all of it. */
export interface PageChange {
  /** The roots of new subtrees. */
  added: Element[];
  /** Elements whose own children or text changed. */
  touched: Element[];
}

export function watchPage(signal: AbortSignal, react: (change: PageChange) => void): void {
  const observer = new MutationObserver((records) => {
    const added = new Set<Element>();
    const touched = new Set<Element>();
    for (const { target, addedNodes } of records) {
      const parent = target instanceof Element ? target : target.parentElement;
      if (parent) touched.add(parent);
      for (const node of addedNodes) if (node instanceof Element && !node.hasAttribute(ours)) added.add(node);
    }
    const inPage = (element: Element): boolean => element.isConnected;
    const isRoot = ({ parentElement }: Element): boolean => !parentElement || !added.has(parentElement);
    react({ added: [...added].filter(isRoot).filter(inPage), touched: [...touched].filter(inPage) });
    // What we just changed ourselves is no news.
    observer.takeRecords();
  });
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
}

export function matchesWithin(root: Element, selector: string): Element[] {
  return [...(root.matches(selector) ? [root] : []), ...root.querySelectorAll(selector)];
}
