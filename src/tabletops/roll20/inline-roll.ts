import { isTracked, type Prepared } from "../../actions/prepared";
import type { Dice } from "../../dice/types";
import { withLabel } from "../../dice/walk";
import { chat, formula, type ChatText } from "./chat-text";

export function inlineRoll(dice: Dice): ChatText {
  return chat`[[${formula(dice)}]]`;
}

/** A card's first roll. It carries the nonce, and the tracker flag, which in a template works only inside the brackets. */
export function leadingRoll(dice: Dice, action: Prepared, nonce: string | undefined): ChatText {
  const marked = formula(nonce ? withLabel(dice, nonce) : dice);
  return isTracked(action) ? chat`[[${marked} &{tracker}]]` : chat`[[${marked}]]`;
}
