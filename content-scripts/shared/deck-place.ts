import type { Place } from "../../src/library/documents";

// Where the deck stands in a game's page. A place is the middle of its button, as shares of the window.

const margin = 8;
/** Both tabletops keep a few controls just left of their chat. */
const besideChat = 64;
const usualChatWidth = 320;

const within = (value: number, size: number, room: number): number =>
  Math.max(margin, Math.min(value, room - size - margin));

/** Until the user moves it: at the top of the map, as far right as leaves the chat free. */
export function defaultPlace(chat: Element | null, button: Element): Place {
  const { left = 0, width = 0 } = chat?.getBoundingClientRect() ?? {};
  const edge = Math.min(innerWidth - usualChatWidth, width > 0 && left > innerWidth / 2 ? left : Infinity);
  return { x: (edge - besideChat - button.clientWidth / 2) / innerWidth, y: 0 };
}

export const moved = ({ x, y }: Place, across: number, down: number): Place => ({
  x: Math.max(0, Math.min(1, x + across / innerWidth)),
  y: Math.max(0, Math.min(1, y + down / innerHeight)),
});

export function placeOf(button: Element): Place {
  const { left, top, width, height } = button.getBoundingClientRect();
  return { x: (left + width / 2) / innerWidth, y: (top + height / 2) / innerHeight };
}

/** The panel opens towards the middle of the window, and never over its own button. */
export function arrange({ x, y }: Place, root: HTMLElement, frame: HTMLElement): void {
  const width = root.offsetWidth;
  const height = root.offsetHeight;
  const left = within(x * innerWidth - width / 2, width, innerWidth);
  const top = within(y * innerHeight - height / 2, height, innerHeight);
  const frameWidth = frame.offsetWidth;
  const frameHeight = frame.offsetHeight;
  const under = top + height + 6;
  const over = top - 6 - frameHeight;
  const fitsInLine = under + frameHeight <= innerHeight - margin || over >= margin;
  const offset = fitsInLine ? 0 : width + 6;
  const frameLeft = x < 0.5 ? left + offset : left + width - frameWidth - offset;
  const frameTop = !fitsInLine ? top - frameHeight / 2 : over >= margin ? over : under;
  Object.assign(root.style, { left: `${left}px`, top: `${top}px` });
  Object.assign(frame.style, {
    left: `${within(frameLeft, frameWidth, innerWidth)}px`,
    top: `${within(frameTop, frameHeight, innerHeight)}px`,
  });
}
