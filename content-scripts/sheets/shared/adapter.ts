import type { Action } from "../../../src/actions/action";
import type { Roller } from "../../../src/actions/identity";
import type { Field, Mode } from "../../../src/actions/parts";
import type { Health } from "../../../src/creatures/health";
import type { Profile } from "../../../src/creatures/profile";
import type { Showing } from "../../../src/creatures/sheet";
import type { Gathered, StatBlock } from "../../../src/creatures/stat-block";
import type { Answers, Question } from "../../../src/reading/macro/questions";
import type { Diagnosed } from "../../shared/diagnostics";
import type { Signs, Values } from "./signs";

/** What a button means. Its numbers are read only when `action` is called, at the click. */
export interface Reading {
  /** Names the button in a refusal. */
  label: string;
  /** Throws a Refusal when the page does not show what is needed. */
  action(): Action;
  /** The click also changes the sheet, so the site must get it too. */
  sharedWithSite?: boolean;
  /** The site must not get the click even if we refuse it. */
  keptFromSite?: boolean;
  /** Whether the button itself asks for a whisper. */
  hidden?(): boolean;
  /** What must be answered before there is an action, and the reading that the answers give. */
  asks?(): { questions: Question[]; answered(answers: Answers): Reading };
  /** The site rolls it itself, unless the player asks for secrecy with a key. */
  sitesOwn?: boolean;
}

/** A button of ours. */
export interface Offer extends Reading {
  /** Its accessible name. */
  title: string;
  /** What it shows. Without one it shows the icon for a card. */
  caption?: string;
}

/** Where our buttons go. */
export interface OfferRule {
  /** The elements that get buttons appended. */
  host: string;
  /** A change inside this ancestor can change the host's offers. The default is the host. */
  scope?: string;
  offers(host: Element): Offer[];
}

/** What the buttons in a part of the page ask for, less those that cannot be read. */
export type ActionsIn = (part: Element) => Action[];

export interface ProfileReader {
  /** The parts of the page that it reads. */
  parts: string;
  /** Where the features are listed, in the site's words. */
  featuresTab: string;
  /** What the sheet that holds `element` shows now. */
  read(element: Element): Profile | undefined;
  /** What the site's builder shows of the character that is open in it. */
  inBuilder?(element: Element): Profile | undefined;
  /** The character whose stored build a click on `target` may change. */
  rebuiltBy(target: Element): Roller | undefined;
  health(element: Element): Health | undefined;
  /** All that the sheet which holds `element` shows to roll, and then what it shows of any companion. */
  showings(element: Element, actionsIn: ActionsIn): { companion?: string; showing: Showing }[];
  /** The hit points of the companions that it shows. */
  companions?(): { character: string; health: Health }[];
}

export type Listing = Pick<Gathered, "name" | "count">;

/** An encounter's creatures, of which a page shows only the names. */
export interface CreatureList {
  /** The pages that may have one. */
  path: RegExp;
  rows: string;
  read(): Listing[];
}

/** Where a GM's fight gets its creatures. */
export interface CreatureSource {
  /** For a site whose markup is known. The names of its stat blocks get the button. */
  blocks?: { names: string; read(part: Element): StatBlock };
  /** For a button that the reader of text has drawn. */
  blockInText?(target: Element): (() => StatBlock) | undefined;
  blocksInText?(): (() => StatBlock)[];
  list?: CreatureList;
}

/** All that the runner needs to know about a character site. */
export interface SheetAdapter extends Diagnosed {
  signs?: Signs;
  values?: Values;
  /** Matches while the page shows something to roll. */
  presence: string;
  /** The addresses that always have something to roll. */
  rollPages?: RegExp;
  /** What reading a button needs besides its own row. A report includes it. */
  context?: string;
  /** The site's own roll buttons. */
  rollButtons: string;
  /** On a page with several creatures, each of these holds one. */
  sheets: string;
  /** The parts of a page whose text is a monster's. */
  monsters: string;
  /** Most of its pages show no sheet, and following the parser through one costs more than all else. */
  waitsForPage?: boolean;
  /** What Shift does; Ctrl and Cmd do the opposite. */
  shift: Mode;
  /** The site rolls as soon as a button goes down, so those events must be kept from it too. */
  rollsOnPress?: boolean;
  /** Whom the control speaks of before the first click, or whose sheet holds `element`. */
  roller(element?: Element): Roller;
  /** What the page says, beyond the name, of the `character` whose sheet holds `element`. */
  identify(
    element: Element,
    character: string,
  ): Pick<Action, "sheetId" | "unnamed" | "owner" | "wildShape"> | undefined;
  /** The meaning of the site's own button at `target`; undefined leaves the click alone. */
  read(target: Element): Reading | undefined;
  offerRules: OfferRule[];
  creatures: CreatureSource;
  profile?: ProfileReader;
  /** The spells that the page shows, each as a text that starts with its name. */
  spells?(): string[];
  /** The spell that the site's own button at `target` casts, where that click rolls nothing. */
  spellCastAt?(target: Element): { spell: string; fields: Field[] } | undefined;
}
