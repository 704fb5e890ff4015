import type { Game } from "../../actions/parts";
import { oneLine } from "../../base/text";
import { overlaps } from "../prose/marks";
import { damageWordsIn } from "./amounts";

const numberLed = /(?<![\w.]|DC ?)\d[\w]*(?: ?\([^()]{0,30}\))?/g;

export interface Stray {
  start: number;
  words: string;
}

/** The numbers in `text` that look like damage and lie in none of `read`, each with its words. So none is dropped unseen. */
export function strayDamageIn(text: string, read: { start: number; end: number }[], game: Game): Stray[] {
  return [...text.matchAll(numberLed)].flatMap(({ 0: found, index: start }) => {
    const end = start + found.length;
    if (read.some((one) => overlaps(one, { start, end }))) return [];
    const words = damageWordsIn(text.slice(end, end + 80), game);
    // What it takes to cut a net, or to be spat out, is no damage of the attack.
    const isThreshold = /^ (?:or more|to (?:the (?!target|creature)|it\b))/.test(
      text.slice(end + (words?.length ?? 0)).slice(0, 30),
    );
    const isDamage = (words && game !== "pathfinder2") || /\d ?d[\dlIOS]|\(\S*d[\dlIOS]/.test(found);
    return isDamage && !isThreshold
      ? { start, words: oneLine(text.slice(start, end + (words?.length ?? 0))) }
      : [];
  });
}
