import type { Place } from "../../../../src/library/documents";

const corner: Place = { x: 1, y: 1 };

const share = (value: number): number => Math.max(0, Math.min(1, value));

/** The control grows away from the nearest edges, and stays inside the window. Without a place the stylesheet decides. */
export function styleFor(place: Place | undefined): string {
  if (!place) return "";
  const { x, y } = place;
  const across = Math.min(x, 1 - x) * 100;
  const down = Math.min(y, 1 - y) * 100;
  return `${x < 0.5 ? "left" : "right"}:max(0px,min(${across}%,100% - 310px));${y < 0.5 ? "top" : "bottom"}:${down}%;max-height:${100 - down}%`;
}

export const sidesOf = ({ x, y }: Place = corner): string =>
  `${x < 0.5 ? "left" : "right"} ${y < 0.5 ? "top" : "bottom"}`;

/** For the keyboard: the next corner, clockwise. */
export function nextCorner({ x, y }: Place = corner): Place {
  return { x: Number(y < 0.5), y: Number(x >= 0.5) };
}

/** Follows the pointer that has just gone down on the pill. A press that does not move is a click. */
export function drag(
  down: PointerEvent,
  moved: (place: Place, isDone: boolean) => void,
  clicked: () => void,
): void {
  const pill = down.currentTarget as HTMLElement;
  const start = pill.getBoundingClientRect();
  const area = pill.closest(".root")?.getBoundingClientRect() ?? start;
  let place: Place | undefined;
  const outer = (from: number, size: number, room: number): number =>
    share((from + size / 2 < room / 2 ? from : from + size) / room);
  pill.setPointerCapture(down.pointerId);
  pill.onpointermove = ({ clientX, clientY, isTrusted }) => {
    const across = clientX - down.clientX;
    const along = clientY - down.clientY;
    if (!isTrusted || (!place && Math.hypot(across, along) < 5)) return;
    place = {
      x: outer(start.x - area.x + across, start.width, area.width),
      y: outer(start.y - area.y + along, start.height, area.height),
    };
    moved(place, false);
  };
  pill.onlostpointercapture = () => {
    pill.onpointermove = pill.onlostpointercapture = null;
    if (place) moved(place, true);
    else clicked();
  };
}
