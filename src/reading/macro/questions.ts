import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { oneLine, shorten, withCommas } from "../../base/text";
import { asEntities, decodeEntities } from "./entities";
import { splitInQuestion } from "./scan";

/** `?{Prompt|default}`, or the list `?{Prompt|Label,value|…}`. */
export interface Question {
  prompt: string;
  preset: string;
  choices?: { label: string; value: string }[];
}

export type Answers = [prompt: string, answer: string][];

/** Authors lay a list out over several lines. A space on the same line is part of the value. */
function valueOf(written: string): string {
  const value = written.trim();
  const [before = "", after = ""] = value
    ? [written.slice(0, written.indexOf(value)), written.slice(written.trimEnd().length)]
    : [written];
  const kept = (space: string): string => (space.includes("\n") ? "" : space);
  return decodeEntities(kept(before) + value + kept(after));
}

function questionOf([written = "", ...options]: string[]): Question {
  const prompt = oneLine(decodeEntities(written));
  if (options.length < 2) return { prompt, preset: valueOf(options[0] ?? "").trim() };
  const choices = options
    .filter((option) => option.trim())
    .map((option) => {
      const [label = "", ...value] = splitInQuestion(option, 0, ",").pieces;
      return {
        label: oneLine(decodeEntities(label)),
        value: valueOf(value.length > 0 ? value.join(",") : label),
      };
    });
  return { prompt, preset: choices[0]?.value ?? "", choices };
}

const plainFormula = /^(?!.*\*\*)[\dd(+-][\dd+\-*/(). ]*$/;

/** Fills answers into macro text, and collects the questions that have none yet. */
export class Interview {
  readonly open: Question[] = [];
  private readonly answers: Map<string, string>;
  private readonly asked = new Map<string, Question>();
  private filled = 0;

  /** What is typed on a page is only ever text or dice. In the extension's own pages it may be macro text. */
  constructor(
    answers: Answers,
    readonly onPage: boolean,
  ) {
    this.answers = new Map(answers);
  }

  /** `keepsLines` says, from what stands before a question, whether a choice of several lines may stay so. */
  fill(text: string, keepsLines: (before: string) => boolean = () => true, depth = 0, chosen = true): string {
    if (depth > limits.formulaNesting)
      refuse(`It has more than ${limits.formulaNesting} levels of questions.`);
    let result = "";
    let done = 0;
    for (let at; (at = text.indexOf("?{", done)) >= 0;) {
      if (++this.filled > limits.questions) refuse(`It asks more than ${limits.questions} questions.`);
      const { pieces, end } = splitInQuestion(text, at + 2, "|");
      if (!end) refuse(`The question “${shorten(oneLine(text.slice(at)), 30)}” is not closed.`);
      result += text.slice(done, at);
      const { value, answered } = this.answer(questionOf(pieces), chosen);
      // What a choice asks in turn is asked only once it has been chosen.
      const filled = this.fill(value, keepsLines, depth + 1, chosen && answered);
      result += keepsLines(result) ? filled : filled.replaceAll("\n", " ");
      if (result.length > limits.textLength)
        refuse(`A line is longer than ${withCommas(limits.textLength)} characters.`);
      done = end;
    }
    return result + text.slice(done);
  }

  /** Whether `text` starts with something that was typed on a page. */
  startsWithPageText(text: string): boolean {
    if (!this.onPage || !text.startsWith("?{")) return false;
    const question = questionOf(splitInQuestion(text, 2, "|").pieces);
    const answer = this.answers.get(question.prompt) ?? question.preset;
    return !this.isAuthors(question, answer) || this.startsWithPageText(answer.trim());
  }

  private isAuthors(question: Question, answer: string): boolean {
    const { preset, choices = [] } = this.asked.get(question.prompt) ?? question;
    return answer === preset || choices.some(({ value }) => value === answer);
  }

  private answer(question: Question, chosen: boolean): { value: string; answered: boolean } {
    // A later `?{Prompt}` stands for the answer to the first.
    const first = this.asked.get(question.prompt);
    if (!first && chosen) this.asked.set(question.prompt, question);
    const answer = this.answers.get(question.prompt);
    if (answer === undefined) {
      if (!first && chosen) this.open.push(question);
      return { value: (first ?? question).preset, answered: false };
    }
    if (this.isAuthors(question, answer)) return { value: answer, answered: true };
    const typed = oneLine(answer);
    return { value: this.onPage && !plainFormula.test(typed) ? asEntities(typed) : typed, answered: true };
  }
}
