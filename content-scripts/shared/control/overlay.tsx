import { render, type ComponentChild } from "preact";
import { ours } from "../dom";
import css from "./control.css";

/** A corner of the page that is ours, out of reach of the page's styles. */
export class Overlay {
  readonly host = document.createElement("dicewire-control");
  private readonly root = this.host.attachShadow({ mode: "open" });

  constructor() {
    this.host.setAttribute(ours, "");
    for (const type of ["click", "change", "submit"]) {
      this.root.addEventListener(type, (event) => this.ignoreScripts(event), true);
    }
  }

  show(content: ComponentChild): void {
    render(
      <>
        <style>{css}</style>
        <div class="root">{content}</div>
      </>,
      this.root,
    );
    if (!this.host.isConnected) document.body?.append(this.host);
  }

  hide(): void {
    this.host.remove();
  }

  private ignoreScripts(event: Event): void {
    if (event.isTrusted) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
