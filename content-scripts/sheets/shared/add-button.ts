import { ours } from "./dom";
import { buttonStyle } from "./offer-buttons";

let fight: string | undefined;

function sayWhich(button: HTMLElement): void {
  button.title = fight ? `Adds it to ${fight}` : "Begins a new fight with it";
}

export function nameFightOnButtons(name: string | undefined): void {
  if (name === fight) return;
  fight = name;
  document.querySelectorAll<HTMLElement>(`input[${ours}][value="Add to fight"]`).forEach(sayWhich);
}

/** An input, so that its caption is no part of the page's text. */
export function addButton(page: Document, name: string, style = ""): HTMLElement {
  const button = Object.assign(page.createElement("input"), { type: "button", value: "Add to fight" });
  button.setAttribute(ours, "");
  button.setAttribute("aria-description", name);
  button.style.cssText = `${buttonStyle};${style}`;
  sayWhich(button);
  return button;
}
