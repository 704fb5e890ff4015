export interface Doubt {
  /** Differs whenever the numbers in question do. */
  id: string;
  text: string;
  captions: string[];
}

/** The place of the chosen caption, by the doubt's id. */
export type Decisions = Record<string, number>;

/** What a reader must ask or tell the user about one sheet. The sheet is read again after each answer. */
export class Inquiry {
  readonly doubts: Doubt[] = [];
  readonly remarks: string[] = [];
  /** What the sheet leaves blank, and follows from its other numbers. */
  readonly workedOut = new Set<string>();
  /** What the sheet leaves blank, and the character will lack. */
  readonly missing = new Set<string>();

  constructor(private readonly decisions: Decisions) {}

  /** Until the user has answered, the first option stands in. */
  ask<Value>(text: string, first: [string, Value], ...others: [string, Value][]): Value {
    const options = [first, ...others];
    const captions = options.map(([caption]) => caption);
    const id = [text, ...captions].join("\n");
    if (!this.doubts.some((doubt) => doubt.id === id)) this.doubts.push({ id, text, captions });
    return (options[this.decisions[id] ?? 0] ?? first)[1];
  }

  askNumber(text: string, from: number, to: number): number {
    const others = Array.from({ length: to - from }, (_, index) => from + index + 1);
    return this.ask(text, [`${from}`, from], ...others.map((one): [string, number] => [`${one}`, one]));
  }

  remark(text: string): void {
    if (!this.remarks.includes(text)) this.remarks.push(text);
  }
}
