import type { Training } from "../written";

/** One widget of a form. Its place is in points from the page's lower left corner. */
export interface Box {
  name: string;
  page: number;
  left: number;
  bottom: number;
  right: number;
  top: number;
  /** Empty for a tick that is not set. */
  text: string;
  isTick: boolean;
}

/** Forms have stray spaces and capitals in their names. */
export const boxKey = (name: string): string => name.replace(/\s/g, "").toLowerCase();

const middleOf = ({ bottom, top }: Box): number => (bottom + top) / 2;

/** The boxes of one file, by name and by place. */
export class Form {
  private readonly byKey = new Map<string, Box>();
  /** By page, and on a page from the top. */
  readonly boxes: Box[];

  constructor(boxes: Box[]) {
    for (const box of boxes) if (!this.box(box.name)?.text) this.byKey.set(boxKey(box.name), box);
    this.boxes = boxes.toSorted(
      (first, second) => first.page - second.page || middleOf(second) - middleOf(first),
    );
  }

  box(name: string): Box | undefined {
    return this.byKey.get(boxKey(name));
  }

  has(...names: string[]): boolean {
    return names.every((name) => this.box(name));
  }

  /** Empty for a box that is missing. */
  text(name: string): string {
    return this.box(name)?.text ?? "";
  }

  /** `pattern` is tried on each name without its spaces, in lower case. */
  matching(pattern: RegExp): Box[] {
    return this.boxes.filter(({ name }) => pattern.test(boxKey(name)));
  }

  /** The smallest box for text that covers a point. */
  at(page: number, x: number, y: number): Box | undefined {
    const area = ({ left, bottom, right, top }: Box): number => (right - left) * (top - bottom);
    return this.boxes
      .filter(
        (box) =>
          box.page === page &&
          !box.isTick &&
          box.left <= x &&
          x <= box.right &&
          box.bottom <= y &&
          y <= box.top,
      )
      .sort((first, second) => Number(!first.text) - Number(!second.text) || area(first) - area(second))[0];
  }

  /** The boxes on the same line as `box`. */
  beside(box: Box): Box[] {
    return this.boxes.filter(
      (other) => other.page === box.page && Math.abs(middleOf(other) - middleOf(box)) < 5,
    );
  }

  /** The official forms number their ticks in no order, so a tick is known by standing just before its box. */
  trainingBefore(box: Box | undefined): Training | undefined {
    const isTicked =
      box &&
      this.beside(box).some(
        ({ isTick, text, left }) => isTick && text && left < box.left && box.left - left < 20,
      );
    return isTicked ? "proficient" : undefined;
  }
}

/** 1 to `count`. */
export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
