import type { Identity } from "../actions/identity";
import type { Mode } from "../actions/parts";
import type { Creature } from "../creatures/creature";
import type { Health } from "../creatures/health";
import type { Hit } from "../creatures/hit";
import type { Paper } from "../creatures/paper";
import type { Edition } from "../creatures/profile";
import type { FormFacts } from "../creatures/sheet";
import type { Spent } from "../creatures/counter";
import type { Audience, Destination } from "../delivery/audience";
import type { Campaign } from "../delivery/campaign";
import type { State } from "../delivery/command";
import type { Consent, Place, Settings } from "../library/documents";
import type { Host } from "../library/host";
import type { Question } from "../reading/macro/questions";
import type { Effect } from "../rules/effect";
import type { Faces, Result } from "../rules/result";
import type { Aliases } from "../statistics/aliases";
import type { Macro } from "../typed/macro-schema";
import type { PreviewRow } from "../typed/preview";
import type { Trigger } from "../typed/trigger";

// What the relay answers the screens with.

export interface Status {
  id: string;
  state: State;
  character: string;
  label: string;
  hidden: boolean;
  /** It is a monster's, its campaign can keep no secret, and the user must say who sees it. */
  needsAudience?: boolean;
  campaignName: string | null;
  /** Why it waits or failed, or a hint that came with the delivery. */
  reason?: string;
  result?: Result;
  /** The dice that were thrown, unless they are too many to look at. */
  faces?: Faces[];
  /** It is for a tabletop that takes only pasting, and this is what the clipboard should get. */
  toCopy?: string;
  /** It waits for a game that is closed or not chosen. */
  mayRollHere?: boolean;
  /** What its card says, where no chat shows that. */
  text?: string;
}

export interface EffectRow {
  name: string;
  on: boolean;
  /** Only for those that vary by level. */
  amount?: string;
  /** The amount for each level of spell slot, from the first. */
  slots?: string[];
  /** It always applies, and so is not worth a place on the resting control. */
  standing?: boolean;
  /** The rounds that it has left. */
  left?: number;
  description: string;
}

/** Something that needs the user, or that they should know of. */
export interface PromptView {
  /** Whose it is, and that creature's name. */
  who: Identity;
  shownAs: string;
  /** Differs when what it asks does, so that a late answer is not taken for a new question. */
  id: string;
  /** Names it in the button that dismisses it. */
  about: string;
  text: string;
  choices: string[];
  /** The label of the roll that its first choice makes, if that makes one. */
  rolls?: string;
  /** Its first choice only follows up what the user has just done. */
  isOffer?: boolean;
}

/** A creature's open hit, with what can still be rolled for it. */
export interface HitView {
  id: string;
  /** The weapon or spell, if that is known. */
  name: string | null;
  /** It is a critical hit, and its weapon has not been rolled. */
  awaitsCritical: boolean;
  /** When it closes by itself. */
  endsAt: number;
  parts: {
    caption: string;
    /** Of the roll that it makes. */
    label: string;
    part: { offer: number; critical?: boolean } | { rider: string };
    /** A rider's amount, and that for each level of spell slot. */
    amount?: string;
    slots?: string[];
    isRolled: boolean;
  }[];
}

/** The attacks of one card, each with what can still be rolled for it. */
export interface UseView {
  id: string;
  label: string;
  lines: (HitView &
    Pick<Hit, "who" | "thrown"> & { line: string; isCritical: boolean; isMiss: boolean; isDealt: boolean })[];
}

/** A removal that can be taken back. */
export interface UndoView {
  id: string;
  /** "Discarded Stealth check." */
  text: string;
  /** The id of the fight that it changed. */
  fight?: string;
  /** The key of the creature that it changed. */
  creature?: string;
  /** The ids of the commands in it. */
  commands: string[];
}

export interface TokenView {
  on: boolean;
  /** What it matched and that it is synced, or why not. */
  status?: string;
  isTrouble?: boolean;
}

export interface CreatureView {
  who: Identity;
  /** Its name, and among namesakes also its site. */
  shownAs: string;
  /** Its own, and those that are on. */
  effects: EffectRow[];
  health?: Health;
  counters?: Spent[];
  /** The spells that may roll again. */
  running: NonNullable<Creature["casts"]>;
  /** Only while it makes them. */
  deathSaves?: Creature["deathSaves"];
  isInLair?: boolean;
  mode?: Mode;
  hit?: HitView;

