import { limits, timing } from "../../../src/base/limits";
import { pause } from "../../../src/base/pause";
import { Refusal } from "../../../src/base/refusal";
import { nameKey, oneLine, sameName, shorten } from "../../../src/base/text";
import type { ChatCard } from "../../../src/chat/card";
import { mostStrangers } from "../../../src/tokens/names";
import type { Candidate, RowOrders, Sought, TrackerEntry, Wanted, Write } from "../../../src/tokens/reading";
import { hear, inTrouble, tell, type Sight } from "./board-bridge";
import { tryMembers, type Assumed } from "./members";

export interface Signals {
  /** For the tracker, of which each state counts. */
  now: () => void;
  soon: () => void;
}

/** A tabletop's tokens and tracker, as its script in the page has them. */
export interface PageBoard {
  /** Listens to each part as it meets it. Refuses while the game cannot be read at all. */
  look(wanted: Wanted, changed: Signals): Sight;
  /** The cards among the chat's latest messages. Without `readsRolls`, only the table's announcements. */
  cards(readsRolls: boolean, changed: () => void): ChatCard[];
  /** Checks again that the user controls it. */
  write(write: Write): Promise<unknown>;
  /** Puts each total into the tracker, under a token that the user controls. */
  enter(entries: TrackerEntry[]): Promise<unknown>;
  /** Adds, changes and removes the rows of a GM's fight, and no others. */
  changeRows(rows: RowOrders): Promise<unknown>;
  /** What "Check this page" tries. */
  assumed: Assumed[];
  /** For how long a write that seems to have worked may still be undone. */
  revertsWithinMs: number;
}

export const asName = (name: unknown): string =>
  shorten(oneLine(typeof name === "string" ? name : ""), limits.nameLength);

export function asNames(names: unknown[]): string[] {
  const byKey = new Map(names.map(asName).map((name) => [nameKey(name), name]));
  return [...byKey.values()].filter((name) => name && nameKey(name) !== "gm").slice(0, limits.tableNames);
}

/** Of the characters that the user controls, those that may be the one sought. */
export function actorsLike<Actor extends { id: string }>(
  controlled: Actor[],
  nameOf: (actor: Actor) => unknown,
  { name, actor: id }: Sought,
): { actors: Actor[]; fits: boolean } {
  const known = controlled.filter((actor) => actor.id === id);
  const actors =
    known.length > 0 ? known : controlled.filter((actor) => sameName(asName(nameOf(actor)), name));
  return actors.length > 0
    ? { actors, fits: true }
    : { actors: controlled.length <= mostStrangers ? controlled : [], fits: false };
}

export function distinct(candidates: Candidate[]): Candidate[] {
  return candidates.slice(0, limits.candidates).map((candidate) => {
    const namesakes = candidates.filter(({ label }) => label === candidate.label);
    return namesakes.length > 1
      ? { ...candidate, label: `${candidate.label} (${namesakes.indexOf(candidate) + 1})` }
      : candidate;
  });
}

/** Undefined if it fails or never answers. Reading back tells what came of it. */
export function attempt<Result>(
  task: () => Result | Promise<Result>,
  withinMs: number = timing.writeWithinMs,
): Promise<Result | undefined> {
  return Promise.race([Promise.resolve().then(task), pause(withinMs)]).catch(() => undefined);
}

export function serveBoard(board: PageBoard, signal: AbortSignal): void {
  const now = (): void => void (signal.aborted || tell("changed", null));
  let isDue = false;
  const soon = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      now();
    });
  };
  const look = (wanted: Wanted): Sight => {
    try {
      return board.look(wanted, { now, soon });
    } catch (error) {
      return inTrouble(
        error instanceof Refusal
          ? error.message
          : "This game's tokens are not as Dicewire expects. Rolls still work.",
      );
    }
  };
  const cards = ({ readsChat, readsRolls = false }: Wanted): ChatCard[] => {
    try {
      return readsChat ? board.cards(readsRolls, soon) : [];
    } catch {
      // A chat that cannot be read must not cost the tokens.
      return [];
    }
  };
  hear("check", signal, () => tell("checked", tryMembers(board.assumed)));
  hear("look", signal, (wanted) => tell("sight", { ...look(wanted), cards: cards(wanted) }));
  hear("write", signal, ({ writes, entries, rows }) => {
    const entering = async (): Promise<void> => {
      if (entries.length > 0) await board.enter(entries);
      if (rows) await board.changeRows(rows);
    };
    void Promise.allSettled([...writes.map(async (write) => board.write(write)), entering()])
      .then(() => board.revertsWithinMs && pause(board.revertsWithinMs))
      .then(() => tell("settled", null));
  });
}
