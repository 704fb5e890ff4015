import { hasTotal, type PreparedRoll } from "../../actions/prepared";
import type { Die } from "../../dice/fair-die";
import { rollDice } from "../../dice/roll";
import { resultOf, type Result, type ShownRoll } from "../../rules/result";
import { asShown } from "../../rules/shown-dice";
import { buttonsAsFields, rollsOf, rowsOf, type Message, type Passage } from "../shared/message";
import { escaped, shownDice, shownTotal } from "./markdown";

/** A message with its dice thrown, as Markdown. */
export interface Card {
  /** The rolls and what there is to say of them. */
  lines(withFaces: boolean): string[];
  fields: { name: string; value: string }[];
  text: string;
  luck?: "good" | "bad";
  rolls: ShownRoll[];
}

function markOf({ kind }: PreparedRoll, result: Result | undefined): [string, Card["luck"]] | [] {
  if (result?.critical) return ["Critical hit!", "good"];
  if (result?.threat) return ["Threat", "good"];
  if (result?.natural === 20) return ["Natural 20", "good"];
  return result?.natural === 1 ? [kind === "attack" ? "Critical miss: natural 1" : "Natural 1", "bad"] : [];
}

/** An inline roll with more dice than this shows only its total. */
const mostInlineFaces = 40;

function spelled(passage: Passage, die: Die): string {
  let isBold = false;
  const pieces = passage.map((piece) => {
    if (typeof piece === "string") return escaped(piece);
    if ("style" in piece) {
      if (piece.style === "bold") isBold = piece.starts;
      return piece.style === "bold" ? "**" : "*";
    }
    const rolled = rollDice(piece.dice, die);
    const total = isBold ? shownTotal(rolled.total).replaceAll("*", "") : shownTotal(rolled.total);
    return `${total} ${shownDice(piece.dice, rolled, rolled.pools.flatMap(({ faces }) => faces).length <= mostInlineFaces)}`;
  });
  return pieces.join("").trim();
}

export function cardOf(message: Message, die: Die): Card {
  const parts = rollsOf(message).map((part) => ({ ...part, rolled: rollDice(part.dice, die) }));
  const rolls = parts.map(({ rolled }) => asShown(rolled));
  const { roll } = message;
  const result = roll && resultOf(roll, rolls, false);
  const marks = roll ? (result?.lines ?? [result]).map((line) => markOf(roll, line)) : [];
  const [, luck] = marks.find(([, one]) => one === "good") ?? marks[0] ?? [];

  const rowLines = (withFaces: boolean): string[][] =>
    rowsOf(parts).map(({ name, parts: own }) => {
      const heading = name ? `${escaped(name)}: ` : "";
      const each = own.map(({ dice, rolled, type }) =>
        [shownTotal(rolled.total), type && escaped(type), "·", shownDice(dice, rolled, withFaces)]
          .filter(Boolean)
          .join(" "),
      );
      const total = shownTotal(own.reduce((sum, { rolled }) => sum + rolled.total, 0));
      return each.length === 1 ? [heading + each.join()] : [`${heading}${total} in all`, ...each];
    });
  return {
    lines(withFaces) {
      const marked = rowLines(withFaces).flatMap((row, index) =>
        marks[index]?.[0] ? [...row, `**${marks[index][0]}**`] : row,
      );
      const total = roll && result && hasTotal(roll) ? [`Total: ${shownTotal(result.total)}`] : [];
      return [...marked, ...total, ...message.remarks.map(escaped)];
    },
    fields: [...buttonsAsFields(message), ...message.fields].map(({ name, value }) => ({
      name: escaped(name),
      value: spelled(value, die),
    })),
    text: spelled(
      message.manner === "emote" && message.speaker ? [`${message.speaker} `, ...message.text] : message.text,
      die,
    ),
    luck,
    rolls,
  };
}
