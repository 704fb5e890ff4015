import { answer, type PageFacts } from "../page-questions";
import type { GameWindow } from "./api";

export function hasFifthEdition(game: GameWindow = window): boolean {
  const loaded = Object.keys(game.CharacterSheetsManagerSingleton?.sheets ?? {});
  return [
    ...loaded,
    game.PRIMARY_CHARSHEET_NAME,
    game.SECONDARY_CHARSHEET_NAME,
    game.CHARSHEET_NAME,
  ].includes("ogl5e");
}

function factsOf(game: GameWindow): PageFacts {
  const id = game.campaign_id;
  return {
    id: typeof id === "number" || typeof id === "string" ? `${id}` : undefined,
    title: game.document.title,
    hasFifthEdition: hasFifthEdition(game),
  };
}

export function sayWhichGame(): void {
  try {
    const game = location.pathname.includes("popoutchat") ? (window.opener as GameWindow) : window;
    document.dispatchEvent(new CustomEvent(answer, { detail: JSON.stringify(factsOf(game)) }));
  } catch {
    // The game that opened this window is gone; no answer says so.
  }
}
