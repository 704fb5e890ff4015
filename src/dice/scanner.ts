import { Refusal } from "../refusal";
import { shorten } from "../text";

export class DiceError extends Refusal {
  /** `position` counts from 1. */
  constructor(
    formula: string,
    readonly position: number,
    cause: string,
  ) {
    super(`Cannot read “${shorten(formula, 60)}” at position ${position}: ${cause}.`);
  }
}

export class Scanner {
  index = 0;

  constructor(readonly text: string) {}

  get rest(): string {
    return this.text.slice(this.index);
  }

  /** Consumes a match of `pattern`, which must start with `^`. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    this.index += match?.[0].length ?? 0;
    return match;
  }

  fail(cause: string, index = this.index + this.rest.search(/\S|$/)): never {
    throw new DiceError(this.text, index + 1, cause);
  }
}
