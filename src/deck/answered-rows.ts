import type { OpenQuestion } from "../actions/open-question";
import type { Roll } from "../actions/parts";
import type { Sheet } from "../creatures/sheet";
import { withKnownParts } from "../rules/settle";
import { remembering, type Play, type Row } from "./row";

export const withQuestions = (roll: Roll, more: OpenQuestion[]): Roll =>
  more.length > 0 ? { ...roll, questions: [...(roll.questions ?? []), ...more] } : roll;

/** The row's numbers as they will be rolled. Its own questions go on each roll, corrected or not. */
export function withAnswers(row: Row, { profile, own }: Sheet): Row {
  const answered = (play: Play): Play => {
    if (play.kind === "card") return play;
    const rolls = play.rolls.map((roll, index) =>
      index === 0 ? withQuestions(roll, row.questions ?? []) : roll,
    );
    return withKnownParts({ ...play, rolls }, profile, own?.answers);
  };
  return {
    ...row,
    choices: remembering((variant) =>
      row.choices(variant).map((choice) => ({ ...choice, play: answered(choice.play) })),
    ),
  };
}
