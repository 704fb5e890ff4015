import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import type { Command } from "../../delivery/command";
import { rollDice } from "../../dice/roll";
import type { Dice } from "../../dice/types";
import type { ShownRoll } from "../../rules/result";
import { asShown } from "../../rules/shown-dice";
import { inWords, rollsOf, rowsOf, type Passage } from "../shared/message";
import { messageOf } from "../shared/typed-message";
import type { Post, Tabletop, WriteOptions } from "../tabletop";

const rounded = (total: number): number => Math.round(total * 1e6) / 1e6;

/** Its text is what a card in a chat would have said besides the label and the total. */
export function writePost(action: Command["action"], { die }: WriteOptions, tabletop: Tabletop): Post {
  const message = messageOf(action, false, tabletop);
  const thrown: ShownRoll[] = [];
  const totalOf = (dice: Dice): number => {
    const shown = asShown(rollDice(dice, die));
    thrown.push(shown);
    return shown.total;
  };
  const parts = rollsOf(message).map((part) => ({ ...part, total: totalOf(part.dice) }));
  // A blind roll has no result of its own, and here there is nobody else to see it.
  const showsTotals = parts.length > 1 || message.to === "gmAlone";
  const rows = rowsOf(parts).map(({ name, parts: own }) => {
    const amounts = own.map((part) => `${inWords([part])}${showsTotals ? ` = ${rounded(part.total)}` : ""}`);
    return (name && parts.length > own.length ? `${name}: ` : "") + amounts.join(", ");
  });
  const spelled = (passage: Passage): string =>
    passage
      .map((piece) =>
        typeof piece === "string" ? piece : "dice" in piece ? rounded(totalOf(piece.dice)) : "",
      )
      .join("");
  const lines = [
    message.title !== action.label && message.title,
    ...rows,
    ...message.remarks,
    ...message.fields.map(({ name, value }) => (name ? `${name}: ` : "") + spelled(value)),
    spelled(message.text),
  ];
  return {
    text: shorten(lines.filter(Boolean).join("\n"), limits.logTextLength),
    thrown,
    proof: { receipt: null, recognised: "never", oneRollPerRow: false },
  };
}
