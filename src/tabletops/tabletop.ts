import type { Command, Proof } from "../delivery/command";
import type { Outcome } from "../delivery/outcome";
import type { Die } from "../dice/fair-die";
import type { ShownRoll } from "../rules/result";
import type { Script, Site } from "../sites/site";
import type { TokenStyle } from "../tokens/markers";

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
  /** The command's, and so the same when it is sent again. */
  id: string;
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
  /** What `connect` stored for this campaign. */
  connection: unknown;
  /** For a tabletop that rolls no dice. Its faces are stored with the hand-over, and come again in a repeat. */
  die: Die;
}

/** A command in a tabletop's terms. */
export interface Post {
  /** What is typed into the chat, or else an outline for the user. */
  text: string;
  /** What its API is given. Only that tabletop's own code looks inside. */
  data?: unknown;
  /** One of the game's speakers, null for the player, or undefined to leave it as it is. */
  speaker?: string | null;
  /** What its dice came to, where Dicewire throws them itself. */
  thrown?: ShownRoll[];
  proof: Proof;
}

/** What became of a post that the worker sent. */
export interface Sent {
  /** `later` is sure not to have been posted. */
  outcome: Outcome | { state: "later" } | { state: "unconfirmed"; note: string };
  /** Nothing more may go to this campaign for so long. */
  pauseMs?: number;
  /** Replaces the stored one. */
  connection?: unknown;
}

/** A tabletop that groups run on hosts of their own, which the user turns on. */
export interface SelfHosted {
  /** Its game pages, as the paths of match patterns. */
  paths: string[];
  scripts: Script[];
}

/** Another site that shows the tabletop's game in a frame. It is on while the browser grants both hosts. */
export interface Embedding {
  name: string;
  /** What the options say of it. */
  lead: string;
  /** The permissions for the frame's host, and for the page round it. */
  frame: string;
  within: string;
}

export type Transport =
  | {
      by: "tab";
      site?: Site;
      selfHosted?: SelfHosted;
      embedding?: Embedding;
      isGamePath(path: string): boolean;
    }
  /** A send that rejects may have arrived. `host` is the permission that it needs. */
  | {
      by: "worker";
      host: string;
      send(post: Post, connection: unknown, request: typeof fetch): Promise<Sent>;
    }
  /** The page that the user is on copies the text, and the user pastes it. */
  | { by: "clipboard" }
  /** Nothing leaves Dicewire. The post is kept in the history. */
  | { by: "log" };

export interface Connected {
  /** The second part of the campaign's key. It is exported, so it holds no secret. */
  game: string;
  name: string;
  /** Stored, and never shown or exported. */
  connection: unknown;
}

/** How the user adds a campaign that has no tab to announce it. */
export interface Setup {
  lead: string;
  /** `keptHint` is for a secret, which is not shown again and stays as it is if its box is left empty. */
  fields: { key: string; label: string; hint: string; keptHint?: string }[];
  button: string;
  /** Refuses what is wrong at a glance, before a permission is asked for. */
  check?(values: Record<string, string>): void;
  connect(values: Record<string, string>, request: typeof fetch): Promise<Connected>;
  /** What the user may see of a stored connection. */
  describe?(connection: unknown): string;
  /** For one whose connection can be changed afterwards. */
  editing?: {
    /** Whether a connection that is being added belongs to the campaign of a stored one. */
    continues(stored: unknown, added: unknown): boolean;
    /** What the form shows of it, by field. It holds no secret. */
    valuesOf(connection: unknown): Record<string, string>;
    /** Checks what the user has entered, and gives it in the form that `merge` takes. */
    change(values: Record<string, string>, request: typeof fetch): Promise<unknown>;
    /** What `change` leaves out stays as it is stored. */
    merge(stored: unknown, change: unknown): unknown;
  };
}

export interface Tabletop {
  /** The first part of its campaigns' keys, so it never changes. */
  id: string;
  name: string;
  transport: Transport;
  setup?: Setup;
  /** A command that needs what it lacks is refused by name. */
  can: { buttons: boolean; namedWhispers: boolean; tracker: boolean };
  /** Whether a campaign can hide a post from the players. Missing if every one can. */
  keepsSecrets?(connection: unknown): boolean;
  /** For one whose script can sync tokens. */
  tokens?: TokenStyle;
  /** Who gets a whisper to `reader`, where that is not just the player of that name. */
  whisperGoesTo?(reader: { name: string; quoted: boolean }): string | undefined;
  /** The ways it can draw a post, and what the user is told of them. */
  styles?: { names: Record<string, string>; automatic: string; failed: string; afterFailure: string };
  howToSaveArchive?: string;
  /** Refuses what it cannot post safely. */
  write(action: Command["action"], options: WriteOptions): Post;
}
