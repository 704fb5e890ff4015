import type { Agreement } from "../creatures/token-link";

/** Null is a marker that is not there. */
export type Value = string | null;

export interface Verdict {
  state: "equal" | "write" | "refused" | "changed";
  field: Agreement;
}

/**
 * Compares what the sheet wants with what the table has. A value is overwritten only if it is the one that both last
 * had, or one that we sent.
 */
export function compare(field: Agreement, wanted: Value, seen: Value, wasTried: boolean): Verdict {
  if (seen === wanted) return { state: "equal", field: { agreed: seen } };
  // With a write on its way, it is not known which of two values the table has changed.
  if (seen !== field.agreed && seen !== field.sent)
    return { state: "changed", field: field.sent === undefined ? { agreed: field.agreed } : {} };
  if (field.refused === wanted || (wasTried && field.sent === wanted))
    return { state: "refused", field: { agreed: seen, refused: wanted } };
  return { state: "write", field: { agreed: seen, sent: wanted } };
}

/** What comparing a group of fields comes to. */
export interface Comparison {
  fields: Record<string, Agreement>;
  /** By the part or the tag. */
  writes: Record<string, Value>;
  problems: string[];
  /** What the table has changed: a sentence for each, and the values by field. */
  changes: string[];
  changed: Record<string, Value>;
}

export const noComparison = (): Comparison => ({
  fields: {},
  writes: {},
  problems: [],
  changes: [],
  changed: {},
});
