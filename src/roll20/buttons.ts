import type { Action, ChatButton } from "../action";
import { chat, escapeField, escapeLine, join, type ChatText } from "./chat-text";
import { printFormula } from "./formula";

/**
 * A button that makes whoever presses it send `command`. `!` and a line end need no Mod script.
 * The chat decodes the command once on the way, so it is escaped again on top of its own escapes.
 */
export function chatButton(caption: ChatText, command: ChatText): ChatText {
  const lines = command.split("\n").map(escapeField);
  return chat`[${caption}](!${join(
    lines.map((line) => chat`&#13;${line}`),
    "",
  )})`;
}

export function actionOfButton(button: ChatButton, { character, name, monster }: Action): Action {
  return { ...button, character, name, monster };
}

/** A damage button shows its dice, since an effect or a slot level may have changed them. */
export function captionOf({ caption, kind, rolls }: ChatButton): ChatText {
  if (kind !== "damage" || caption !== "Damage") return escapeLine(caption);
  const parts = rolls.map(({ dice, type = "" }) =>
    `${printFormula(dice).replace(/\[.*?\]/g, "")} ${type}`.trim(),
  );
  return escapeLine(`${caption}: ${parts.join(" + ")}`);
}
