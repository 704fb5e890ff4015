import { sameName } from "../base/text";
import type { Aliases } from "./aliases";
import type { Tally } from "./tally";

export const noAliases: Aliases = { merges: [], patterns: [], playedBy: [], players: [], characters: [] };

export interface Filter {
  sides: number;
  /** Days, both included. Empty is no bound. */
  from: string;
  to: string;
}

export interface NameRow {
  name: string;
  counts: number[];
  /** A character's player. */
  player?: string;
}

export type Rows = Record<"players" | "characters" | "unassigned", NameRow[]>;

/** `matched` is what the patterns made of each name. A merge by hand goes first, and may lead on to another. */
export function shortName(shown: string, { merges }: Aliases, matched: Map<string, string>): string {
  const byHand = (name: string): string | undefined => merges.find(([from]) => from === name)?.[1];
  const trail = [shown];
  for (let next = byHand(shown) ?? matched.get(shown); next !== undefined; next = byHand(next)) {
    // Names merged into each other are all one, whichever we start from.
    if (trail.includes(next)) return trail.slice(trail.indexOf(next)).sort()[0] ?? next;
    trail.push(next);
  }
  return trail.at(-1) ?? shown;
}

/** Each character's player. It stays when the character is merged, and "zoë" is typed for the "Zoë" from before. */
export function playersOf(aliases: Aliases, matched: Map<string, string>): Map<string, string> {
  const pairs = aliases.playedBy.map((pair) => pair.map((name) => shortName(name, aliases, matched)));
  const spellings = [...aliases.players, ...pairs.map(([, player = ""]) => player)];
  const players = new Map<string, string>();
  for (const [index, [character = "", player = ""]] of pairs.entries())
    if (!players.has(character) || aliases.playedBy[index]?.[0] === character)
      players.set(character, spellings.find((name) => sameName(name, player)) ?? player);
  return players;
}

/** A player's row holds their own rolls and their characters'. */
export function rowsOf(
  { cells }: Tally,
  { sides, from, to }: Filter,
  aliases: Aliases,
  matched: Map<string, string>,
): Rows {
  const short = new Map<string, string>();
  const shortOf = (name: string): string =>
    short.get(name) ?? short.set(name, shortName(name, aliases, matched)).get(name) ?? name;
  const playerOf = playersOf(aliases, matched);
  const players = new Set([...aliases.players, ...playerOf.values()]);
  const groups = {
    players: new Map<string, NameRow>(),
    characters: new Map<string, NameRow>(),
    unassigned: new Map<string, NameRow>(),
  };

  for (const { speaker, day, counts } of cells.filter((cell) => cell.sides === sides)) {
    if ((from && day < from) || (to && (!day || day > to))) continue;
    const add = (group: Map<string, NameRow>, name: string, player?: string): void => {
      const row = group.get(name) ?? { name, player, counts: Array<number>(sides).fill(0) };
      group.set(name, { ...row, counts: row.counts.map((count, face) => count + (counts[face] ?? 0)) });
    };
    const name = shortOf(speaker);
    const player = playerOf.get(name);
    if (player !== undefined) add(groups.players, player);
    if (player === name) continue;
    if (player !== undefined || (aliases.characters.includes(name) && !players.has(name)))
      add(groups.characters, name, player);
    else add(players.has(name) ? groups.players : groups.unassigned, name);
  }
  const sorted = (group: Map<string, NameRow>): NameRow[] =>
    [...group.values()].sort((first, second) => first.name.localeCompare(second.name));
  return {
    players: sorted(groups.players),
    characters: sorted(groups.characters),
    unassigned: sorted(groups.unassigned),
  };
}
