import type { RequestType } from "../../src/protocol/messages";
import type { Handler } from "../context";
import * as choices from "../creatures/choices";
import { noteBuilder, noteProfile, noteSheet } from "../creatures/sheets";
import * as answers from "../delivery/answers";
import { rollForUse } from "../delivery/attack-actions";
import * as clicks from "../delivery/clicks";
import { buttonPressed, rollForHit } from "../delivery/hit-buttons";
import { rollHere } from "../delivery/just-me";
import { postMany } from "../delivery/many-rolls";
import { pageEvent } from "../delivery/page-event";
import { play } from "../delivery/plays";
import * as polls from "../delivery/poll";
import * as queue from "../delivery/queue";
import { report } from "../delivery/report";
import { tryChat } from "../delivery/trials";
import * as typed from "../delivery/typed";
import * as blows from "../fights/blows";
import * as calls from "../fights/calls";
import * as fightChanges from "../fights/changes";
import * as fights from "../fights/gather";
import * as ownOrder from "../fights/own-order";
import * as fightRolls from "../fights/rolls";
import * as bestiary from "../library/bestiary";
import * as campaigns from "../library/campaigns";
import * as characters from "../library/characters";
import * as entries from "../library/entries";
import * as fileSheets from "../library/file-sheets";
import { rest } from "../library/rests";
import * as settings from "../library/settings";
import * as statistics from "../library/statistics";
import * as transfer from "../library/transfer";
import { clearHistory, undo } from "../library/undo";
import * as pages from "../pages/handlers";
import * as siteDecks from "../pages/site-decks";
import { deckView } from "../screens/deck";
import { diagnostics } from "../screens/diagnostics";
import { optionsView } from "../screens/options";
import * as popup from "../screens/popup";
import { sheetView } from "../screens/sheet";
import { board } from "../table/board";
import * as health from "../delivery/health";

/** Grouped by room. */
export const handlers: { [Type in RequestType]: Handler<Type> } = {
  ...pages,
  ...siteDecks,
  ...choices,
  noteBuilder,
  noteProfile,
  noteSheet,
  ...answers,
  ...clicks,
  ...polls,
  ...queue,
  ...typed,
  buttonPressed,
  pageEvent,
  play,
  postMany,
  report,
  rollForHit,
  rollForUse,
  rollHere,
  tryChat,
  ...health,
  board,
  ...bestiary,
  ...campaigns,
  ...characters,
  ...entries,
  ...fileSheets,
  ...settings,
  ...statistics,
  ...transfer,
  clearHistory,
  rest,
  undo,
  ...blows,
  ...calls,
  ...fights,
  ...fightChanges,
  ...fightRolls,
  ...ownOrder,
  ...popup,
  deckView,
  diagnostics,
  optionsView,
  sheetView,
};
