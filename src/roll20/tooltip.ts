import type { Faces } from "../rules/result";

/** The dice terms of a formula, in order. NaN sides for a die whose faces are not a fair sample of 1 to N. */
export function sidesIn(formula: string): number[] {
  const terms = formula.replace(/\[[^\]]*\]/g, "").matchAll(/(?<![a-z])(\d+|\))?d(\d+|f|\()(!!|!p)?/gi);
  return [...terms]
    .filter(([, count, sides]) => count !== "0" && sides !== "0")
    .map(([, , sides, adds]) => (adds ? NaN : Number(sides)));
}

export function isFace(face: number, sides: number): boolean {
  return Number.isInteger(face) && face >= 1 && face <= sides;
}

/**
 * The dice in an inline roll's tooltip, `Rolling 1d20+1d4 = (<span…>7</span>)+(<span…>2</span>)`.
 * The faces do not say their die, so each bracket is paired with a term of the formula. Undefined if they do not pair.
 */
export function poolsInTooltip(tooltip: string): Faces[] | undefined {
  const [, formula, shown] = /Rolling ([^]*) = ([^]*)/.exec(tooltip) ?? [];
  if (formula === undefined || shown === undefined) return undefined;
  const runs = [...shown.matchAll(/\((?:<span class="basicdiceroll[^"]*">[^<]*<\/span>\+?)+\)/g)]
    .map(([run]) => Array.from(run.matchAll(/>([^<]*)<\/span>/g), ([, face]) => Number(face)))
    .filter((faces) => faces.some((face) => face !== 0) || !/d0/.test(formula));
  const sides = sidesIn(formula);
  const pools = runs.map((faces, index) => ({ sides: sides[index] ?? NaN, faces }));
  const sound =
    runs.length === sides.length &&
    pools.every((pool) => pool.faces.every((face) => isFace(face, pool.sides)));
  return sound ? pools : undefined;
}
