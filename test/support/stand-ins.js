// What stands in for the extension's messages and for chance in the tests without a browser. `setup.js` puts them in place.
import { afterAll, afterEach, beforeAll } from "vitest";

/** A test gives it `ask`. A script that waits for nudges gives it `nudge`. */
export const link = {};

export const die = { faces: undefined };

/** In this file the relay's own die shows the faces that are pushed to the list, and then 1. */
export function loadedDie() {
  const faces = [];
  beforeAll(() => void (die.faces = faces));
  afterEach(() => void (faces.length = 0));
  afterAll(() => void (die.faces = undefined));
  return faces;
}
