import type { Link } from "./board";
import type { Figure } from "./reading";

/** The figure that is the character's, or else those that the user must choose from. */
export function matchOf({ actor, token }: Link, figures: Figure[]): { figure?: Figure; choices?: Figure[] } {
  const same = figures.filter((figure) => figure.actor === actor);
  const fitting = same.length > 0 ? same : figures.filter(({ fits }) => fits);
  const figure = same.find((one) => one.token === token) ?? (fitting.length === 1 ? fitting[0] : undefined);
  return figure ? { figure } : { choices: fitting.length > 0 ? fitting : figures };
}
