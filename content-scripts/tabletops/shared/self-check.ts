// "Check this page" in a game. It posts nothing, and writes to no token.
import type { Finding, PageCheck } from "../../../src/checks/findings";
import { maskedPath } from "../../../src/protocol/diagnostics";
import { excerptOf } from "../../shared/excerpt";
import { selectorsOf, tryTopics } from "../../shared/topics";
import type { GameAdapter } from "./adapter";
import { hear, tell } from "./board-bridge";

/** The script in the page answers at once, if it is there. */
function askPage(): Finding[] {
  const listening = new AbortController();
  const finding = { topic: "The game", id: "pageScript", what: "Dicewire's script in the page" };
  let findings: Finding[] = [{ ...finding, verdict: "fails", why: "It does not answer. Reload the game." }];
  hear("checked", listening.signal, (answer) => (findings = [{ ...finding, verdict: "works" }, ...answer]));
  tell("check", null);
  listening.abort();
  return findings;
}

export function checkGame(adapter: GameAdapter): PageCheck {
  const game = adapter.describe();
  const parts = tryTopics(adapter.topics);
  const identity = (id: string, what: string, shown: string | undefined, why: string): Finding =>
    shown === undefined
      ? { topic: "Who and where", id, what, verdict: "fails", why }
      : { topic: "Who and where", id, what, verdict: "works", shown };
  const { generation, system } = adapter.facts();
  return {
    site: adapter.site,
    path: maskedPath(location.pathname, adapter.pathWords),
    versions: generation ? `${generation}, ${system}` : undefined,
    isChatReady: game?.ready,
    findings: [
      identity(
        "campaign",
        "which campaign this is",
        game?.game.name,
        "The game does not say. It may still be loading.",
      ),
      identity("player", "who you are", game?.player, "The game does not say."),
      identity("ready", "the chat is ready", game?.ready ? "" : undefined, "Rolls wait until it is."),
      ...parts.findings,
      ...(adapter.hasBoard ? askPage() : []),
    ],
    // What a game says is its group's secret, so only its chat box is shown.
    markup: excerptOf({
      failed: [],
      near: [],
      context: parts.near.length > 0 ? chatBoxes() : [],
      selectors: Object.values<string>(selectorsOf(adapter.topics)),
    }),
  };
}

const chatBoxes = (): Element[] =>
  [...document.querySelectorAll("textarea")].slice(0, 3).flatMap(({ parentElement }) => parentElement ?? []);
