import type { Creature } from "../../src/creatures/creature";
import { withLink, type Agreement, type TokenLink } from "../../src/creatures/token-link";
import { healthOnToken, isHealthField, partOfField } from "../../src/tokens/hit-points";
import type { Candidate } from "../../src/tokens/reading";
import type { PromptAnswer, OpenPrompt } from "./open-prompt";

export const changeId = ({ changed }: TokenLink): string => JSON.stringify(changed?.values);

/** What the last comparison with its token and its row has left for the user to decide. */
export function tokenQuestions(creature: Creature, link: TokenLink): OpenPrompt[] {
  const { choices, changed, freeBars, left, row } = link;
  const linked = (change: Partial<TokenLink>): PromptAnswer => ({
    creature: withLink(creature, { ...link, ...change }),
  });
  const anew = (change: Partial<TokenLink>): PromptAnswer =>
    linked({
      choices: undefined,
      freeBars: undefined,
      changed: undefined,
      fingerprint: undefined,
      problems: [],
      ...change,
    });
  const agreeing = (values: [string, Agreement["agreed"]][]): TokenLink["fields"] => ({
    ...link.fields,
    ...Object.fromEntries(values.map(([key, agreed]) => [key, { agreed }])),
  });
  const questions: OpenPrompt[] = [];
  const ask = (
    id: string,
    text: string,
    answers: OpenPrompt["choices"],
    dismissed = linked({ left: id }),
  ): void => {
    if (id !== left) questions.push({ id, about: "this question", text, choices: answers, dismissed });
  };
  if (choices)
    ask(
      JSON.stringify(choices),
      `Which is ${creature.name}?`,
      choices.map(({ actor, token, label }) => [label, () => anew({ actor, token })]),
    );
  if (freeBars?.length)
    ask(
      `bar ${link.token}`,
      "No bar of the token is linked to its hit points. Show them in one?",
      freeBars.map((bar) => [`Bar ${bar}`, () => anew({ bar })]),
      linked({ bar: 0, freeBars: undefined }),
    );
  if (changed) {
    const values = Object.entries(changed.values);
    const shown = values.flatMap(([key, value]) => (isHealthField(key) ? [[partOfField(key), value]] : []));
    const overwrite = (): PromptAnswer => anew({ fields: agreeing(values) });
    const take = (): PromptAnswer => ({
      ...overwrite(),
      health: healthOnToken(Object.fromEntries(shown) as Candidate["health"], creature.health),
    });
    ask(changeId(link), changed.text, [
      ["Overwrite the token", overwrite],
      ...(shown.length > 0 ? ([["Take the token's", take]] satisfies OpenPrompt["choices"]) : []),
    ]);
  }
  const refused = Object.entries(link.fields).filter(([, field]) => field.refused !== undefined);
  const isRowRefused = row?.renaming?.isRefused ?? row?.value?.refused !== undefined;
  if ((refused.length > 0 || isRowRefused || row?.isMissing) && !changed) {
    const fields = agreeing(refused.map(([key, { agreed }]) => [key, agreed]));
    const again = row && {
      ...row,
      isMissing: undefined,
      value: { agreed: row.isMissing ? null : row.value?.agreed },
      renaming: row.renaming && {},
    };
    ask(JSON.stringify([refused, row?.value]), link.problems.join(" "), [
      [row?.isMissing ? "Put it back" : "Try again", () => anew({ fields, row: again })],
    ]);
  }
  return questions;
}
