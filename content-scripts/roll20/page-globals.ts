import { answer, question, type PageFacts } from "./page-events";

interface GameWindow extends Window {
  campaign_id?: unknown;
}

function factsOf(game: GameWindow): PageFacts {
  const id = game.campaign_id;
  return {
    id: typeof id === "number" || typeof id === "string" ? `${id}` : undefined,
    title: game.document.title,
  };
}

document.addEventListener(question, () => {
  try {
    const game = location.pathname.includes("popoutchat") ? (window.opener as GameWindow) : window;
    document.dispatchEvent(new CustomEvent(answer, { detail: JSON.stringify(factsOf(game)) }));
  } catch {
    // The game that opened this window is gone; no answer says so.
  }
});
