import { whoOf } from "../actions/identity";
import type { PreparedRoll } from "../actions/prepared";
import { ifReadable } from "../base/refusal";
import { constant } from "../dice/build";
import { readFormula } from "../reading/macro/formula";
import { scan, type Token } from "../reading/macro/scan";
import { resultOf, type Result, type ShownRoll } from "../rules/result";
import type { Line } from "./line";

/** A roll inside another shows no total of its own. */
const formulasIn = (tokens: Token[]): Token[][] =>
  tokens.flatMap((token) =>
    token.kind === "roll" ? [token.inner] : token.kind === "field" ? formulasIn(token.inner) : [],
  );

/** Each roll of a typed line that the chat has shown, as if it had been typed with `/r`. */
export function inlineResults(line: Line, shown: ShownRoll[]): { roll: PreparedRoll; result: Result }[] {
  // Their sender is not to know what came of these.
  if (line.channel === "secretRoll" || line.channel === "blindRoll") return [];
  const tokens = scan(line.text);
  const formulas = line.channel === "roll" ? [tokens] : formulasIn(tokens);
  return shown.flatMap((one, index) => {
    // Without its formula a roll still has a total and dice, but no deciding d20.
    const written = formulas.length === shown.length ? formulas[index] : undefined;
    const dice = (written && ifReadable(() => readFormula(written))?.dice) || constant(0);
    const { character, text: label } = line;
    const roll: PreparedRoll = {
      kind: "roll",
      game: "dnd5e",
      character,
      name: label,
      label,
      rolls: [{ dice }],
    };
    const result = resultOf(roll, [one], true);
    return result ? { roll: { ...roll, ...whoOf(line) }, result } : [];
  });
}

/** For the history: the first total, and all of the dice. */
export function lineResult(results: { result: Result }[]): Result | undefined {
  const [first] = results;
  const unread = results.reduce((sum, { result }) => sum + (result.unread ?? 0), 0) || undefined;
  return first && { ...first.result, pools: results.flatMap(({ result }) => result.pools ?? []), unread };
}
