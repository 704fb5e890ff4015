// These run in the page. A live view can move an element at any time between aiming at it and the click.

export function middleOf(target) {
  target.scrollIntoView({ block: "center", inline: "center" });
  const box = target.getBoundingClientRect();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Gives the middle of `target`. If it moves from there before the click is whole, the page gets no more of it. */
export function aimAt(target) {
  target.scrollIntoView({ block: "center", inline: "center" });
  const aimed = target.getBoundingClientRect();
  const [x, y] = [aimed.x + aimed.width / 2, aimed.y + aimed.height / 2];
  const aim = (target.driversAim = { hasMissed: false, end: new AbortController() });
  const check = (event) => {
    if (!event.isTrusted) return;
    const { left, right, top, bottom } = target.getBoundingClientRect();
    const isOnIt = x >= left && x <= right && y >= top && y <= bottom;
    // A click's target is settled as the button comes up, and the page may answer that by moving.
    aim.hasMissed ||= !isOnIt && event.type.startsWith("pointer");
    if (event.type === "click") aim.end.abort();
    if (!aim.hasMissed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"])
    window.addEventListener(type, check, { capture: true, signal: aim.end.signal });
  return { x, y };
}

export function hasMissed({ driversAim }) {
  driversAim.end.abort();
  return driversAim.hasMissed;
}
