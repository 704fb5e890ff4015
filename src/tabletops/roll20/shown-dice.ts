import type { Faces } from "../../rules/result";
import { soundPools, type ReadDice } from "../../rules/shown-dice";

/** The dice terms of a formula, in order. NaN for one whose faces are not a fair sample of 1 to its sides. */
function sidesIn(formula: string): number[] {
  const terms = formula.replace(/\[[^\]]*\]/g, "").matchAll(/(?<![a-z\d])(\d+|\))?d(\d+|f|\()([\w<>=!]*)/gi);
  return [...terms]
    .filter(([, count, sides]) => count !== "0" && sides !== "0")
    .map(([, , sides, modifiers = ""]) => (/!!|!p/.test(modifiers) ? NaN : Number(sides)));
}

/**
 * An inline roll's tooltip: `Rolling 1d20+1d4 = (<span…>7</span>)+(<span…>2</span>)`.
 * A face does not say its die, so each bracket is paired with a term of the formula, or none is if they differ in number.
 */
export function diceInTooltip(tooltip: string): ReadDice {
  const [, formula = "", shown] = /Rolling\s([^]*)\s=\s([^]*)/.exec(tooltip) ?? [];
  if (shown === undefined) return { pools: [], incomplete: true };
  const runs = Array.from(
    shown.matchAll(/\((?:\s*<span class=["']basicdiceroll[^>]*>[^<]*<\/span>\s*\+?)+\)/g),
    ([run]) => Array.from(run.matchAll(/>([^<]*)<\/span>/g), ([, face]) => Number(face)),
  ).filter((faces) => !(formula.includes("d0") && faces.every((face) => face === 0)));
  const sides = sidesIn(formula);
  if (runs.length !== sides.length) return { pools: [], incomplete: true };
  return soundPools(runs.map((faces, index) => ({ sides: sides[index] ?? NaN, faces })));
}

/** The dice that a `/roll` draws, each with its class attribute and its text. */
export function diceDrawn(formula: string, dice: { classes: string; face: string }[]): ReadDice {
  // Fate dice are drawn as d6s, and dice that add up as if they were single faces.
  const unfair = Array.from(formula.matchAll(/d(f)\b|d(\d+)[\w<>=]*![!p]/gi), ([, fate, sides]) =>
    fate ? 6 : Number(sides),
  );
  const pools: Faces[] = [];
  for (const { classes, face } of dice) {
    const drawn = Number(/\bd(\d+)\b/.exec(classes)?.[1]);
    const sides = unfair.includes(drawn) ? NaN : drawn;
    const last = pools.at(-1);
    if (last?.sides === sides) last.faces.push(Number(face));
    else if (sides !== 0) pools.push({ sides, faces: [Number(face)] });
  }
  return soundPools(pools);
}
