function take(event) {
  if (!event.target.matches(".roll-button")) return;
  event.stopImmediatePropagation();
  globalThis.chrome.runtime.sendMessage({
    text: `&{template:default} {{name=Check}} {{Roll=[[1d20${event.target.textContent}]]}}`,
  });
}
window.addEventListener("click", take, true);
