import type { RequestType } from "../../src/protocol/messages";
import type { Handler } from "../context";
import * as choices from "../creatures/choices";
import { noteChecks, noteProfile } from "../creatures/sheets";
import * as answers from "../delivery/answers";
import * as clicks from "../delivery/clicks";
import { buttonPressed, rollForHit } from "../delivery/hit-buttons";
import { postMany } from "../delivery/many-rolls";
import { pageEvent } from "../delivery/page-event";
import * as polls from "../delivery/poll";
import * as queue from "../delivery/queue";
import { report } from "../delivery/report";
import * as typed from "../delivery/typed";
import * as campaigns from "../library/campaigns";
import * as entries from "../library/entries";
import * as fileSheets from "../library/file-sheets";
import * as settings from "../library/settings";
import * as statistics from "../library/statistics";
import { clearHistory, undo } from "../library/undo";
import * as pages from "../pages/handlers";
import { diagnostics } from "../screens/diagnostics";
import { optionsView } from "../screens/options";
import * as popup from "../screens/popup";
import { sheetView } from "../screens/sheet";
import { board } from "../table/board";
import * as health from "../table/health";

/** Grouped by room. */
export const handlers: { [Type in RequestType]: Handler<Type> } = {
  ...pages,
  ...{ ...choices, noteChecks, noteProfile },
  ...{
    ...answers,
    ...clicks,
    ...polls,
    ...queue,
    ...typed,
    buttonPressed,
    pageEvent,
    postMany,
    report,
    rollForHit,
  },
  ...{ ...health, board },
  ...{ ...campaigns, ...entries, ...fileSheets, ...settings, ...statistics, clearHistory, undo },
  ...{ ...popup, diagnostics, optionsView, sheetView },
};
