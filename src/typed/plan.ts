import { limits } from "../base/limits";
import { reasonOf, Refusal, refuse } from "../base/refusal";
import { withCommas } from "../base/text";
import type { Die } from "../dice/fair-die";
import { readFormula } from "../reading/macro/formula";
import { linesIn } from "../reading/macro/lines";
import { Interview, type Answers, type Question } from "../reading/macro/questions";
import { allTokens, scan } from "../reading/macro/scan";
import { orderIn, sendsOf, type Send } from "./commands";
import type { Line } from "./line";
import { linesOfCall, MacroIndex, refuseCycle, refuseLength } from "./macro";
import type { Macro } from "./macro-schema";
import type { Order } from "./orders";
import { linesOfWhisper } from "./whisper";
import type { Whisper } from "./whisper-schema";

export interface Plan {
  /** With presets in the place of open questions. */
  sends: Send[];
  orders: Order[];
  /** To be asked before anything is queued. */
  questions: Question[];
}

/** A second line after one of these would be the first that everyone sees. */
const mayBePrivate = /^(\/(w|gr|gmroll|s?sr|(super)?secretroll)\b|[!@&])/i;

class Planner {
  readonly sends: Send[] = [];
  readonly orders: Order[] = [];
  private lines = 0;
  private length = 0;
  private rolls = 0;

  constructor(
    private readonly macros: MacroIndex,
    private readonly interview: Interview,
    private readonly die?: Die,
  ) {}

  expand(written: string, trail: Macro[], mayCall = true): void {
    if (++this.lines > limits.macroLines) refuse(`A command may come to at most ${limits.macroLines} lines.`);
    if (written.length > limits.textLength)
      refuse(`A line is longer than ${withCommas(limits.textLength)} characters.`);
    this.count(written.length);
    const call = mayCall && this.macros.callIn(written);
    if (call) {
      if (trail.includes(call.macro)) refuseCycle([...trail, call.macro]);
      for (const inner of linesOfCall(call.macro, call.rest)) this.expand(inner, [...trail, call.macro]);
    } else if (written.includes("?{") && !written.startsWith("//")) {
      const filled = this.interview.fill(written, (before) => !mayBePrivate.test(before.trimStart()));
      const mayCallNow = !this.interview.startsWithPageText(written.replace(/^#/, ""));
      // Its lines take the place of this one.
      this.lines--;
      for (const line of linesIn(filled)) this.expand(line, trail, mayCallNow);
    } else this.addLine(written, trail.at(-1));
  }

  add(sends: Send[]): void {
    // Each further reader of a whisper is one more copy to write.
    for (const { action } of sends.slice(1)) this.count(JSON.stringify(action).length);
    for (const { action } of sends) if (action.kind === "line") this.check(action);
    this.sends.push(...sends);
  }

  private count(length: number): void {
    if ((this.length += length) > limits.commandLength) refuseLength();
  }

  private addLine(line: string, macro: Macro | undefined): void {
    try {
      const order = orderIn(line);
      if (order) this.orders.push(order);
      else this.add(sendsOf(line, this.die));
    } catch (error) {
      // A line may be whole only once its questions are answered.
      if (error instanceof Refusal && this.interview.open.length > 0) return;
      throw macro ? new Refusal(`In the macro “${macro.name}”: ${reasonOf(error)}`) : error;
    }
  }

  private check({ text, channel }: Line): void {
    const tokens = allTokens(scan(text));
    const open = tokens.find(({ kind }) => kind === "unclosed")?.source.slice(0, 2);
    // A reference may hold the other half. Otherwise the rest may be on the next line, which would be public.
    if (open && (open === "?{" || !tokens.some(({ kind }) => kind === "reference")))
      refuse(`A “${open}” in it is not closed.`);
    // A script has its own syntax, and gets its command as it was typed.
    if (channel === "mod") return;
    if (channel === "secretRoll" || channel === "blindRoll") readFormula(scan(text));
    for (const token of tokens) {
      if (token.kind !== "roll") continue;
      if (++this.rolls > limits.inlineRolls)
        refuse(`A command may hold at most ${limits.inlineRolls} inline rolls.`);
      readFormula(token.inner);
    }
  }
}

interface PlanOptions {
  /** The answers were typed on a site's page. */
  onPage?: boolean;
  /** For a plan that will be sent: throws the rolls that a whisper's readers share. */
  die?: Die;
}

/** Expands macros and questions into sends. Any line that is refused refuses them all. */
export function planLine(
  typed: string,
  macros: Macro[],
  answers: Answers,
  { onPage = false, die }: PlanOptions = {},
): Plan {
  const interview = new Interview(answers, onPage);
  const planner = new Planner(new MacroIndex(macros), interview, die);
  for (const line of linesIn(typed)) planner.expand(line, []);
  const plan = { sends: planner.sends, orders: planner.orders, questions: interview.open };
  return plan.sends.length + plan.orders.length + plan.questions.length > 0
    ? plan
    : refuse("There is nothing to send.");
}

export function planWhisper(whisper: Whisper, die?: Die): Plan {
  const planner = new Planner(new MacroIndex([]), new Interview([], false));
  // The form asks nothing, so what looks like a question is text.
  const sends = linesOfWhisper(whisper, die).map((line) => ({
    action: { ...line, text: line.text.replaceAll("?{", "&#63;{") },
    hidden: false,
  }));
  planner.add(sends);
  return { sends, orders: [], questions: [] };
}
