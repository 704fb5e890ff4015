import type { Action, AnyRoll, Unowned } from "../actions/action";
import type { OpenQuestion } from "../actions/open-question";
import type { Roll } from "../actions/parts";
import { amountOptions } from "../actions/question-options";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import { chosenIn } from "../creatures/answers";
import type { Answer } from "../creatures/own";
import type { Profile } from "../creatures/profile";
import { add, folded, signed } from "../dice/build";
import { printDice } from "../dice/print";
import { withTerms } from "./missing-terms";

// No roll is posted with a part of its number left out. That part is worked out or asked for, or the roll is refused.

type Asked = Unowned<Action>;

function everyRollOf(action: Asked): Roll[] {
  const { rolls = [], damage = [], otherDamage = [], buttons = [] } = action as Partial<AnyRoll>;
  return [...rolls, ...damage, ...[...otherDamage, ...buttons].flatMap((other) => other.rolls)];
}

function withEachRoll<One extends Asked>(action: One, change: (roll: Roll) => Roll): One {
  const { rolls, damage, otherDamage, buttons } = action as Partial<AnyRoll>;
  const changed = <Holder extends { rolls: Roll[] }>(holder: Holder): Holder => ({
    ...holder,
    rolls: holder.rolls.map(change),
  });
  return {
    ...action,
    ...(rolls && { rolls: rolls.map(change) }),
    ...(damage && { damage: damage.map(change) }),
    ...(otherDamage && { otherDamage: otherDamage.map(changed) }),
    ...(buttons && { buttons: buttons.map(changed) }),
  };
}

export const questionsIn = (action: Asked): OpenQuestion[] => [
  ...new Map(
    everyRollOf(action).flatMap(({ questions = [] }) => questions.map((one) => [one.id, one] as const)),
  ).values(),
];

/** The action with what the user has answered in its dice. The questions that it still has are open. */
function withAnswers<One extends Asked>(action: One, answers: Answer[] | undefined): One {
  const chosen = questionsIn(action).flatMap((question) => chosenIn(question, answers) ?? []);
  if (chosen.length === 0) return action;
  const answered = withEachRoll(action, ({ questions = [], ...roll }) => {
    const own = questions.flatMap((question) => chosenIn(question, answers) ?? []);
    const open = questions.filter((question) => !chosenIn(question, answers));
    const added = own.reduce((sum, option) => sum + (option.add ?? 0), 0);
    const instead = own.find((option) => option.instead)?.instead;
    const dice = instead ? signed(instead) : roll.dice;
    const missing = [...(roll.missing ?? []), ...own.flatMap(({ term }) => term ?? [])];
    return {
      ...roll,
      dice: added ? folded(add(dice, signed(added))) : dice,
      missing: missing.length > 0 ? missing : undefined,
      questions: open.length > 0 ? open : undefined,
    };
  });
  const fatal = chosen.find((option) => option.fatal)?.fatal;
  const { weaponCritical } = action as Partial<AnyRoll>;
  return fatal && weaponCritical ? { ...answered, weaponCritical: { ...weaponCritical, fatal } } : answered;
}

const proficiencyQuestion: OpenQuestion = {
  id: "proficiency bonus",
  text: "Its text adds a proficiency bonus that the page does not show. What is it?",
  options: amountOptions(2, 3, 4, 5, 6, 7, 8, 9),
};

function workedOut(roll: Roll, profile: Profile | undefined): Roll {
  const { missing, ...rest } = roll;
  if (!missing) return roll;
  const dice = withTerms(roll.dice, missing, profile);
  if (dice) return { ...rest, dice: folded(dice) };
  const isProficiency = /^(PB|(your|its|their|the \w+['’]s) proficiency bonus)$/i.test(missing.join());
  return isProficiency ? { ...rest, questions: [...(roll.questions ?? []), proficiencyQuestion] } : roll;
}

const isWhole = (rolls: Roll[]): boolean => rolls.every(({ missing }) => !missing);

function whyNotWhole(rolls: Roll[]): string {
  const { dice, missing = [] } = rolls.find((roll) => roll.missing) ?? {};
  return `${dice ? printDice(dice) : "It"} goes with “${shorten(missing.join(", "), 100)}”, which Dicewire cannot work out.`;
}

/** An attack or a card is still posted, without the buttons whose dice are not all of their number. */
function withoutPartialButtons<One extends Asked>(action: One): One {
  const { damage = [], otherDamage = [], buttons = [] } = action as Partial<AnyRoll>;
  const partial = [{ rolls: damage }, ...otherDamage, ...buttons].filter(({ rolls }) => !isWhole(rolls));
  if (partial.length === 0) return action;
  const reasons = new Set(partial.map(({ rolls }) => `No button: ${whyNotWhole(rolls)}`));
  return {
    ...action,
    ...(action.kind === "attack" && {
      damage: isWhole(damage) ? action.damage : undefined,
      otherDamage: otherDamage.filter(({ rolls }) => isWhole(rolls)),
    }),
    buttons: action.buttons?.filter(({ rolls }) => isWhole(rolls)),
    note: shorten([action.note ?? "", ...reasons].join(" ").trim(), limits.fieldLength),
  };
}

/** The action with all that the sheet and the user's answers tell in its dice. */
export function withKnownParts<One extends Asked>(
  action: One,
  profile: Profile | undefined,
  answers?: Answer[],
): One {
  if (everyRollOf(action).every(({ missing, questions }) => !missing && !questions)) return action;
  // An answer may add a term, and a term may raise a question that has its answer already.
  const worked = withEachRoll(withAnswers(action, answers), (roll) => workedOut(roll, profile));
  return withAnswers(worked, answers);
}

/** Refuses a roll whose own dice stay incomplete. What is left to ask is in `questionsIn` of the result. */
export function settled<One extends Asked>(
  action: One,
  profile: Profile | undefined,
  answers?: Answer[],
): One {
  if (questionsIn(action).some((question) => question.redraws && chosenIn(question, answers)))
    refuse("It was drawn before your answer. Roll it again.");
  const whole = withKnownParts(action, profile, answers);
  if (whole.kind !== "card" && !isWhole(whole.rolls)) refuse(whyNotWhole(whole.rolls));
  return withoutPartialButtons(whole);
}
