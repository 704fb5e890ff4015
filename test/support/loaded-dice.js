import { vi } from "vitest";

const { getRandomValues } = crypto;

/** The next dice that Dicewire throws for a post show these faces, until the mocks are restored. */
export function loadDice(...faces) {
  vi.spyOn(crypto, "getRandomValues").mockImplementation((array) =>
    array instanceof Uint32Array ? array.fill(faces.shift() - 1) : getRandomValues.call(crypto, array),
  );
}
