import type { Uses } from "../../../src/creatures/entry";
import { all, textAt } from "../shared/dom";
import { selectors } from "./selectors";

const frequency = /\buse (once|twice|\d{1,3} times) ?\/ ?(long rest|short rest|rest|day)\b/i;

/** A feature's text says how often it can be used. Its ticked boxes, or from five uses up a menu, say how often it has been. */
export function usesOf(entry: Element): Uses {
  const [, times = "", period = ""] = frequency.exec(textAt(entry, selectors.entryText)) ?? [];
  const most = { once: 1, twice: 2 }[times.toLowerCase()] ?? Number.parseInt(times);
  const name = textAt(entry, selectors.entryName).replace(/\.$/, "");
  if (!most || !name) return [];
  const used =
    Number(entry.querySelector("select")?.selectedOptions[0]?.text) || all(entry, "i.black").length;
  return [
    { name, most, left: Math.max(0, most - used), renews: /long|day/i.test(period) ? "long" : "short" },
  ];
}
