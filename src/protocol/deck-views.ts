import type { Identity } from "../actions/identity";
import type { Blow, latestDemand } from "../chat/blows";
import type { Applied, Call } from "../chat/record";
import type { Creature } from "../creatures/creature";
import type { Answer } from "../creatures/own";
import type { Edition } from "../creatures/profile";
import type { Sheet } from "../creatures/sheet";
import type { Encounter, Fight } from "../fights/fight";
import type { TokenStyle } from "../tokens/markers";
import type { GmSight, Token } from "../tokens/reading";
import type { CreatureView, HistoryRow, PromptView, SheetView, UndoView, UseView } from "./views";

// What the relay answers the deck with.

export interface MemberView {
  key: string;
  label: string;
  who: Identity;
  member: Creature;
  /** What the players call one that has no token, such as "Foe 3". */
  alias?: string;
  prompts: PromptView[];
  /** What is wrong with its token or its row, and asks for no answer. */
  problems: string[];
  /** "Prone", "Bless (9)" */
  effects: string[];
  effectsOn: string[];
  /** Its row or its token has not been read back since it last changed. */
  isUpdating: boolean;
}

export interface FightView {
  fight: Encounter;
  /** Those that are leaving too. */
  members: MemberView[];
  /** Why it cannot be run where the deck is. */
  obstacle?: string;
  /** Missing where the deck keeps the turn order itself. */
  table?: Pick<TokenStyle, "bars" | "hidesRows"> &
    Partial<Pick<GmSight, "selected" | "needsTokens">> & { tokens: Token[] };
  /** Missing until someone has the turn. */
  turn?: { round: number; now?: string };
}

/** What a GM's deck has from the game's chat. */
export interface ChatView {
  /** Newest first. */
  blows: Blow[];
  applied: Applied[];
  demand?: ReturnType<typeof latestDemand>;
  call?: Call;
  /** Those of the party who have not answered it. */
  awaited: string[];
}

export interface DeckView extends SheetView {
  chat?: ChatView;
  /** Dicewire can read this tabletop's chat. */
  hasChat: boolean;
  /** Differs whenever the bestiary does, and is empty while that is. */
  bestiaryStamp: string;
  /** Those that can be run here. */
  fights: Pick<Fight, "id" | "name" | "gatheredAt">[];
  /** With `character`, that is one of its creatures. */
  fight?: FightView;
  /** Those that play in this game, each with its companions after it. */
  characters: (Pick<CreatureView, "who" | "shownAs"> & { effectsOn: string[] })[];
  /** The sheets that could be added to them. */
  others: Pick<CreatureView, "who" | "shownAs">[];
  /** Those that the user has set to play in another game. */
  tiedElsewhere: { shownAs: string; campaignName: string }[];
  /** Of the character that is shown, without the entries that are stored apart. */
  sheet?: Sheet;
  /** What the user has answered about the creature on show. */
  answers?: Answer[];
  timesUsed?: Creature["timesUsed"];
  /** The rules of a character whose sheet does not tell. */
  edition: Edition;
  use?: UseView;
  /** The names of all that the creature on show can be given, or without one, a creature of the fight. */
  effectNames: string[];
  /** The names of all macros. */
  allMacros: string[];
  /** The id of the campaign that `destination` names. */
  campaign?: string;
  standsIn: "game" | "site" | "window";
  /** What it could roll to, unless it stands in a game. */
  campaigns?: { chosen: string | null; all: { id: string; name: string }[] };
  /** The latest rolls, newest first, while it rolls to "Just me". */
  log?: HistoryRow[];
  undo?: UndoView;
}
