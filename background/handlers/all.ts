import type { RequestType } from "../../src/protocol/messages";
import type { Handler } from "../context";
import { board } from "./board";
import * as campaigns from "./campaigns";
import * as characters from "./characters";
import * as fileSheets from "./file-sheets";
import { postMany } from "./many-rolls";
import * as options from "./options";
import { pageEvent } from "./page-event";
import * as polls from "./poll";
import * as popup from "./popup";
import { report } from "./report";
import * as sheet from "./sheet";
import * as statistics from "./statistics";
import * as tokens from "./tokens";
import * as typed from "./typed";

export const handlers: { [Type in RequestType]: Handler<Type> } = {
  ...sheet,
  pageEvent,
  board,
  ...tokens,
  ...fileSheets,
  ...campaigns,
  ...characters,
  ...polls,
  report,
  ...popup,
  ...options,
  ...typed,
  ...statistics,
  postMany,
};
