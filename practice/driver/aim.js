// These run in the page. A live view can move an element at any time between aiming at it and the click.

export function middleOf(target) {
  target.scrollIntoView({ block: "center", inline: "center" });
  const box = target.getBoundingClientRect();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** If `target` has left that point before the click is whole, the page gets no more of the click. */
export function watchAim(target, { x, y }) {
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
}

export function hasMissed({ driversAim }) {
  driversAim.end.abort();
  return driversAim.hasMissed;
}
