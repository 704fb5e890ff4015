// Reading the practice table's chat.
import { until } from "./until.js";

/** A formula without the label that marks it as ours. */
export const withoutNonce = (text) => text.replace(/\[w[a-z0-9]{7,}\]| w[a-z0-9]{7,}(?=\])/g, "");

export const decode = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** A stored message in the terms that tests care about. */
export function summarise({ type, who, target, content = "", result, rolls, template }) {
  const fields = [...content.matchAll(/\{\{(.*?)=(.*?)\}\}/g)].map(([, key, value]) => [
    decode(key),
    decode(value),
  ]);
  const { name, ...rows } = Object.fromEntries(fields);
  const dice = (result ? [result] : rolls).map(
    ({ expression, tracked }) => withoutNonce(expression).trim() + (tracked ? " &{tracker}" : ""),
  );
  return { type, who, target, template, name, rows, dice, text: decode(content) };
}

/** Waits for the game to hold at least `count` messages, and returns all that it holds. */
export async function posted(session, count, id) {
  const { messages } = session.game(id);
  await until(() => messages.length >= count, `${count} messages in game ${id ?? 1001}`);
  return messages.map(summarise);
}

/** What a player sees in the log, a line for each message. */
export function logOf(table) {
  return table.evaluate(() =>
    Array.from(document.querySelectorAll("#textchat .message:not(.system)"), (message) =>
      message.innerText.replace(/\s+/g, " ").trim(),
    ),
  );
}

export const namesAndDice = (messages) => messages.map(({ name, dice }) => `${name}: ${dice.join(", ")}`);
