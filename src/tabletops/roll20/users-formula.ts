import { ifReadable } from "../../base/refusal";
import { parseDice } from "../../dice/parse";
import { readFormula } from "../../reading/macro/formula";
import { sourceOf, type Token } from "../../reading/macro/scan";
import { printFormula } from "./formula";

// A formula that the user wrote goes to Roll20 as it is, except where Roll20 would silently misread it.

/** Without the differences of spelling that Roll20 does not mind. */
function essence(formula: string): string {
  return formula
    .replace(/\[[^[\]]*\]/g, " ")
    .replace(/(?<![+-]) *([+*/,)}]|-) */g, "$1")
    .replace(/([({]) +/g, "$1")
    .replaceAll("+-", "-")
    .replace(/(?<=\d)ro?(?![a-z\d<>=])/g, "$&1")
    .replace(/(?<![\d)a-z])d(?=\d)/g, "1d")
    .replace(/(?<![<>=])\((\d+)\)|\+0(?![\d.d*/])/g, "$1")
    .trim();
}

function spelled(term: string): string {
  const printed = ifReadable(() => printFormula(parseDice(term))) ?? term;
  return essence(printed) === essence(term) ? term : printed;
}

function mendedText(text: string): string {
  return text
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replaceAll("×", "*")
    .replace(/([<>])=/g, "$1")
    .replace(/[+-](?:\s*[+-])+/g, (signs) =>
      signs === "+-" ? signs : signs.split("-").length % 2 === 0 ? "-" : "+",
    )
    .replace(/\{[^{}]*\}[\w<>=]*|\b\d*d(?:%|\d+[\w<>=!]*min\d)[\w<>=!]*/g, spelled);
}

/** `round(x, 2)` is newer than the dice engine that we could try. */
function withoutPlaces(formula: string): string {
  const pieces = formula.split(/(round\(|\(|,\s*[0-6]\s*\)|\))/);
  const open: number[] = [];
  pieces.forEach((piece, index) => {
    if (index % 2 === 0) return;
    if (piece.endsWith("(")) return void open.push(index);
    const start = open.pop() ?? -1;
    if (piece === ")" || pieces[start] !== "round(") return;
    const scale = 10 ** Number(piece.replace(/\D/g, ""));
    pieces[start] = "(round((";
    pieces[index] = `)*${scale})/${scale})`;
  });
  return pieces.join("");
}

/** For a formula with parts that only Roll20 knows. Labels, and words after the formula, are left alone. */
function mendedAroundGaps(tokens: Token[]): string {
  let inLabel = false;
  let result = "";
  let last = "";
  tokens.forEach((token, index) => {
    if (token.kind === "text") {
      for (const piece of token.source.split(/([[\]])/)) {
        if (piece === "[" || piece === "]") inLabel = piece === "[";
        result += inLabel ? piece : mendedText(piece);
      }
      last = result.slice(-20).trimEnd().slice(-1);
      return;
    }
    // A signed value after a sign would make Roll20 answer 0.
    const next = tokens[index + 1];
    const isWholeTerm = !next || next.kind === "option" || /^\s*([+\-)]|\[(?!\[)|$)/.test(next.source);
    const guarded =
      !inLabel && /[+-]/.test(last) && isWholeTerm && (token.kind === "roll" || token.source.startsWith("@"));
    const text = token.kind === "roll" ? `[[${usersFormula(token.inner)}]]` : token.source;
    result += guarded ? `(${text})` : text;
    last = "";
  });
  return withoutPlaces(result).replace(/(?<=^|[({,])\s*-(?=\s*(\d*d[\d(]|[({]|[a-z]+\())/g, "0-");
}

export function usersFormula(tokens: Token[]): string {
  const read = readFormula(tokens);
  if (!read) return mendedAroundGaps(tokens);
  const { dice, comment = "" } = read;
  const written = sourceOf(tokens.filter(({ kind }) => kind !== "option")).trim();
  const printed = printFormula(dice);
  // Roll20 takes a sign at the start only directly before a number, no label there, and not always two in a row.
  const oddStart = /(?:^|[({,])\s*(?:\[(?!\[)|[+-](?!\d+(?![\dd])))|\]\s*\[/.test(written);
  if (!oddStart && essence(written.slice(0, written.length - comment.length)) === essence(printed))
    return sourceOf(tokens);
  const options = tokens.filter(({ kind }) => kind === "option");
  return [printed, comment, sourceOf(options)].filter(Boolean).join(" ");
}
