import type { ChatButton, Prepared, PreparedRoll } from "../../actions/prepared";
import { chat, escapeField, escapeLine, type ChatText } from "./chat-text";
import { printFormula } from "./formula";

/**
 * Opens a button's target. `!` and a line end need no Mod script. Without the slash, Roll20's sanitiser takes
 * all up to the first colon for an unknown scheme and removes the target.
 */
export const runsInChat = chat`!/&#13;`;

/** The chat decodes a target once on the way, so it is escaped again on top of its own escapes. */
export function asTarget(command: string): ChatText {
  // The sanitiser removes a target with a second line end, and Markdown draws one that ends in ".png" as a picture.
  const oneLine = escapeField(command.replaceAll("\n", "%NEWLINE%"));
  return oneLine.replace(/\.(?=\w+$)/, "&#46;") as ChatText;
}

/** A button that makes whoever presses it send `command`, which has line ends only inside fields. */
export function chatButton(caption: ChatText, command: ChatText): ChatText {
  return chat`[${caption}](${runsInChat}${asTarget(command)})`;
}

export function actionOfButton(button: ChatButton, action: Prepared): PreparedRoll {
  const { character, name, monster } = action;
  return { ...button, character, name, monster, game: action.kind === "card" ? "dnd5e" : action.game };
}

/** Short, since the chat is narrow. A damage button shows its dice, which an effect or a slot level may have changed. */
export function captionOf({ caption, role, rolls, isCritical }: ChatButton): ChatText {
  if (role !== "damage") return escapeLine(isCritical && !role ? "Crit" : caption);
  return escapeLine(
    `${caption}: ${rolls.map(({ dice }) => printFormula(dice).replace(/\[.*?\]/g, "")).join("+")}`,
  );
}
