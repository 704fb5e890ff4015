// "Add to fight" in a page's own text, none of which it may move.
import { addButton } from "../shared/add-button";
import { ours } from "../shared/dom";

/** The margins cancel its size. */
const takesNoRoom = "width:92px;height:20px;padding:0;margin:-10px -100px -10px 8px";
const lines = "h1, h2, h3, h4, h5, h6, p, div, li, td, th, pre, body";

/** A button that has no room beside a long name goes above its end. */
function fit(entries: ResizeObserverEntry[]): void {
  const buttons = entries.flatMap(({ target }) => [
    ...target.querySelectorAll<HTMLElement>(`input[${ours}]`),
  ]);
  for (const button of buttons) button.style.translate = "";
  // All are measured before any is moved, so that the page is laid out once.
  const rightOf = (element: Element | null): number => element?.getBoundingClientRect().right ?? Infinity;
  const measured = buttons.map((button) => ({
    button,
    room: rightOf(button.closest(lines)) - rightOf(button),
  }));
  for (const { button, room } of measured) if (room < 0) button.style.translate = `${room}px -22px`;
}

let resizes: ResizeObserver | undefined;

/** For the caller to put after `text`. */
export function fightButton(text: Text, name: string): HTMLElement {
  const line = text.parentElement?.closest(lines);
  if (line) {
    resizes ??= new ResizeObserver(fit);
    // Only a new observation is reported at once.
    resizes.unobserve(line);
    resizes.observe(line);
  }
  return addButton(text.ownerDocument, name, takesNoRoom);
}
