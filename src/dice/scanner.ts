import { refuse } from "../base/refusal";
import { shorten } from "../base/text";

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
    return refuse(`Cannot read “${shorten(this.text, 60)}” at position ${index + 1}: ${cause}.`);
  }
}
