import browser from "webextension-polyfill";
import { randomId } from "../../src/base/text";
import type { Place } from "../../src/library/documents";
import type { Greeting, ToDeck, ToDock } from "../../src/protocol/dock";
import { deckPage, toggleDeck } from "../../src/protocol/messaging";
import type { PollReply } from "../../src/protocol/poll-reply";
import { guardPresses } from "../../ui/presses";
import { ask, onMessage } from "../../ui/extension";
import { privateHost } from "./private-host";
import css from "./deck-dock.css";
import { arrange, defaultPlace, moved, placeOf } from "./deck-place";

const steps: Record<string, [number, number]> = {
  ArrowLeft: [-40, 0],
  ArrowRight: [40, 0],
  ArrowUp: [0, -40],
  ArrowDown: [0, 40],
};

const answersWithinMs = 2000;

/**
 * The Deck button in a game's page, and the frame that it opens. The deck is the extension's own page, so the game's
 * scripts hear none of its keys and can neither read nor press it.
 */
export class DeckDock {
  /** Tells this frame from any that the page has made. The page cannot read it, since the shadow tree is closed. */
  readonly key = randomId();
  private readonly host = privateHost("dicewire-deck");
  private readonly root = document.createElement("div");
  private readonly button = document.createElement("button");
  private readonly frame = document.createElement("iframe");
  private port: MessagePort | undefined;
  private place: Place | undefined;
  /** What had the focus before the deck took it. */
  private focused: Element | null = null;
  private wasDragged = false;
  /** The page's policy keeps the frame from loading, so the button opens the deck's window. */
  private isBlocked = false;

  constructor(
    /** Where the game has its chat, if Dicewire knows the site. */
    private readonly chat: string | undefined,
    private readonly signal: AbortSignal,
  ) {
    const { root, button, frame } = this;
    const style = Object.assign(document.createElement("style"), { textContent: css });
    Object.assign(button, { textContent: "Deck", title: "Drag it, or use the arrow keys, to move it" });
    Object.assign(frame, {
      title: "Dicewire deck",
      src: `${browser.runtime.getURL(deckPage)}?key=${this.key}`,
    });
    root.className = "root";
    root.append(button, frame);
    this.host.attachShadow({ mode: "closed" }).append(style, root);
    button.setAttribute("aria-expanded", "false");
    frame.addEventListener("load", () => this.connect());
    frame.addEventListener("focus", () => setTimeout(() => this.passFocusOn()));
    guardPresses(root);
    this.listenToButton();
    window.addEventListener("resize", () => this.arrange(), { signal });
    signal.addEventListener("abort", () => this.host.remove());
    onMessage(toggleDeck, signal, () => (this.host.isConnected ? this.toggleByKey() : undefined));
  }

  /** It is loaded before it is wanted, so that no key is lost while it opens. */
  follow(wanted: PollReply["deck"]): void {
    if (!wanted || this.signal.aborted) return this.remove();
    if (this.host.isConnected) return;
    // An older version that the browser has killed leaves its button behind.
    document.querySelector("dicewire-deck")?.remove();
    document.body.append(this.host);
    this.place = wanted.place;
    this.arrange();
  }

  private get isOpen(): boolean {
    return this.button.getAttribute("aria-expanded") === "true";
  }

  private remove(): void {
    if (this.isOpen) this.close();
    this.host.remove();
  }

  private arrange(): void {
    arrange(
      this.place ?? defaultPlace(this.chat ? document.querySelector(this.chat) : null, this.button),
      this.root,
      this.frame,
    );
  }

  private connect(): void {
    const { port1, port2 } = new MessageChannel();
    // A frame that was refused loads too, with the browser's error in it.
    const silence = setTimeout(() => this.blocked(), answersWithinMs);
    port1.onmessage = ({ data }: MessageEvent<ToDock>) => {
      clearTimeout(silence);
      this.isBlocked = false;
      if (data === "close") return this.close();
      this.button.toggleAttribute("data-calls", data === "calls");
      this.button.setAttribute("aria-description", data === "calls" ? "Something waits for you" : "");
    };
    this.port = port1;
    this.frame.contentWindow?.postMessage({ key: this.key, isOpen: this.isOpen } satisfies Greeting, "*", [
      port2,
    ]);
  }

  private blocked(): void {
    this.isBlocked = true;
    if (!this.isOpen) return;
    this.close();
    this.open();
  }

  private tell(message: ToDeck): void {
    this.port?.postMessage(message);
  }

  private open(): void {
    if (this.isBlocked) return void ask("openDeck", {}).catch(() => {});
    if (document.activeElement !== this.host || !this.isOpen) this.focused = document.activeElement;
    this.arrange();
    this.button.setAttribute("aria-expanded", "true");
    this.frame.focus();
    this.tell("opened");
  }

  /** Chrome may leave the focus on the frame's element, as when its tab has just come to the front. The page would then get the keys. */
  private passFocusOn(): void {
    if (this.isOpen && this.frame.matches(":focus")) this.frame.contentWindow?.focus();
  }

  private close(): void {
    const hadFocus = document.activeElement === this.host;
    this.button.setAttribute("aria-expanded", "false");
    if (!hadFocus) return;
    this.frame.blur();
    window.focus();
    (this.focused === this.host ? this.button : (this.focused as HTMLElement | null))?.focus?.({
      preventScroll: true,
    });
  }

  /** From the map, the shortcut goes to a deck that was left open. From inside, it closes it. */
  private toggleByKey(): true {
    if (this.isOpen && document.activeElement === this.host) this.close();
    else this.open();
    return true;
  }

  private moveTo(place: Place, isDone: boolean): void {
    this.place = place;
    this.arrange();
    // It stays where it is in this page even if that cannot be stored.
    if (isDone) ask("placeDeck", place).catch(() => {});
  }

  private listenToButton(): void {
    const { button } = this;
    // The focus stays where it was, so that Escape can give it back.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", ({ isTrusted, detail }) => {
      if (!isTrusted || (this.wasDragged && detail > 0)) return;
      if (this.isOpen) this.close();
      else this.open();
    });
    button.addEventListener("keydown", (event) => {
      const step = event.isTrusted ? steps[event.key] : undefined;
      if (step ?? ["Enter", " "].includes(event.key)) event.stopPropagation();
      if (!step) return;
      event.preventDefault();
      this.moveTo(moved(placeOf(button), ...step), true);
    });
    button.addEventListener("pointerdown", (down) => {
      if (!down.isTrusted || down.button !== 0) return;
      const start = placeOf(button);
      this.wasDragged = false;
      button.setPointerCapture(down.pointerId);
      button.onpointermove = ({ clientX, clientY }) => {
        const across = clientX - down.clientX;
        const along = clientY - down.clientY;
        this.wasDragged ||= Math.hypot(across, along) > 5;
        if (this.wasDragged) this.moveTo(moved(start, across, along), false);
      };
      button.onlostpointercapture = () => {
        button.onpointermove = button.onlostpointercapture = null;
        if (this.wasDragged && this.place) this.moveTo(this.place, true);
      };
    });
  }
}
