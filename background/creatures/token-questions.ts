import type { Creature } from "../../src/creatures/creature";
import type { Link } from "../../src/tokens/board";
import type { Question } from "./question";

/** What the last comparison with its token has left for the user to decide. */
export function tokenQuestions(creature: Creature, link: Link): Question[] {
  const { choices, changed, freeBars, left } = link;
  const anew = (choice: Partial<Link>): Link => ({
    ...link,
    choices: undefined,
    freeBars: undefined,
    basis: undefined,
    problems: [],
    ...choice,
  });
  const questions: Question[] = [];
  const ask = (
    id: string,
    text: string,
    answers: Question["choices"],
    dismissed: Link = { ...link, left: id },
  ): void => {
    if (id !== left)
      questions.push({ id, about: "this question", text, choices: answers, dismissed: { link: dismissed } });
  };
  if (choices)
    ask(
      JSON.stringify(choices),
      `Which is ${creature.name}?`,
      choices.map(({ actor, token, label }) => [label, () => ({ link: anew({ actor, token }) })]),
    );
  if (freeBars?.length)
    ask(
      `bar ${link.token}`,
      "No bar of the token is linked to its hit points. Show them in one?",
      freeBars.map((bar) => [`Bar ${bar}`, () => ({ link: anew({ bar }) })]),
      { ...link, bar: 0, freeBars: undefined },
    );
  if (changed) {
    const fields = Object.fromEntries(
      Object.entries(changed.values).map(([key, agreed]) => [key, { agreed }]),
    );
    const overwritten = {
      ...link,
      fields: { ...link.fields, ...fields },
      changed: undefined,
      basis: undefined,
    };
    ask(changed.text, changed.text, [["Overwrite the token", () => ({ link: overwritten })]]);
  }
  const refused = Object.entries(link.fields).filter(([, field]) => field.refused !== undefined);
  if (refused.length > 0 && !changed) {
    const fields = Object.fromEntries(refused.map(([key, { agreed }]) => [key, { agreed }]));
    const again = { ...link, fields: { ...link.fields, ...fields }, problems: [], basis: undefined };
    ask(JSON.stringify(refused), link.problems.join(" "), [["Try again", () => ({ link: again })]]);
  }
  return questions;
}
