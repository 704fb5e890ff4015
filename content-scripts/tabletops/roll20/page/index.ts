import { serveBoard } from "../../shared/board-page";
import { untilReplaced } from "../../shared/bridge";
import { question } from "../page-questions";
import { roll20Board } from "./board";
import { sayWhichGame } from "./identity";
import { answerReferenceChecks } from "./references";

const signal = untilReplaced("roll20-page");
document.addEventListener(question, sayWhichGame, { signal });
serveBoard(roll20Board, signal);

answerReferenceChecks(signal);
