import type { Command, Proof } from "../delivery/command";
import type { Outcome } from "../delivery/outcome";
import type { Site } from "../sites/site";

/** What an open game has told the relay of itself. */
export interface OpenGame {
  /** The player's own name there. */
  player?: string;
  /** The characters that the player may speak as. */
  speakers: string[];
  /** What it has that not every game has, in its tabletop's own words. */
  features: string[];
  /** Where its chat stands now, in its tabletop's own terms. */
  position?: unknown;
}

export interface WriteOptions {
  hidden: boolean;
  /** A short word that no other attempt has. */
  nonce: string;
  /** The user prefers plain text to cards. */
  plain: boolean;
  /** The user's choice among this tabletop's styles, for this campaign. */
  style: string | undefined;
  /** A post came out empty since the game was last loaded. */
  styleFailed: boolean;
  /** Missing while the game is closed. */
  game: OpenGame | undefined;
}

/** A command in a tabletop's terms. */
export interface Post {
  text: string;
  /** One of the game's speakers, null for the player, or undefined to leave it as it is. */
  speaker?: string | null;
  proof: Proof;
}

/** A tab of the game polls, or the worker sends by itself. A send that rejects may have arrived. */
export type Transport =
  | { by: "tab"; site: Site; isGamePath(path: string): boolean }
  | { by: "worker"; send(post: Post, game: string): Promise<Outcome> };

export interface Tabletop {
  /** The first part of its campaigns' keys, so it never changes. */
  id: string;
  name: string;
  transport: Transport;
  /** A command that needs what it lacks is refused by name. */
  can: { buttons: boolean; references: boolean; namedWhispers: boolean };
  /** The ways it can draw a post, and what the user is told of them. */
  styles?: { names: Record<string, string>; automatic: string; failed: string; afterFailure: string };
  howToSaveArchive?: string;
  /** Refuses what it cannot post safely. It may `import()` its code, to keep that out of the worker's start. */
  write(action: Command["action"], options: WriteOptions): Promise<Post>;
}
