import { refuse } from "../../../src/base/refusal";

/** A count that cannot be read is refused, since one goblin in place of six would go unnoticed. */
export function countIn(text: string, name: string): number {
  const [, count] =
    /^\D{0,12}(\d{1,3})\D{0,2}$/.exec(text) ??
    refuse(`The page does not show the number of ${name} where Dicewire expects it.`);
  return Number(count);
}
