import { ours } from "./dom";
import { buttonStyle } from "./offer-buttons";

/** An input, so that its caption is no part of the page's text. */
export function addButton(page: Document, name: string, style = ""): HTMLElement {
  const button = Object.assign(page.createElement("input"), { type: "button", value: "Add to fight" });
  button.setAttribute(ours, "");
  button.setAttribute("aria-description", name);
  button.style.cssText = `${buttonStyle};${style}`;
  return button;
}
