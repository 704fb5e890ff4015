import { render, type ComponentChild } from "preact";
import { ours } from "../dom";
import css from "./control.css";

/** A page that has defined our element could ask it for its shadow root, closed or not. */
function newHost(): HTMLElement {
  const host = document.createElement("dicewire-control");
  return host.matches(":defined") ? document.createElement("div") : host;
}

/** A corner of the page that is ours, out of reach of the page's styles and scripts. */
export class Overlay {
  readonly host = newHost();
  private readonly root = this.host.attachShadow({ mode: "closed" });

  constructor() {
    this.host.setAttribute(ours, "");
    for (const type of ["click", "change", "submit"]) {
      this.root.addEventListener(type, (event) => this.ignoreScripts(event), true);
    }
    // What is typed here must not set off the site's shortcuts.
    this.root.addEventListener("keydown", (event) => event.stopPropagation());
  }

  show(content: ComponentChild, left = false): void {
    render(
      <>
        <style>{css}</style>
        <div class="room" />
        <div class={left ? "root left" : "root"}>{content}</div>
      </>,
      this.root,
    );
    if (!this.host.isConnected) document.body?.append(this.host);
    if (this.root.querySelector(".notice")) window.addEventListener("pointermove", this.giveWay, true);
    else window.removeEventListener("pointermove", this.giveWay, true);
  }

  hide(): void {
    this.host.remove();
    window.removeEventListener("pointermove", this.giveWay, true);
  }

  /** Clicks pass through a notice, so it fades to show what the pointer is about to hit. */
  private readonly giveWay = ({ clientX: x, clientY: y }: PointerEvent): void => {
    for (const notice of this.root.querySelectorAll(".notice")) {
      const { left, right, top, bottom } = notice.getBoundingClientRect();
      notice.toggleAttribute("data-under-pointer", x >= left && x <= right && y >= top && y <= bottom);
    }
  };

  private ignoreScripts(event: Event): void {
    if (event.isTrusted) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
