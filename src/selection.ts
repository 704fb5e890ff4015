import type { RollAction } from "./action";
import { parseDice } from "./dice/parse";
import { poolsOf } from "./dice/walk";
import { limits } from "./limits";
import { rollsInProse } from "./prose";
import { refuse } from "./refusal";
import { modifierRoll } from "./rolls";
import { oneLine, shorten } from "./text";

/** The roll that a piece of selected text asks for: `2d6 + 3`, `+5`, or a phrase with one roll in it. */
export function rollOfSelection(selection: string): RollAction {
  if (selection.length > limits.formulaLength) refuse(`Select at most ${limits.formulaLength} characters.`);
  const text = oneLine(selection);
  const action = { character: "", name: "Selection", label: shorten(text, 60) };
  if (/^[+\-−] ?\d+$/.test(text)) return { ...action, kind: "roll", rolls: modifierRoll(text) };

  const [only, second] = rollsInProse(text);
  const outside = only ? text.slice(0, only.start) + text.slice(only.end) : "";
  // Anything beside the roll that looks like arithmetic means that all of the text is one formula.
  const isFormula =
    /^[\w(){}+\-−*/,.!<>=% ]*$/.test(text) &&
    !/[a-z]{3}/i.test(text.replace(/floor|ceil|round|abs|min/gi, ""));
  if (only && !second && !(isFormula && /[^\d() .,]/.test(outside))) {
    const { kind, dice, type, note } = only;
    return { ...action, kind: kind === "recharge" ? "roll" : kind, rolls: [{ dice, type }], note };
  }
  if (!isFormula)
    refuse(`“${action.label}” holds ${second ? "more than one roll. Select just one" : "no dice"}.`);
  const dice = parseDice(text);
  return poolsOf(dice).length > 0
    ? { ...action, kind: "roll", rolls: [{ dice }] }
    : refuse(`“${action.label}” holds no dice.`);
}
