// The cards of Roll20's own 5e sheet of 2024.

import { saveNamed } from "../../../../../src/actions/d20-test";
import { amountsOf, bareNumber } from "../../../../../src/chat/amounts";
import type { Content } from "../../../../../src/chat/card";
import { outcomeOfText } from "../../../../../src/chat/wording";
import { within, wordsIn } from "./shown";

export const cardOf2024 = ".dnd-2024--roll, .dnd-2024--chat";

export function contentOf2024(card: Element): Content {
  const textAt = (selector: string, part = card): string => wordsIn(part.querySelector(selector));
  const numberAt = (selector: string, part = card): number =>
    Number(/-?\d+/.exec(textAt(selector, part))?.[0]);
  const title = textAt(".header__title");
  const kind =
    (card.closest("[data-rollsubcategory]") ?? card.querySelector("[data-rollsubcategory]"))?.getAttribute(
      "data-rollsubcategory",
    ) ?? "";
  const preferred = card.querySelector(".die__total--preferred[data-result]")?.getAttribute("data-result");
  const total = preferred ? Number(preferred) : numberAt(".total__value");
  const save = saveNamed(textAt(".dc__name").slice(0, 3));
  const heading = {
    title,
    by: textAt(".meta__character-name"),
    demand: save
      ? {
          save,
          difficulty: numberAt(".dc__value"),
          outcome: outcomeOfText(textAt(".save-outcomes__success")),
        }
      : undefined,
  };
  if (Number.isNaN(total) && kind !== "Damage") return heading;
  if (!/^(?:Damage|Healing)$/.test(kind)) {
    const name = kind === "Saving Throw" && !/sav/i.test(title) ? `${title} save` : title;
    return { ...heading, rolls: [{ name, isAttack: kind === "Attack", d20s: [{ total }] }] };
  }
  const numbers = within(card, ".header__damage-breakdown").map((part) => ({
    amount: numberAt(".damage-breakdown__total", part),
    label: kind === "Healing" ? kind : wordsIn(part),
  }));
  const isWhole = Number.isNaN(total) || numbers.reduce((sum, { amount }) => sum + amount, 0) === total;
  const whole = kind === "Healing" ? amountsOf([{ amount: total, label: kind }]) : [bareNumber(total)];
  return { ...heading, amounts: isWhole ? amountsOf(numbers) : whole };
}
