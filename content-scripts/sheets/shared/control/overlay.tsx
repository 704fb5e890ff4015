import { render, type ComponentChild } from "preact";
import type { Place } from "../../../../src/library/documents";
import { guardPresses } from "../../../../ui/presses";
import { privateHost } from "../../../shared/private-host";
import { isAlive } from "../alive";
import { ours } from "../dom";
import css from "./control.css";
import { sidesOf, styleFor } from "./place";

/** A row reaches about this far past its button. */
const rowMargin = 24;

/** A corner of the page that is ours, out of reach of the page's styles and scripts. */
export class Overlay {
  readonly host = privateHost("dicewire-control");
  private readonly root = this.host.attachShadow({ mode: "closed" });

  /** What the user clicked last. No notice covers its row. */
  avoided: Element | undefined;

  constructor() {
    this.host.setAttribute(ours, "");
    guardPresses(this.root);
    for (const type of ["click", "change", "submit", "pointerdown"]) {
      this.root.addEventListener(type, (event) => this.ignoreScripts(event), true);
    }
    // What is typed here must not set off the site's shortcuts.
    this.root.addEventListener("keydown", (event) => event.stopPropagation());
  }

  show(content: ComponentChild, place?: Place): void {
    render(
      <>
        <style>{css}</style>
        <div class="room" />
        <div class="root">
          <div class={`dock ${sidesOf(place)} ${place ? "" : "resting"}`} style={styleFor(place)}>
            {content}
          </div>
        </div>
      </>,
      this.root,
    );
    if (!this.host.isConnected) document.body?.append(this.host);
    this.keepClear();
    if (this.root.querySelector(".notice")) window.addEventListener("pointermove", this.giveWay, true);
    else window.removeEventListener("pointermove", this.giveWay, true);
  }

  hide(): void {
    this.host.remove();
    window.removeEventListener("pointermove", this.giveWay, true);
  }

  private keepClear(): void {
    const notices = this.root.querySelector(".notices");
    // The player may be about to press one of its buttons.
    if (notices?.querySelector("[data-under-pointer]")) return;
    notices?.removeAttribute("data-away");
    if (!notices?.firstChild || !this.avoided || !isAlive(this.avoided)) return;
    const [own, row] = [notices, this.avoided.closest("tr") ?? this.avoided].map((element) =>
      element.getBoundingClientRect(),
    );
    notices.toggleAttribute(
      "data-away",
      !!own &&
        !!row &&
        own.top < row.bottom + rowMargin &&
        own.bottom > row.top - rowMargin &&
        own.left < row.right + rowMargin &&
        own.right > row.left - rowMargin,
    );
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
