// The markup of the practice sheets, drawn without a browser.
import { h, render } from "preact";
import { Encounter } from "../../practice/beyond/encounter.jsx";
import { Monster } from "../../practice/beyond/monster.jsx";
import { Sheet } from "../../practice/beyond/sheet.jsx";
import { state as beyond } from "../../practice/beyond/state.js";
import { App } from "../../practice/vault/app.jsx";
import { state as vault } from "../../practice/vault/state.js";
import { goTo } from "./replay.js";

/** The page at first, and after each press of the element with that text. */
function drawn(path, Page, state, presses = []) {
  goTo(path);
  document.body.innerHTML = '<div id="app"></div>';
  state.redraw = () => render(h(Page), document.querySelector("#app"));
  return [undefined, ...presses].map((text) => {
    if (text)
      [...document.querySelectorAll("#app *")].findLast(({ textContent }) => textContent === text).click();
    state.redraw();
    return { path, html: document.body.innerHTML };
  });
}

export const practicePages = {
  dmv: () =>
    drawn("/pages/dnd/5e/characters/1", App, vault, [
      "proficiencies",
      "spells",
      "Fireball",
      "features",
      "equipment",
    ]),
  dndbeyond: () => [
    ...drawn("/characters/1", Sheet, beyond),
    ...drawn("/monsters/1", Monster, beyond),
    ...drawn("/encounters/1", Encounter, beyond),
  ],
};
