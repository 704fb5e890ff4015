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

const pressEvents = [
  "pointerdown",
  "pointerup",
  "mousedown",
  "mouseup",
  "touchstart",
  "touchend",
  "keydown",
  "keypress",
  "keyup",
];

/**
 * Keeps from the page the events that lead up to a click that we will take. Their defaults still happen,
 * so the browser makes the one click of them, and a touch that becomes a scroll rolls nothing.
 */
export function withholdPresses(signal: AbortSignal, isOurs: (target: Element) => boolean): void {
  const listener = (event: Event): void => {
    const { button, key, repeat } = event as Partial<MouseEvent & KeyboardEvent>;
    const activates = key === undefined ? !button : key === "Enter" || key === " ";
    if (!event.isTrusted || !activates || !(event.target instanceof Element) || !isOurs(event.target)) return;
    event.stopImmediatePropagation();
    if (repeat) event.preventDefault();
  };
  for (const type of pressEvents) window.addEventListener(type, listener, { capture: true, signal });
}
