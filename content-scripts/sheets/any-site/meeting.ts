import type { Roots } from "../text/roots";

// The detector and the reader are two scripts. They meet in the extension's own world, which the page cannot reach.

/** What a site has sent. `request` is JSON, and is missing if the site sent something else. */
export interface PageEvent {
  request: string | undefined;
  format?: "pathbuilder";
}

export interface Reader {
  pageChanged(): void;
  /** A click that came before the reader did. */
  clicked(event: MouseEvent, target: Element): void;
  received(event: PageEvent): void;
  rivalFound(): void;
}

export interface Detector {
  life: AbortController;
  roots: Roots;
  reader?: Reader;
  /** What the detector has kept for the reader. */
  waiting: ((reader: Reader) => void)[];
}

export const world = globalThis as { dicewireDetector?: Detector };
