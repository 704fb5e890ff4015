import type { Identity } from "../../src/actions/action";
import type { Character } from "../../src/rules/character";
import { characterFor, identityOf, isAmbiguous, keyOf } from "../../src/rules/characters";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board, Link } from "../../src/tokens/board";
import type { Wanted } from "../../src/tokens/reading";
import { route, type Context } from "../context";

export const linkKey = (character: Character): string => keyOf(identityOf(character));

export function boardOf({ store }: Context, campaign: string | null): Board | undefined {
  return store.documents.boards.find((board) => board.campaign === campaign);
}

export function linkOf(board: Board | undefined, character: Character): Link | undefined {
  return board?.links.find(({ key }) => key === linkKey(character));
}

/** The board, while the page that reports on it is there. */
export function liveBoard(context: Context, campaign: string | null): Board | undefined {
  const board = boardOf(context, campaign);
  return context.tabs.tables.some(({ page }) => page === board?.page) ? board : undefined;
}

/** Those whose turns a game's tracker counts: the ones kept in step, and the ones with an open sheet. */
export function charactersAt(context: Context, campaign: string): Character[] {
  const { characters } = context.store.documents;
  const shown = context.tabs.sheets.flatMap(({ who }) =>
    who && !isAmbiguous(characters, who) ? characterFor(characters, who) : [],
  );
  const byKey = new Map(
    [...shown, ...characters.filter(({ inStep }) => inStep)].map((one) => [linkKey(one), one]),
  );
  return [...byKey.values()].filter((one) => route(context, identityOf(one)) === campaign);
}

export function wantedOf(context: Context, board: Board | undefined, present: Character[]): Wanted {
  const sought = present.map((character) => {
    const { actor, bar } = linkOf(board, character) ?? {};
    return { key: linkKey(character), name: character.name, actor, bar, inStep: !!character.inStep };
  });
  return {
    characters: sought.toSorted((first, second) => (first.key < second.key ? -1 : 1)),
    watched: context.store.documents.triggers.flatMap(({ on, when, token }) =>
      on && when === "moved" && token ? token : [],
    ),
  };
}

export function readersFor(context: Context, who: Identity): string[] {
  const campaign = route(context, who);
  return tabletopOf(campaign)?.can.namedWhispers
    ? ["GM", ...(liveBoard(context, campaign)?.names ?? [])]
    : [];
}
