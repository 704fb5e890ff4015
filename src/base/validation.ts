import type * as z from "zod/mini";
import { refuse } from "./refusal";

/** zod/mini has this one text for every check that was given no wording of ours. */
const unworded = "Invalid input";

function placeOf(path: PropertyKey[]): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`))
    .join("")
    .replace(/^\./, "");
}

function causeOf(issue: z.core.$ZodIssue): string {
  if (issue.message !== unworded) return issue.message.charAt(0).toUpperCase() + issue.message.slice(1);
  if (issue.code === "invalid_type")
    return `Expected ${/^[aeiou]/.test(issue.expected) ? "an" : "a"} ${issue.expected}`;
  return issue.code === "invalid_value"
    ? `Expected one of: ${issue.values.map(String).join(", ")}`
    : "This is not a valid value";
}

/** Refuses with the first thing wrong. The place is named where the wording does not say it, or when `inFile`. */
export function validated<Value>(schema: z.ZodMiniType<Value>, value: unknown, inFile = false): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = issue && (inFile || issue.message === unworded) ? placeOf(issue.path) : "";
  return refuse(`${issue ? causeOf(issue) : unworded}${place && ` (at ${place})`}.`);
}
