// A sheet's adapter on markup in happy-dom: the same reading as in a browser, without the clicks.
import { OfferButtons } from "../../content-scripts/sheets/shared/offer-buttons";

export function openOffline(adapter, html) {
  const body = /<body[^>]*>([^]*)<\/body>/.exec(html)?.[1] ?? html;
  document.body.innerHTML = body.replace(/<(script|style|iframe)\b[^]*?<\/\1>|<link\b[^>]*>/g, "");
  const buttons = new OfferButtons(adapter.offerRules);
  buttons.update({ added: [document.body], touched: [] });
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const readingAt = (element) => buttons.offerAt(element) ?? adapter.read(element);
  return {
    all,
    readingAt,
    /** The action of the site's or our button that `selector` finds. */
    actionAt: (selector, index = 0) => readingAt(all(selector)[index]).action(),
    /** Our roll buttons in `root`. */
    offersIn: (root = document) => all("button[data-dicewire][title^=Roll]", root).map(readingAt),
    offer: (title) =>
      readingAt(all("button[data-dicewire]").find((button) => button.title.startsWith(title))),
  };
}
