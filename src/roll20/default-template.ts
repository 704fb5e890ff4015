import type { Action, RollAction } from "../action";
import { withLabel } from "../dice/walk";
import { rollsNow } from "../rolls";
import { chat, escapeField, escapeLine, formula, join, type ChatText } from "./chat-text";
import { wordsOf } from "./echo";
import type { Body, PostOptions } from "./post";

type Row = [key: string, value: ChatText | undefined];

/** Roll20 keeps rows in an object, where equal keys overwrite and whole numbers jump to the top. */
function printRows(rows: Row[]): ChatText[] {
  const taken = new Set<string>(["name"]);
  return rows.flatMap(([name, value]) => {
    if (!value) return [];
    let key = escapeLine(name);
    while (taken.has(key) || /^\d*$/.test(key) || key in Object.prototype) key = chat`${key} `;
    taken.add(key);
    return chat`{{${key}=${value}}}`;
  });
}

function rollRows(action: RollAction, nonce: string): Row[] {
  const heading = action.kind === "damage" ? "Damage" : action.kind === "healing" ? "Healing" : "Roll";
  // Inside a template the tracker flag only works within the brackets.
  const tracker = action.kind === "initiative" ? chat` &{tracker}` : chat``;
  const rows = new Map<string, ChatText[]>();
  rollsNow(action).forEach(({ dice, type, name = heading }, index) => {
    const inline = index === 0 ? chat`${formula(withLabel(dice, nonce))}${tracker}` : formula(dice);
    const mode = index === 0 && action.mode ? chat`with ${escapeLine(action.mode)}` : undefined;
    rows.set(name, [
      ...(rows.get(name) ?? []),
      join([chat`[[${inline}]]`, escapeLine(type ?? ""), mode], " "),
    ]);
  });
  return [
    ...[...rows].map(([name, parts]): Row => [name, join(parts, " + ")]),
    ["Note", escapeField(action.note ?? "")],
  ];
}

function textRows({ fields = [], text = "" }: Action): Row[] {
  return [
    ...fields.map(({ name, value }): Row => [name, escapeField(value)]),
    ["Description", escapeField(text)],
  ];
}

/** The card that every Roll20 game can draw. */
export function defaultTemplate(action: Action, { hidden, nonce }: PostOptions): Body {
  const rows = printRows([
    ["Character", escapeLine(action.character)],
    ...(action.kind === "card" ? [] : rollRows(action, nonce)),
    ...textRows(action),
  ]);
  const title = chat`&{template:default} {{name=${escapeLine(action.label)}}}`;
  return {
    text: join([hidden ? chat`/w gm` : undefined, title, ...rows], " "),
    echo: {
      kind: hidden ? "whisper" : "general",
      words: wordsOf(action.label),
      nonce: action.kind === "card" ? undefined : nonce,
    },
  };
}
