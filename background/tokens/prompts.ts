import type { Identity } from "../../src/actions/action";
import type { Prompt } from "../../src/protocol/views";
import type { Character, News } from "../../src/rules/character";
import { currentNews, withoutNews } from "../../src/rules/news";
import { switched } from "../../src/rules/switching";
import type { Link } from "../../src/tokens/board";
import type { Context } from "../context";

/** What an answer does. */
export interface Answer {
  character?: Character;
  link?: Link;
  /** Their tokens are kept in step from now on. */
  party?: Identity[];
  news?: string;
}

/** A prompt with what each of its choices does, and what dismissing it does. */
export interface Question extends Omit<Prompt, "choices"> {
  choices: [caption: string, answer: () => Answer][];
  dismissed: Answer;
}

function aboutOffer({ store }: Context, character: Character): Question[] {
  const { offered: name } = character;
  if (!name) return [];
  return [
    {
      id: `offer ${name}`,
      about: name,
      text: "",
      choices: [
        [`Turn on ${name}`, () => switched(character, { name, on: true, cast: true }, store.documents)],
      ],
      dismissed: { character: { ...character, offered: undefined } },
    },
  ];
}

function aboutNews(
  { store }: Context,
  before: Character,
  { topic, at, text, save, ends, party }: News,
): Question {
  const character = withoutNews(before, topic);
  const choices: Question["choices"] = [];
  if (ends)
    choices.push([`End ${ends}`, () => switched(character, { name: ends, on: false }, store.documents)]);
  if (party) choices.push(["Keep their tokens in step", () => ({ character, party })]);
  return { id: `${topic} ${at}`, about: "this note", text, save, choices, dismissed: { character } };
}

function aboutToken(character: Character, link: Link): Question[] {
  const { choices, changed, freeBars, left } = link;
  // The user has just said where the sheet's values belong.
  const anew = (choice: Partial<Link>): Answer => ({
    character: { ...character, inStep: "new" },
    link: { ...link, choices: undefined, freeBars: undefined, basis: undefined, problems: [], ...choice },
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
      `Which is ${character.name}?`,
      choices.map(({ actor, token, label }) => [label, () => anew({ actor, token })]),
    );
  if (freeBars?.length)
    ask(
      `bar ${link.token}`,
      "No bar of the token is linked to its hit points. Show them in one?",
      freeBars.map((bar) => [`Bar ${bar}`, () => anew({ bar })]),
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

export function questionsFor(context: Context, character: Character, link: Link | undefined): Question[] {
  return [
    ...aboutOffer(context, character),
    ...currentNews(character, context.now).map((news) => aboutNews(context, character, news)),
    ...(character.inStep && link ? aboutToken(character, link) : []),
  ];
}
