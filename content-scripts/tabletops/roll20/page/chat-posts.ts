// The chat's latest messages, as far as a spell's DC and damage go.

import { everyDamageType } from "../../../../src/actions/damage-types";
import { limits } from "../../../../src/base/limits";
import { oneLine, truncate } from "../../../../src/base/text";
import { postsSearched, type ChatPost } from "../../../../src/tokens/spell-card";
import { asName } from "../../shared/board-page";
import { selectors } from "../selectors";

const typedTotal = new RegExp(String.raw`⟦(-?\d+)⟧\s*(?:damage\s+)?(${everyDamageType.join("|")})?`, "gi");

/** Its words, with a space between its boxes and each rolled total in brackets. */
function wordsIn(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? "";
  if (node.matches(`${selectors.trimmings}, ${selectors.formula}`)) return "";
  if (node.matches(`${selectors.inlineRoll}, ${selectors.total}`)) return `⟦${node.textContent?.trim()}⟧`;
  return ` ${Array.from(node.childNodes, wordsIn).join("")} `;
}

function damageIn(words: string): ChatPost["damage"] {
  const totals = [...words.matchAll(typedTotal)].map(({ 1: amount, 2: type }) => ({
    amount: Number(amount),
    type: type?.toLowerCase(),
  }));
  const typed = totals.filter(({ type }) => type);
  // The 5e sheet rolls the dice of a higher slot apart, and names no type for them.
  const [, higher] = /⟦(\d+)⟧\s*Higher Level/i.exec(words) ?? [];
  // Any other roll may be an attack, whose damage is not the save's.
  if (typed.length > 0 && totals.length > typed.length + Number(!!higher)) return [];
  if (typed.length > 0) return higher ? [...typed, { amount: Number(higher), type: typed[0]?.type }] : typed;
  return totals.length === 1 && /\bdamage\s*⟦/i.test(words) ? totals : [];
}

const watched = new WeakSet<Element>();

export function latestPosts(changed: () => void): ChatPost[] {
  const log = document.querySelector(selectors.log);
  if (log && !watched.has(log)) new MutationObserver(changed).observe(log, { childList: true });
  if (log) watched.add(log);
  let by = "";
  return [...(log?.children ?? [])].slice(-postsSearched).flatMap((message) => {
    // Roll20 leaves the speaker out while the same one goes on.
    by = message.querySelector(selectors.by)?.textContent?.trim() ?? by;
    const words = truncate(oneLine(wordsIn(message)), limits.textLength);
    const title = asName([...message.querySelectorAll(selectors.cardTitle)].at(-1)?.textContent);
    // What the GM has whispered to themselves is a monster's.
    return by.startsWith("(To ")
      ? []
      : { by, title, text: words.replace(/[⟦⟧]/g, ""), damage: damageIn(words) };
  });
}
