import type { Part } from "./reading";

/** A long part is watched at several places, about a screen of text apart. */
const charactersApart = 1500;

/** Tells when a part of the page comes within two screens of the window. */
export class Nearby {
  private readonly parts = new Map<Element, Part[]>();
  private readonly observer: IntersectionObserver;

  constructor(cameNear: (part: Part) => void) {
    this.observer = new IntersectionObserver(
      (entries) => {
        for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
          this.observer.unobserve(target);
          this.parts.get(target)?.forEach(cameNear);
        }
      },
      { rootMargin: "200% 0px" },
    );
  }

  watch(part: Part): void {
    let next = 0;
    for (const { node, start } of part.pieces) {
      if (start < next || !node.parentElement) continue;
      next = start + charactersApart;
      const sharing = this.parts.get(node.parentElement);
      if (sharing) sharing.push(part);
      else this.parts.set(node.parentElement, [part]);
      this.observer.observe(node.parentElement);
    }
  }

  stop(): void {
    this.observer.disconnect();
  }
}
