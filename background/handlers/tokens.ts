import { isEqual } from "../../src/base/equal";
import { editionOf } from "../../src/rules/character-effects";
import { assertOneCharacter, characterFor, isAmbiguous } from "../../src/rules/characters";
import { concentrationNews } from "../../src/rules/concentration";
import { damageBetween, healthAfter } from "../../src/rules/health";
import { withNews, withoutNews } from "../../src/rules/news";
import type { Board, Link } from "../../src/tokens/board";
import { newLink } from "../../src/tokens/in-step";
import { route, type Context, type Handler } from "../context";
import { Happenings } from "../happenings";
import { boardOf, linkKey, linkOf } from "../tokens/boards";
import { questionsFor } from "../tokens/prompts";
import { fire } from "../triggers";

export const noteHealth: Handler<"noteHealth"> = async (context, { health: shown, ...named }, { site }) => {
  const [{ documents }, who] = [context.store, { ...named, site }];
  if (!who.character || isAmbiguous(documents.characters, who)) return;
  const known = characterFor(documents.characters, who).health;
  const health = healthAfter(known, shown);
  if (isEqual(health, known)) return;
  const happenings = new Happenings(context);
  // What differs when a page loads happened at some other time.
  const isLive = known?.page === shown.page;
  happenings.edit(who, (before) => {
    const character = { ...before, health };
    const news =
      isLive && concentrationNews(character, damageBetween(known, health), editionOf(character, documents));
    return news ? withNews(character, { ...news, at: context.now }) : character;
  });
  if (isLive && known?.current && health.current === 0)
    fire(happenings, { who, campaign: route(context, who) }, ({ when }) => when === "down");
  await happenings.commit();
};

function withLinks({ store }: Context, change: (link: Link, board: Board) => Link): Board[] {
  return store.documents.boards.map((board) => ({
    ...board,
    links: board.links.map((link) => change(link, board)),
  }));
}

/** Unticking writes nothing. It forgets what was matched, and not which markers are ours. */
export const keepInStep: Handler<"keepInStep"> = async (context, { on, ...named }, { site = named.site }) => {
  const [{ characters }, who] = [context.store.documents, { ...named, site }];
  assertOneCharacter(characters, who);
  const happenings = new Happenings(context);
  happenings.edit(who, (character) => ({
    ...character,
    inStep: on ? (character.inStep ?? "new") : undefined,
    errands: undefined,
  }));
  const key = linkKey(happenings.character(who));
  const boards = withLinks(context, (link) =>
    link.key === key && !on ? { ...newLink(key), fields: link.fields, lent: link.lent } : link,
  );
  await happenings.commit({ documents: { boards } });
};

export const answerPrompt: Handler<"answerPrompt"> = async (
  context,
  { prompt, choice, ...named },
  { site = named.site },
) => {
  const [who, happenings] = [{ ...named, site }, new Happenings(context)];
  const [character, board] = [happenings.character(who), boardOf(context, route(context, who))];
  const question = questionsFor(context, character, linkOf(board, character)).find(({ id }) => id === prompt);
  const answer = choice === undefined ? question?.dismissed : question?.choices[choice]?.[1]();
  if (!answer) return undefined;
  happenings.edit(who, () => answer.character ?? character);
  for (const member of answer.party ?? [])
    happenings.edit(member, (one) => ({ ...withoutNews(one, "party"), inStep: one.inStep ?? "on" }));
  const boards = withLinks(context, (link, its) =>
    its === board && link.key === answer.link?.key ? answer.link : link,
  );
  await happenings.commit({ documents: answer.link && { boards } });
  return answer.news;
};
