// The rolls and words in a part of a message.

import { oneLine } from "../../../../../src/base/text";
import type { Shown } from "../../../../../src/chat/wording";
import { diceInTooltip } from "../../../../../src/tabletops/roll20/shown-dice";
import { tooltipOf } from "../../log-messages";
import { selectors } from "../../selectors";

export const within = (part: Element, selector: string): Element[] => [...part.querySelectorAll(selector)];

const mark = "\uE000";

/** A space parts its boxes, and `roll` stands for each inline roll. */
function wordsWith(node: Node, roll: (element: Element) => string): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return (node.textContent ?? "").replaceAll(mark, "");
  const element = node as Element;
  if (element.matches(`${selectors.trimmings}, a[href^="!"]`)) return "";
  if (element.matches(selectors.inlineRoll)) return roll(element);
  return ` ${Array.from(node.childNodes, (child) => wordsWith(child, roll)).join("")} `;
}

export const wordsIn = (part: Element | null | undefined): string =>
  part ? oneLine(wordsWith(part, ({ textContent }) => textContent ?? "")) : "";

export function shownOf(roll: Element): Shown {
  const tooltip = tooltipOf(roll);
  const { pools } = diceInTooltip(tooltip);
  return {
    total: Number(roll.textContent?.trim() || NaN),
    formula: /Rolling (.*?) = /s.exec(tooltip)?.[1]?.replace(/\[[^\]]*\]/g, "") ?? "",
    faces: pools.flatMap(({ sides, faces }) => (sides === 20 ? faces : [])),
    isMarkedCritical: roll.matches(".fullcrit"),
  };
}

/** Each inline roll with the words up to the next. */
export function rollsIn(part: Element): (Shown & { after: string })[] {
  const rolls: Element[] = [];
  const [, ...words] = wordsWith(part, (roll) => (rolls.push(roll), mark)).split(mark);
  return rolls.map((roll, index) => ({ ...shownOf(roll), after: oneLine(words[index] ?? "") }));
}
