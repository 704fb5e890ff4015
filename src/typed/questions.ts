import { oneLine } from "../text";

/** Roll20's `?{Prompt|default}`, or its dropdown `?{Prompt|Label,value|…}`. */
export interface Question {
  prompt: string;
  preset: string;
  choices?: { label: string; value: string }[];
}

export type Answers = [prompt: string, answer: string][];

const query = /\?\{((?:[^{}]|\{[^{}]*\})*)\}/g;

/** Authors write a separator that is meant as text as an entity. */
const decoded = (text: string): string =>
  text.replace(/&#(\d{2,3});/g, (_, code: string) => String.fromCharCode(Number(code))).trim();

function questionOf(written: string): Question {
  const [prompt = "", ...options] = written.split(/\|(?![^{]*\})/);
  if (options.length < 2) return { prompt: prompt.trim(), preset: decoded(options[0] ?? "") };
  const choices = options.map((option) => {
    const [label = "", ...value] = option.split(",");
    return { label: decoded(label), value: decoded(value.length > 0 ? value.join(",") : label) };
  });
  return { prompt: prompt.trim(), preset: choices[0]?.value ?? "", choices };
}

/** Fills in the answers. A question without one takes its preset and is added to `open`, once for each prompt. */
export function withAnswers(text: string, answers: Answers, open: Question[]): string {
  return text.replace(query, (_, written: string) => {
    const question = questionOf(written);
    const [, answer] = answers.find(([prompt]) => prompt === question.prompt) ?? [];
    const asked = open.find(({ prompt }) => prompt === question.prompt);
    if (answer === undefined && !asked) open.push(question);
    return oneLine(answer ?? (asked ?? question).preset);
  });
}
