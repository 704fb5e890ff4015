import type * as z from "zod/mini";
import { refuse } from "./refusal";

/** Marks an issue whose check has no wording of its own. */
const unworded = "";

const nouns: Record<string, string> = { int: "whole number", record: "object", tuple: "array" };

function placeOf({ path }: z.core.$ZodIssue): string {
  return path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .replace(/^\./, "");
}

function causeOf(issue: z.core.$ZodIssue): string {
  const { message } = issue;
  if (message !== unworded) return message.charAt(0).toUpperCase() + message.slice(1);
  if (issue.input === undefined) return "This is missing";
  if (issue.code === "invalid_type") {
    const noun = nouns[issue.expected] ?? issue.expected;
    return `Expected ${/^[ao]/.test(noun) ? "an" : "a"} ${noun}`;
  }
  const choices = issue.code === "invalid_value" ? issue.values : "options" in issue && issue.options;
  return choices ? `Expected one of: ${choices.join(", ")}` : "This is not a valid value";
}

/** Zod reports a bad key or a bad discriminator on the whole object. This names the part that is wrong. */
function narrowed(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code === "invalid_key") return { ...issue, message: issue.issues[0]?.message ?? unworded };
  return issue.code === "invalid_union" && issue.discriminator
    ? { ...issue, input: (issue.input as Record<string, unknown>)[issue.discriminator] }
    : issue;
}

export function ifValid<Value>(schema: z.ZodMiniType<Value>, value: unknown): Value | undefined {
  return schema.safeParse(value).data;
}

/** Refuses with the first thing wrong. The place is named where the wording does not say it, or when `inFile`. */
export function validated<Value>(schema: z.ZodMiniType<Value>, value: unknown, inFile = false): Value {
  const parsed = schema.safeParse(value, { error: () => unworded, reportInput: true });
  if (parsed.success) return parsed.data;
  const issue = narrowed(parsed.error.issues[0] as z.core.$ZodIssue);
  const place = inFile || issue.message === unworded ? placeOf(issue) : "";
  return refuse(`${causeOf(issue)}${place && ` (at ${place})`}.`);
}
