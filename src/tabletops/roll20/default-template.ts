import {
  hasTotal,
  rollsNow,
  type ChatButton,
  type Prepared,
  type PreparedRoll,
} from "../../actions/prepared";
import { actionOfButton, captionOf, chatButton } from "./buttons";
import { chat, escapeField, escapeLine, join, type ChatText } from "./chat-text";
import { inlineRoll, leadingRoll } from "./inline-roll";

export type TemplateRow = [key: string, value: ChatText | undefined];

/** The card that every Roll20 game can draw. It keeps rows in an object, where equal keys overwrite and whole numbers jump up. */
export function defaultCard(title: string, rows: TemplateRow[]): ChatText {
  const taken = new Set<string>(["name"]);
  const fields = rows.flatMap(([name, value]) => {
    if (!value) return [];
    let key = escapeLine(name);
    while (taken.has(key) || /^\d*$/.test(key) || key in Object.prototype) key = chat`${key} `;
    taken.add(key);
    return chat`{{${key}=${value}}}`;
  });
  return join([chat`&{template:default} {{name=${escapeLine(title)}}}`, ...fields], " ");
}

export function toAudience(card: ChatText, hidden: boolean): ChatText {
  return hidden ? chat`/w gm ${card}` : card;
}

function rollRows(action: PreparedRoll, nonce: string | undefined): TemplateRow[] {
  const heading =
    action.kind === "damage"
      ? action.critical
        ? "Critical damage"
        : "Damage"
      : action.kind === "healing"
        ? "Healing"
        : "Roll";
  const rows = new Map<string, ChatText[]>();
  const rolled = rollsNow(action).map(({ dice }, index) =>
    index === 0 ? leadingRoll(dice, action, nonce) : inlineRoll(dice),
  );
  // No roll can use an earlier one, so the parts are rolled inside the total and shown by their numbers.
  const total = hasTotal(action) ? chat`[[ ${join(rolled, " + ")} ]]` : undefined;
  rollsNow(action).forEach(({ type, name = heading }, index) => {
    const roll = total ? chat`$[[${index}]]` : rolled[index];
    const mode = index === 0 && action.mode ? chat`with ${escapeLine(action.mode)}` : undefined;
    rows.set(name, [...(rows.get(name) ?? []), join([roll, escapeLine(type ?? ""), mode], " ")]);
  });
  return [
    ...[...rows].map(([name, parts]): TemplateRow => [name, join(parts, " + ")]),
    ["Total", total],
    ["Effects", escapeLine(action.effects?.join(", ") ?? "")],
  ];
}

/** Buttons that post the default card, to the audience of the card that holds them. */
export function buttonRow(
  action: Prepared,
  hidden: boolean,
  wanted = (button: ChatButton): boolean => !button.section,
): ChatText {
  const buttons = (action.buttons ?? [])
    .filter(wanted)
    .map((button) =>
      chatButton(
        captionOf(button),
        toAudience(defaultTemplate(actionOfButton(button, action), hidden, button.mark), hidden),
      ),
    );
  return join(buttons, " ");
}

/** With `isSpeaker`, the chat's own name line says whose it is. */
export function defaultTemplate(
  action: Prepared,
  hidden: boolean,
  nonce?: string,
  isSpeaker = false,
): ChatText {
  const { fields = [], text = "" } = action;
  return defaultCard(action.label, [
    ["Character", escapeLine(isSpeaker ? "" : action.character)],
    ...(action.kind === "card" ? [] : rollRows(action, nonce)),
    ["Note", escapeField(action.note ?? "")],
    ["On a hit", buttonRow(action, hidden, ({ role }) => !!role)],
    [
      action.kind === "card" ? "Dice" : "Also",
      buttonRow(action, hidden, ({ role, section }) => !role && !section),
    ],
    ...[...new Set(action.buttons?.flatMap(({ section }) => section ?? []))].map((section): TemplateRow => [
      section,
      buttonRow(action, hidden, (button) => button.section === section),
    ]),
    ...fields.map(({ name, value }): TemplateRow => [name, escapeField(value)]),
    ["Description", escapeField(text)],
  ]);
}
