import type * as z from "zod/mini";
import type { Identity } from "../actions/identity";
import type { Sheet } from "../creatures/sheet";
import type { StatBlock } from "../creatures/stat-block";
import type { Beast } from "../fights/bestiary";
import type { Blocks } from "../fights/fight";
import type { ImportChange } from "../library/import-changes";
import type { Tally } from "../statistics/tally";
import type { Orders } from "../tokens/reading";
import type { PageReport } from "./diagnostics";
import type { PollReply } from "./poll-reply";
import { deckRequests } from "./requests/deck";
import { dockRequests } from "./requests/dock";
import { extensionRequests } from "./requests/extension";
import { sheetRequests } from "./requests/sheet";
import { tabletopRequests } from "./requests/tabletop";
import type { DeckView } from "./deck-views";
import type {
  EffectRow,
  OptionsView,
  PopupView,
  SheetView,
  Status,
  Trial,
  Typed,
  TypedPreview,
} from "./views";

/** Requests to the relay, grouped by who may send them. Each is safe to repeat. */
export const requestSchemas = {
  sheet: sheetRequests,
  tabletop: tabletopRequests,
  dock: dockRequests,
  deck: deckRequests,
  extension: extensionRequests,
};

type Schemas = typeof requestSchemas;
type AllSchemas = Omit<Schemas["sheet"], "addToFight"> &
  Schemas["tabletop"] &
  Schemas["dock"] &
  Omit<Schemas["deck"], "changeSettings"> &
  Schemas["extension"];

export type Role = keyof Schemas;
export type RequestType = keyof AllSchemas;
/** As it is sent, and as its handler gets it, with its defaults filled in. */
export type RequestOf<Type extends RequestType> = z.input<AllSchemas[Type]>;
export type Received<Type extends RequestType> = z.output<AllSchemas[Type]>;

interface Replies {
  sheetView: SheetView;
  deckView: DeckView;
  wholeSheet: Sheet;
  /** What the fight now holds, in words. Nothing if it has not changed. */
  addToFight: string | undefined;
  statBlocks: Blocks;
  bestiary: Beast[];
  readBeast: StatBlock;
  keepBlocks: string;
  /** Who could not roll. */
  rollInitiative: string | undefined;
  rollRecharge: string | undefined;
  /** Whose roll it turned out to be. */
  pageEvent: Identity;
  /** What else it changed. */
  setEffect: string | undefined;
  effectChoices: EffectRow[];
  poll: PollReply;
  dockDeck: PollReply["deck"];
  /** Nothing for a page that another page of its game reports for. */
  board: Orders | undefined;
  answerPrompt: string | undefined;
  popupView: PopupView;
  optionsView: OptionsView;
  chatText: string;
  tryChat: Trial[];
  statuses: Status[];
  previewTyped: TypedPreview;
  sendTyped: Typed;
  runPinned: Typed;
  exportFile: object;
  ownRolls: Tally;

  /** `tab` is where its sheet is open. */
  importSheets: { id: string; name: string; isNew: boolean; note?: string; tab?: number }[];
  rest: string | undefined;
  changeHealth: string | undefined;
  submit: string | undefined;
  noteCast: string | undefined;
  importFile: ImportChange[];
  rollSelection: Status | undefined;
  readSetAside: unknown;
  diagnostics: Pick<PageReport, "facts" | "failures">;
}

export type Reply<Type extends RequestType> = Type extends keyof Replies ? Replies[Type] : void;

export interface Envelope {
  type: RequestType;
  body: unknown;
  /** An earlier try may have got through. */
  repeat: boolean;
}

/** A failure without a `cause` is an ordinary refusal. */
export type Answer =
  { ok: true; value: unknown } | { ok: false; reason: string; cause?: "forbidden" | "crash" };
