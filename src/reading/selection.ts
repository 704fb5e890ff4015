import type { RollAction } from "../actions/action";
import { modifierRoll } from "../actions/rolls";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { oneLine, shorten } from "../base/text";
import { parseDice } from "../dice/parse";
import { poolsOf } from "../dice/walk";
import { rollOfPhrase } from "./phrase";
import { readProse } from "./prose/rolls";

/** The roll that a piece of selected text asks for: `2d6 + 3`, `+5`, or a phrase with one roll in it. */
export function rollOfSelection(selection: string): RollAction {
  if (selection.length > limits.formulaLength) refuse(`Select at most ${limits.formulaLength} characters.`);
  const text = oneLine(selection);
  const action = { character: "", name: "Selection", label: shorten(text, 60) };
  if (/^[+\-−–] ?\d+$/.test(text)) return { ...action, kind: "roll", rolls: modifierRoll(text) };
  const phrase = rollOfPhrase(text);
  if (phrase) return { ...phrase, character: "" };

  const {
    rolls: [only, another],
    unread,
  } = readProse(text);
  const second = another ?? unread[0];
  const outside = only ? text.slice(0, only.start) + text.slice(only.end) : "";
  // Anything beside the roll that looks like arithmetic means that all of the text is one formula.
  const isFormula =
    /^[\w(){}+\-−*/,.!<>=% ]*$/.test(text) &&
    !/[a-z]{3}/i.test(text.replace(/floor|ceil|round|abs|min/gi, ""));
  if (only && !second && !(isFormula && /[^\d() .,]/.test(outside))) {
    const { kind, dice, type, missing, note } = only;
    // "+2 (1d2–2)"
    if (/(?<!\w)[+\-−–]\d/.test(text.slice(0, only.start) + text.slice(only.wordsEnd)))
      refuse(`“${action.label}” holds a bonus beside its dice. Select just one of them.`);
    return { ...action, kind: kind === "recharge" ? "roll" : kind, rolls: [{ dice, type, missing }], note };
  }
  if (!isFormula)
    refuse(
      `“${action.label}” holds ${only ? "more than one roll. Select just one" : second ? "dice that cannot be rolled as they stand" : "no dice"}.`,
    );
  const dice = parseDice(text);
  return poolsOf(dice).length > 0
    ? { ...action, kind: "roll", rolls: [{ dice }] }
    : refuse(`“${action.label}” holds no dice.`);
}
