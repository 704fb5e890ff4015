import { parseDice, parseDiceWithComment } from "../dice/parse";
import { refuse } from "../refusal";
import { printFormula } from "../roll20/formula";
import type { Line, Part } from "./line";

const reference = /[@%]\{[^{}[\]<>\n]+\}/g;
const inlineRoll = /\[\[((?:\[\[[^[\]]*\]\]|\[[^[\]]*\]|[^[\]])*)\]\]/g;
const tracker = /\s*&\{tracker(:[+-])?\}/;

export function hasReference(text: string): boolean {
  return text.search(reference) >= 0;
}

/** Checks a formula that holds references, with a number standing in for each, and prints it with them put back. */
export function formulaWithReferences(
  written: string,
  withComment: boolean,
): { formula: string; comment?: string } {
  const [flag = ""] = tracker.exec(written) ?? [];
  const standIns = new Map<string, string>();
  let next = 997;
  const numeric = written.replace(tracker, "").replace(reference, (found) => {
    while (written.includes(`${next}`)) next -= 7;
    standIns.set(`${next}`, found);
    return `${(next -= 7) + 7}`;
  });
  const { dice, comment } = withComment
    ? parseDiceWithComment(numeric)
    : { dice: parseDice(numeric), comment: undefined };
  let restored = 0;
  const restore = (text: string, inFormula: boolean): string =>
    text.replace(/\d+/g, (number, at: number) => {
      const found = standIns.get(number);
      if (!found) return number;
      restored++;
      // A negative value after a minus would make Roll20 answer 0. A dice modifier takes no brackets.
      return inFormula && !/[a-ce-z<>=!]/.test(text.charAt(at - 1)) ? `(${found})` : found;
    });
  const result = {
    formula: restore(printFormula(dice), true) + flag,
    comment: comment && restore(comment, false),
  };
  return restored === standIns.size
    ? result
    : refuse("Dicewire cannot check a formula that calculates the number of dice from a reference.");
}

function rollPart(written: string): Part {
  const flat = written.replace(inlineRoll, "($1)");
  return hasReference(flat) || tracker.test(flat)
    ? { formula: formulaWithReferences(flat, false).formula }
    : { dice: parseDice(flat) };
}

/** Inline rolls and references keep their meaning. Everything else is text. */
export function partsOf(text: string): Part[] {
  const pieces = text.split(new RegExp(`${inlineRoll.source}|(${reference.source})`));
  return pieces.flatMap((piece: string | undefined, index): Part | [] => {
    if (piece === undefined || (piece === "" && index % 3 === 0)) return [];
    return index % 3 === 0 ? { text: piece } : index % 3 === 1 ? rollPart(piece) : { reference: piece };
  });
}

/** A message that is either `&{template:name} {{key=value}}…` or words. */
export function messageOf(text: string): Pick<Line, "parts" | "template"> {
  const [start, name] = /^&\{template:([\w-]+)\}/.exec(text) ?? [];
  if (!start || !name) return { parts: partsOf(text) };
  const field = /\{\{((?:[@%]\{[^{}]*\}|\[\[.*?\]\]|[^])*?)\}\}/g;
  const stray = text.slice(start.length).replace(field, "").trim();
  if (stray) refuse(`Roll20 would not show “${stray}”, which is outside the template's {{fields}}.`);
  const fields = [...text.matchAll(field)].map(([, content = ""]) => {
    const [key = "", ...value] = content.split("=");
    return { name: key, parts: partsOf(value.join("=")) };
  });
  return { parts: [], template: { name, fields } };
}

export function allParts({ parts, template }: Line): Part[] {
  return [...parts, ...(template?.fields.flatMap((field) => field.parts) ?? [])];
}

/** For a preview. */
export function plainText(parts: Part[]): string {
  return parts
    .map((part) =>
      "text" in part
        ? part.text
        : "reference" in part
          ? part.reference
          : `[[${"dice" in part ? printFormula(part.dice) : part.formula}]]`,
    )
    .join("");
}
