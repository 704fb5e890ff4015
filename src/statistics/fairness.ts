/** The chance that fair dice give a chi-squared value at least this large. Exact, as a finite sum for whole degrees. */
export function chiSquaredTail(value: number, degrees: number): number {
  const half = value / 2;
  if (half === 0) return 1;
  const odd = degrees % 2 === 1;
  let sum = odd ? complementaryError(Math.sqrt(half)) : 0;
  let term = Math.exp(-half) * (odd ? (2 * Math.sqrt(half)) / Math.sqrt(Math.PI) : 1);
  for (let shape = odd ? 1.5 : 1; shape <= degrees / 2; shape++) {
    sum += term;
    term *= half / shape;
  }
  return Math.min(1, sum);
}

/** By the Taylor series of erf, which has converged to 1 well before 6. */
function complementaryError(x: number): number {
  if (x > 6) return 0;
  let sum = 0;
  let term = x;
  for (let step = 1; term > 1e-17 * sum; step++) {
    sum += term;
    term *= (2 * x * x) / (2 * step + 1);
  }
  return Math.max(0, 1 - (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum);
}

export interface Fairness {
  rolls: number;
  mean: number;
  verdict: "tooFew" | "fair" | "low" | "high" | "uneven";
  explanation: string;
}

/** The test is unreliable until each face is expected this often. */
const leastPerFace = 5;
/** With a table of players each tested, one in twenty would call someone cursed most evenings. */
const significance = 0.01;

export function fairnessOf(counts: number[]): Fairness {
  const sides = counts.length;
  const rolls = counts.reduce((sum, count) => sum + count, 0);
  const mean = counts.reduce((sum, count, index) => sum + count * (index + 1), 0) / rolls;
  if (rolls < leastPerFace * sides)
    return { rolls, mean, verdict: "tooFew", explanation: `It takes ${leastPerFace * sides} to tell.` };

  const expected = rolls / sides;
  const chance = chiSquaredTail(
    counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0),
    sides - 1,
  );
  const often =
    chance < 0.001 ? "under 0.1%" : `${chance < 0.1 ? (chance * 100).toFixed(1) : Math.round(chance * 100)}%`;
  const explanation = `Fair dice are this uneven ${often} of the time.`;
  if (chance >= significance) return { rolls, mean, verdict: "fair", explanation };
  const standardErrors = (mean - (sides + 1) / 2) / Math.sqrt((sides * sides - 1) / 12 / rolls);
  return {
    rolls,
    mean,
    verdict: standardErrors < -2 ? "low" : standardErrors > 2 ? "high" : "uneven",
    explanation,
  };
}
