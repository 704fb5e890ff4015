// Foundry looks through a message's text, after decoding it, for rolls and links.
import { evaluate } from "./dice.js";
import { escapeHtml } from "./rolls.js";

const syntax = /(\[\[.*?\]{2,3}(?:\{[^}]+\})?|[@&]\w+\[[^\]]+\])/;

function enriched(written) {
  if (!written.startsWith("[[")) return `<a class="content-link">${escapeHtml(written)}</a>`;
  const [, command, formula, flavor = "", caption] =
    /^\[\[(?:\/(\w+) )?([^#]*?)(?:#(.*?))?\]\](?:\{(.*)\})?$/.exec(written) ?? [];
  try {
    const { total } = evaluate(formula, (sides) => sides);
    if (!command) return `<a class="inline-roll inline-result">${total}</a>`;
    const data = Object.entries({ mode: command, formula: formula.trim(), flavor: flavor.trim() });
    return `<a class="inline-roll" ${data.map(([key, value]) => `data-${key}="${escapeHtml(value)}"`).join(" ")}>${caption ?? formula}</a>`;
  } catch {
    return escapeHtml(written);
  }
}

export async function enrichHTML(html) {
  const holder = document.createElement("template");
  holder.innerHTML = html;
  const walker = document.createTreeWalker(holder.content, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const pieces = document.createElement("template");
    pieces.innerHTML = text.data
      .split(syntax)
      .map((piece, index) => (index % 2 ? enriched(piece) : escapeHtml(piece)))
      .join("");
    text.replaceWith(pieces.content);
  }
  return holder.innerHTML;
}
