import type { Field } from "./labels";
import type { Stretch } from "./page-text";

/** A header field, a heading or an entry of a stat block. */
export interface Part extends Stretch {
  /** A `loose` part has no label and no title. */
  kind: "field" | "heading" | "entry" | "loose";
  field?: Field;
  /** The label, heading or title as it is printed. An entry without one has none. */
  title: string;
  /** Where the text after that starts. */
  body: number;
  /** The heading above it. */
  heading?: string;
}
