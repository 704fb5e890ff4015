import type { OpenQuestion } from "../actions/open-question";
import type { Roll } from "../actions/parts";
import { itemsIn } from "../creatures/older-notes";
import type { Sheet } from "../creatures/sheet";
import { withKnownParts } from "../rules/settle";
import { asFirstEffect } from "../rules/spell-parts";
import { remembering, type Play, type Row } from "./row";

export const withQuestions = (roll: Roll, more: OpenQuestion[]): Roll =>
  more.length > 0 ? { ...roll, questions: [...(roll.questions ?? []), ...more] } : roll;

const firstEffectNote = "The sheet shows only the first effect; see the description.";

/** An earlier release stored a site's roll with a note of what its dice lack. That counts until the sheet is read again. */
function playAsNow(play: Play): Play {
  if (play.kind === "card" || !play.note) return play;
  const onFirst = (rolls: Roll[] | undefined, change: (roll: Roll) => Roll): Roll[] =>
    (rolls ?? []).map((roll, index) => (index === 0 ? change(roll) : roll));
  const items = itemsIn(play.note);
  // An attack's note does not say which of its dice lack them.
  const missing = play.kind === "attack" ? [`what its sheet adds: ${items.join(", ")}`] : items;
  if (items.length > 0)
    return { ...play, note: undefined, rolls: onFirst(play.rolls, (roll) => ({ ...roll, missing })) };
  if (!play.note.includes(firstEffectNote) || play.kind === "healing") return play;
  const note = play.note.replace(firstEffectNote, "").trim() || undefined;
  const starred = (roll: Roll): Roll => asFirstEffect(roll, play.name);
  return play.kind === "attack"
    ? { ...play, note, damage: play.damage && onFirst(play.damage, starred) }
    : { ...play, note, rolls: onFirst(play.rolls, starred) };
}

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
      row.choices(variant).map((choice) => ({
        ...choice,
        play: answered(row.isCorrected ? choice.play : playAsNow(choice.play)),
      })),
    ),
  };
}
