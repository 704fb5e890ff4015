import { h, render } from "preact";

/** Draws a practice sheet, and lets tests read and change its state through `window.practice`. */
export function mount(App, state) {
  state.redraw = () => render(h(App), document.querySelector("#app"));
  window.addEventListener("popstate", state.redraw);
  window.practice = state;
  state.redraw();
}
