import { limits } from "../limits";
import { Refusal, reasonOf, refuse } from "../refusal";
import { printFormula } from "../roll20/formula";
import { sendsOf, type Send } from "./commands";
import { callIn, linesIn, linesOfCall, refuseCycle, type Macro } from "./macro";
import { allParts, plainText } from "./parts";
import { withAnswers, type Answers, type Question } from "./questions";

export interface Plan {
  /** With presets in the place of open questions. */
  sends: Send[];
  /** To be asked before anything is queued. */
  questions: Question[];
}

/** Expands macros and questions into sends. Any line that is refused refuses them all. */
export function planLine(typed: string, macros: Macro[], answers: Answers): Plan {
  const plan: Plan = { sends: [], questions: [] };
  let steps = 0;
  const expand = (written: string, trail: Macro[]): void => {
    if (++steps > limits.macroLines) refuse(`A command may come to at most ${limits.macroLines} lines.`);
    const line = withAnswers(written, answers, plan.questions).trim();
    if (line.length > limits.textLength)
      refuse(`A line is longer than ${limits.textLength.toLocaleString("en")} characters.`);
    const call = callIn(line, macros);
    if (call) {
      if (trail.includes(call.macro)) refuseCycle([...trail, call.macro]);
      for (const inner of linesOfCall(call.macro, call.rest)) expand(inner, [...trail, call.macro]);
    } else if (line) {
      try {
        plan.sends.push(...sendsOf(line));
      } catch (error) {
        // A line may be whole only once its questions are answered.
        if (error instanceof Refusal && plan.questions.length > 0) return;
        throw trail.length > 0
          ? new Refusal(`In the macro “${trail.at(-1)?.name}”: ${reasonOf(error)}`)
          : error;
      }
    }
  };
  for (const line of linesIn(typed)) expand(line, []);
  return plan.sends.length + plan.questions.length > 0 ? plan : refuse("There is nothing to send.");
}

/** Under "GM only". A whisper still goes to the reader it names, and a Mod command is unseen anyway. */
export function keptFromTable(send: Send): Send {
  const { action } = send;
  if (action.kind !== "line") return { action, hidden: true };
  if (action.channel === "whisper" || action.channel === "mod") return send;
  if (allParts(action).some((part) => "reference" in part && part.reference.startsWith("%"))) {
    refuse("An ability (%{…}) may post several lines, which Dicewire cannot keep from the table.");
  }
  return { action, hidden: true };
}

/** After a hidden roll, nobody but the GM may learn of it. */
export function keptToGm({ action }: Send): Send {
  if (action.kind !== "line") return { action, hidden: true };
  if (action.channel === "mod") refuse("The roll was hidden, and a Mod script's answer might not be.");
  const redirected =
    action.channel === "whisper" ? { ...action, channel: "speech" as const, reader: undefined } : action;
  return keptFromTable({ action: redirected, hidden: true });
}

export interface PreviewRow {
  to: string;
  text: string;
}

/** Who will get what. */
export function previewOf({ action, hidden }: Send): PreviewRow {
  const table = hidden ? "GM only" : "Everyone";
  if (action.kind !== "line")
    return {
      to: table,
      text: ["Roll", ...action.rolls.map(({ dice }) => printFormula(dice)), action.note].join(" ").trim(),
    };
  const { channel, reader, title, template, parts, buttons = [], speaker } = action;
  const named =
    reader &&
    (reader.quoted || reader.name === "GM" ? reader.name : `The last whose name starts “${reader.name}”`);
  const words = [
    speaker && `As ${speaker}:`,
    title && `[${title}]`,
    { roll: "Roll", emote: "Emote:", speech: "", whisper: "", mod: "" }[channel],
    (channel === "mod" ? "!" : "") + plainText(parts),
    ...(template?.fields.map((field) => `${field.name}: ${plainText(field.parts)}`) ?? []),
    ...buttons.map(({ caption }) => `(${caption})`),
  ];
  return { to: channel === "mod" ? "Mod scripts" : (named ?? table), text: words.filter(Boolean).join(" ") };
}
