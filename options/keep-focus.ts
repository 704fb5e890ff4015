/** When the control that has the focus goes, what stood around it takes the focus, so that Tab goes on from there. */
export function keepFocus(root: HTMLElement): void {
  let around: EventTarget[] = [];
  root.addEventListener("focusin", (event) => (around = event.composedPath()));
  root.addEventListener("pointerdown", () => (around = []));
  new MutationObserver(() => {
    const kept = around.find((one) => one instanceof HTMLElement && one.isConnected);
    if (document.activeElement !== root || !(kept instanceof HTMLElement) || kept === around[0]) return;
    kept.tabIndex = -1;
    kept.addEventListener("blur", () => document.activeElement === kept || kept.removeAttribute("tabindex"));
    kept.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
