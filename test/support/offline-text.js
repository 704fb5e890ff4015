// The reader of stat blocks on markup in happy-dom: the same marks as in a browser, without the clicks.

import { afterEach } from "vitest";
import { Roots } from "../../content-scripts/sheets/text/roots";
import { TextRolls } from "../../content-scripts/sheets/text/text-rolls";
import { printed } from "./formulas.js";

let life;
afterEach(() => life?.abort());

export function marksUnder(node) {
  if (node.localName === "dicewire-roll") return [node];
  const children = node.localName === "slot" ? node.assignedNodes() : (node.shadowRoot ?? node).childNodes;
  return [...children].flatMap(marksUnder);
}

export async function openText(html) {
  life?.abort();
  life = new AbortController();
  document.title = /<title>([^<]*)/.exec(html)?.[1] ?? "";
  const body = /<body[^>]*>([^]*)<\/body>/.exec(html)?.[1] ?? html;
  document.body.innerHTML = body.replace(/<(script|style|iframe)\b[^]*?<\/\1>|<link\b[^>]*>/g, "");
  const attach = (root) => {
    for (const template of root.querySelectorAll("template[shadowrootmode]")) {
      const shadow = template.parentNode.attachShadow({ mode: "open" });
      shadow.append(template.content);
      template.remove();
      attach(shadow);
    }
  };
  attach(document.body);
  let found, failed;
  const nextReading = () => new Promise((resolve, reject) => ([found, failed] = [resolve, reject]));
  const roots = new Roots(life.signal, () => rolls.readAgain());
  const rolls = new TextRolls(
    roots,
    { found: () => found(), failed: (reason) => failed(new Error(reason)) },
    life.signal,
  );
  const first = nextReading();
  rolls.readAgain();
  await first;
  const marked = () =>
    marksUnder(document.body)
      .filter((mark) => mark.hasAttribute("tabindex"))
      .map((mark) => ({ mark, text: mark.textContent, action: rolls.readingAt(mark).action() }));
  const [all, cards] = [false, true].map(
    (isCard) => () => marked().filter(({ action }) => (action.kind === "card") === isCard),
  );
  const listed = () => all().map(({ action }) => `${action.label}: ${action.rolls.map(printed)}`);
  return { rolls, all, cards, listed, nextReading };
}
