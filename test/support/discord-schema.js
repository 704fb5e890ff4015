import Ajv from "ajv/dist/2020.js";
import { expect } from "vitest";
import { noSavedPages, savedText } from "./saved-pages.js";

let validate;

/** Fails the running test if Discord's own schema refuses the body of a post. Without the saved pages it checks nothing. */
export function checkAgainstSchema(body) {
  if (noSavedPages) return;
  validate ??= new Ajv({ strict: false, validateFormats: false }).compile(
    JSON.parse(savedText("discord/webhook.schema.json")),
  );
  expect.soft(validate(body) || validate.errors, "a body for Discord").toBe(true);
}
