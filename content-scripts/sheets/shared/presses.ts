export function keepFromSite(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Calls back for each click that a person made, by pointer or key, before the page hears of it. */
export function onPersonsClick(
  signal: AbortSignal,
  react: (event: MouseEvent, target: Element) => void,
): void {
  let scripted: Event | undefined;
  window.addEventListener(
    "click",
    (event) => {
      if (!event.isTrusted) scripted = event;
      // A script's click on a label makes the browser click the label's button in turn.
      const relayed = scripted?.target instanceof Element && scripted.target.closest("label")?.control;
      if (!event.isTrusted) return;
      scripted = undefined;
      if (event.button === 0 && event.target instanceof Element && event.target !== relayed) {
        react(event, event.target);
      }
    },
    // React 18 stops a click before it bubbles this far.
    { capture: true, signal },
  );
}

const pressEvents = ["pointerdown", "pointerup", "mousedown", "mouseup", "keydown", "keypress", "keyup"];

/**
 * Keeps from the page the events that lead up to a click that we will take. Their defaults still happen,
 * so the browser makes the one click of them, and a touch that becomes a scroll rolls nothing.
 * Touch events pass, since the site opens its own menu on a long press and rolls on none of them.
 */
export function withholdPresses(
  signal: AbortSignal,
  isOurs: (target: Element, event: Event) => boolean,
): void {
  const listener = (event: Event): void => {
    const { button, key, repeat } = event as Partial<MouseEvent & KeyboardEvent>;
    const activates = key === undefined ? !button : key === "Enter" || key === " ";
    if (!event.isTrusted || !activates || !(event.target instanceof Element) || !isOurs(event.target, event))
      return;
    event.stopImmediatePropagation();
    if (repeat) event.preventDefault();
  };
  for (const type of pressEvents) window.addEventListener(type, listener, { capture: true, signal });
}

/** As long as D&D Beyond waits before it opens its menu. */
const longPressMs = 650;

/** Returns a test for the click that some browsers make of a long touch, which was not meant as a roll. */
export function watchLongPresses(signal: AbortSignal): (click: Event) => boolean {
  let start = 0;
  let end = 0;
  const options = { capture: true, passive: true, signal };
  window.addEventListener("touchstart", ({ timeStamp }) => (start = end = timeStamp), options);
  window.addEventListener("touchend", ({ timeStamp }) => (end = timeStamp), options);
  return ({ timeStamp }) => end - start >= longPressMs && timeStamp - end < 100;
}
