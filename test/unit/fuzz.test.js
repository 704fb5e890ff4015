// `npm run bench -- parsers` times the same inputs, and more of them.
import { expect, test } from "vitest";
import { inputsFor, parsers, tryToRead } from "../support/fuzz.js";

test.each(Object.entries(parsers))("%s: any input ends in a reading or a refusal", async (_, parser) => {
  let read = 0;
  for (const text of inputsFor(parser, 200)) read += await tryToRead(parser, text);
  expect(read, "inputs that were not refused").toBeGreaterThan(0);
});
