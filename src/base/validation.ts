import * as v from "valibot";
import { refuse } from "./refusal";

export const finiteNumber = v.pipe(v.number(), v.finite());
export const wholeNumber = v.pipe(v.number(), v.safeInteger());

/** Marks an issue whose check has no wording of its own. */
const unworded = "";

function placeOf({ path }: v.GenericIssue): string {
  return (path ?? [])
    .map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .replace(/^\./, "");
}

function causeOf({ message, kind, type, expected, input }: v.GenericIssue): string {
  if (message !== unworded) return message.charAt(0).toUpperCase() + message.slice(1);
  if (kind !== "schema" || !expected) return "This is not a valid value";
  if (input === undefined) return "This is missing";
  if (["picklist", "literal", "variant"].includes(type) && expected !== "Object")
    return `Expected one of: ${expected.replace(/[()"]/g, "").replaceAll(" |", ",")}`;
  return `Expected ${/^[AO]/.test(expected) ? "an" : "a"} ${expected.toLowerCase()}`;
}

export function ifValid<Value>(schema: v.GenericSchema<unknown, Value>, value: unknown): Value | undefined {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  return parsed.success ? parsed.output : undefined;
}

/** Refuses with the first thing wrong. The place is named where the wording does not say it, or when `inFile`. */
export function validated<Value>(
  schema: v.GenericSchema<unknown, Value>,
  value: unknown,
  inFile = false,
): Value {
  const parsed = v.safeParse(schema, value, { abortEarly: true, message: unworded });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const place = inFile || issue.message === unworded ? placeOf(issue) : "";
  return refuse(`${causeOf(issue)}${place && ` (at ${place})`}.`);
}
