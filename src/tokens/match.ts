import type { TokenLink } from "../creatures/token-link";
import type { Candidate } from "./reading";

/** The figure that is the character's, or else those that the user must choose from. */
export function matchOf(
  { actor, token }: TokenLink,
  candidates: Candidate[],
): { candidate?: Candidate; choices?: Candidate[] } {
  const same = candidates.filter((candidate) => candidate.actor === actor);
  const fitting = same.length > 0 ? same : candidates.filter(({ fits }) => fits);
  const candidate =
    same.find((one) => one.token === token) ?? (fitting.length === 1 ? fitting[0] : undefined);
  return candidate ? { candidate } : { choices: fitting.length > 0 ? fitting : candidates };
}

/** Under which a reading has a token of a GM's fight. */
export const pieceKey = (token: string): string => `piece ${token}`;