  prompts: PromptView[];
  /** Missing where its rolls go to a tabletop without tokens. */
  token?: TokenView;
  /** `now` and `next` are missing for a row that players are not meant to know of. */
  turn?: { isOwn: boolean; now?: string; next?: string };
  /** Its sheet has more to tell on a tab that has not been open. */
  needsFeatures?: boolean;
  /** The user has been told so. */
  hinted?: boolean;
  /** "Fighter 5 / Rogue 6" */
  classes?: string;
  edition: { told?: Edition; chosen?: Edition };
  /** Missing in a game where a critical hit is a button on the card. */
  criticalRule?: Settings["criticalRule"];
}

export interface OptionsView {
  settings: Settings;
  consent: Consent;
  campaigns: Campaign[];
  effects: Effect[];
  macros: Macro[];
  triggers: Trigger[];
  aliases: Aliases;
  hosts: Host[];
  characters: Pick<CreatureView, "who" | "shownAs" | "classes" | "edition">[];
  sheets: {
    id: string;
    name: string;
    summary: string;
    program: string;
    paper?: Paper;
    form?: FormFacts;
    edition?: Edition;
  }[];
  undo: UndoView[];
  readers: string[];
  /** The markers of the games that have been open, by tabletop. */
  knownMarkers: Record<string, string[]>;
  /** The campaigns that the user added by hand. */
  added: {
    id: string;
    name: string;
    description?: string;
    values: Record<string, string>;
    isConnected: boolean;
    destination: Destination;
  }[];
  /** The keys of stored data that could not be read. */
  setAside: string[];
}

export interface TypedPreview {
  rows: PreviewRow[];
  destination?: string;
  help?: boolean;
}

/** Either questions to answer first, or the commands that were queued. */
export interface Typed {
  questions: Question[];
  ids: string[];
  /** What it did besides. */
  news?: string;
}

export interface SheetView {
  /** Its rolls reach no game. */
  isJustMe: boolean;
  /** The campaign that the character's rolls go to. */
  destination: string | null;
  obstacle?: string;
  audience: Settings["audience"];
  /** Who would see a plain roll of either kind of creature now. In a fight, the monster is the one on show. */
  seenBy: Record<"character" | "monster", Audience["to"]>;
  announceCasts: boolean;
  /** Its tabletop can show an action menu. */
  hasButtons: boolean;
  /** Those of the page's other creatures. */
  prompts: PromptView[];
  keysSwapped: boolean;
  place?: Place;
  statuses: Status[];
  character?: CreatureView;
  /** The names of the pinned macros. */
  macros: string[];
  /** The title of the fight that "Add to fight" adds to. */
  gathering?: string;
  /** The hit points and the slots that have changed away from this sheet, and are still to be marked on it. */
  unmarked?: string;
}

/** A post that "Check this page" has queued. */
export interface Trial {
  id: string;
  what: string;
  hasDice: boolean;
}

export interface QueueRow extends Status {
  clickedAt: number;
  sequence: number;
  /** Where "Send" would take it. */
  sendsTo: string | null;
}

export interface HistoryRow extends Status {
  finishedAt: number;
}

export interface CampaignRow extends Campaign {
  open: boolean;
  /** The name of its tabletop, if the user added it by hand. */
  addedFor?: string;
  /** Those that it is open under, if there has been more than one. */
  accounts: { key: string; name: string }[];
  /** None of them may type secrets yet. */
  needsAccount: boolean;
}

export interface PopupView {
  settings: Settings;
  consent: Consent;
  campaigns: CampaignRow[];
  characters: (Pick<CreatureView, "who" | "shownAs"> & Pick<Creature, "campaign">)[];
  hosts: Host[];
  pinnedMacros: string[];
  recentLines: string[];
  /** Those that a typed whisper could go to. */
  readers: string[];
  /** The character of the sheet under the popup, or else the last to have rolled. */
  lastRolled?: CreatureView;
  /** Those of all other creatures. */
  prompts: PromptView[];
  undo: UndoView[];
  /** None is chosen, and no one game can be guessed. */
  mustChoose: boolean;
  queue: QueueRow[];
  history: HistoryRow[];
  /** Stored data that was set aside. */
  damaged: string[];
  /** Why the last write to storage failed. */
  storageProblem?: string;
}
