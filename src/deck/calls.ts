// A monster's breath or spell as a call on the party.

import { saveNamed, type Test } from "../actions/d20-test";
import type { Field } from "../actions/parts";
import { card } from "../actions/rolls";
import { printedAs, rollsOf, type Choice, type Play } from "./row";

export interface ChoiceAsCall {
  test: Test;
  difficulty: number;
  outcome: "half" | "none" | "basic";
  /** Its dice and their types. */
  damage: string;
  /** For the GM alone. */
  card: Play;
}

/** Undefined unless it asks for exactly one save. An attack's save follows only on a hit, and dice in doubt are never thrown. */
export function asCall({ play, announcement, attackAction }: Choice, text = ""): ChoiceAsCall | undefined {
  const fields: Field[] = play.fields ?? announcement?.fields ?? [];
  const [save, other] = fields.flatMap((field) => field.save ?? []);
  const name = saveNamed(save?.ability ?? "");
  const rolls = rollsOf(play);
  const isSure = rolls.every(({ missing, questions, name: row }) => !missing && !questions && !row);
  if (!save || !name || other || attackAction || !isSure || (play.kind !== "damage" && play.kind !== "card"))
    return undefined;
  // A banshee's wail deals its dice to those who pass.
  const isForSuccess = !save.outcome && /\bsuccess(?:ful save)?[,:] [^.]*\b\d+ \(\d+d/i.test(text);
  return {
    test: { kind: "save", name },
    difficulty: save.difficulty,
    outcome: save.outcome ?? "none",
    damage: (isForSuccess ? [] : rolls).map((roll) => printedAs([roll], true)).join(", "),
    card: card("", play.name, "", fields),
  };
}
