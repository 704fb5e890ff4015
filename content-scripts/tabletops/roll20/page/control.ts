import { limits } from "../../../../src/base/limits";
import type { Token } from "../../../../src/tokens/reading";
import { asName } from "../../shared/board-page";
import { game, listsUser, modelsOf, textOf, type Character, type TokenModel } from "./api";

export function controlledCharacters(): Character[] {
  return modelsOf(game.Campaign?.characters).filter(
    (character) => !character.get("archived") && (game.is_gm || listsUser(character, "controlledby")),
  );
}

export function tokensInView(): TokenModel[] {
  return modelsOf((game.Campaign?.activePage?.() || undefined)?.thegraphics);
}

export const isShownToPlayers = (token: TokenModel): boolean => token.get("layer") === "objects";

export function tokensOf(character: Character): TokenModel[] {
  return tokensInView().filter(
    (token) =>
      token.get("represents") === character.id &&
      (isShownToPlayers(token) || (game.is_gm && token.get("layer") === "gmlayer")),
  );
}

/** What the players may call a token. A GM can keep a monster's name from them. */
export function publicName(token: TokenModel): string | undefined {
  const character = modelsOf(game.Campaign?.characters).find(({ id }) => id === token.get("represents"));
  const isPlayers = !!textOf(character ?? token, "controlledby");
  return token.get("showplayers_name") || isPlayers ? textOf(token, "name") : undefined;
}

/** The pieces on the page that the user may move. A picture without a name or a character is scenery. */
export function controlledTokens(): Token[] {
  const characters = new Map(
    modelsOf(game.Campaign?.characters).map((character) => [character.id, character]),
  );
  return tokensInView()
    .flatMap((token) => {
      const character = characters.get(textOf(token, "represents"));
      const tokenOnly = isShownToPlayers(token) || (game.is_gm && token.get("layer") === "gmlayer");
      const name = asName(token.get("name"));
      const actorName = character && asName(character.get("name"));
      if (
        !tokenOnly ||
        !(name || actorName) ||
        !(game.is_gm || listsUser(character ?? token, "controlledby"))
      )
        return [];
      return {
        id: token.id,
        name: name || (actorName ?? ""),
        actor: character?.id,
        actorName,
        hidden: !isShownToPlayers(token) || undefined,
        isNameHidden: !publicName(token) || undefined,
        isPlayers: !!textOf(character ?? token, "controlledby") || undefined,
      };
    })
    .slice(0, limits.trackerRows);
}
