import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { decodeText } from "./encoding";
import { refuse } from "./refusal";

/** A fault is refused with its line and column, which `JSON.parse` does not always give. */
export function parseJsonText(text: string): unknown {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch {
    // The parser recurses, and throws only when it runs out of stack.
    refuse("The file is nested too deeply to be read.");
  }
  const [fault] = errors;
  if (!fault) return value;
  const lines = text.slice(0, fault.offset).split(/\r\n?|\n/);
  const cause = printParseErrorCode(fault.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return refuse(
    `The file is cut off or is not valid JSON: ${cause} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`,
  );
}

/** Reads a JSON file however it was saved. */
export const parseJsonFile = (bytes: Uint8Array): unknown => parseJsonText(decodeText(bytes));
