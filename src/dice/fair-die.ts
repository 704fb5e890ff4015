import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { withCommas } from "../base/text";

/** Gives a face from 1 to `sides`. */
export type Die = (sides: number) => number;

export type Throw = [sides: number, face: number];

const range = 2 ** 32;

export function fairDie(sides: number): number {
  // Numbers past the last whole multiple of `sides` would favour the low faces.
  const usable = range - (range % sides);
  for (;;) {
    const [drawn = range] = crypto.getRandomValues(new Uint32Array(1));
    if (drawn < usable) return (drawn % sides) + 1;
  }
}

/** A die that shows `earlier` again before it rolls anew, and notes all that it showed. */
export function recordingDie(earlier: Throw[] = []): { die: Die; throws: Throw[] } {
  const throws: Throw[] = [];
  const die: Die = (sides) => {
    if (throws.length >= limits.ownDice)
      refuse(`Dicewire rolls at most ${withCommas(limits.ownDice)} dice for one message.`);
    const before = earlier[throws.length];
    const face = before?.[0] === sides ? before[1] : fairDie(sides);
    throws.push([sides, face]);
    return face;
  };
  return { die, throws };
}
