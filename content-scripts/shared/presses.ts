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
