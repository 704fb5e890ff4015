import type { Action, CardAction, Roll, RollAction } from "../action";
import { add } from "../dice/build";
import { safeLabel } from "../dice/parse";
import type { Dice } from "../dice/types";
import { withLabel } from "../dice/walk";
import { chat, escapeLine, escapeLines, formula, join, type ChatText } from "./chat-text";
import { wordsOf } from "./echo";
import type { Body } from "./post";

/** One `/roll` has no other place for the types of several parts than their labels. */
function oneFormula(rolls: Roll[]): Dice {
  return add(
    ...rolls.map(({ dice, type }) => (type && rolls.length > 1 ? withLabel(dice, safeLabel(type)) : dice)),
  );
}

function rollLines(action: RollAction, hidden: boolean, opening: (words: string) => ChatText): Body {
  const type = action.rolls.length === 1 ? action.rolls[0]?.type : undefined;
  const details = [type, action.mode, action.note].filter(Boolean).join(", ");
  const dice = formula(oneFormula(action.rolls));
  const tracker = action.kind === "initiative" ? chat`&{tracker}` : undefined;
  const roll = join([hidden ? chat`/gmroll` : chat`/roll`, dice, tracker], " ");
  return {
    text: join([opening(`rolls ${action.label}${details && ` (${details})`}`), roll], "\n"),
    echo: { kind: "rollresult", words: wordsOf(dice) },
  };
}

function cardLines(action: CardAction, hidden: boolean, opening: (words: string) => ChatText): Body {
  const words = `uses ${action.label}`;
  const text = [...action.fields.map(({ name, value }) => `${name}: ${value}`), action.text].join("\n");
  const lines = escapeLines(text).map((line) => (hidden ? chat`/w gm ${line}` : line));
  const last = text.split(/[\n-\r\u0085\u2028\u2029]/).findLast((line) => escapeLine(line));
  return {
    text: join([opening(words), ...lines], "\n"),
    echo: { kind: hidden ? "whisper" : last ? "general" : "emote", words: wordsOf(last ?? words) },
  };
}

/** `/em` and `/roll`, or `/w gm` and `/gmroll` when hidden. */
export function plainLines(action: Action, hidden: boolean, asCharacter: boolean): Body {
  const opening = (words: string): ChatText => {
    const named = escapeLine(`${action.character} ${words}`);
    if (hidden) return chat`/w gm ${named}`;
    // An emote already starts with its speaker's name.
    return asCharacter || !action.character ? chat`/em ${escapeLine(words)}` : chat`/em : ${named}`;
  };
  return action.kind === "card" ? cardLines(action, hidden, opening) : rollLines(action, hidden, opening);
}
