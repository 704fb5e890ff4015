import type { Offer, OfferRule } from "./adapter";
import { all, ours } from "./dom";
import { matchesWithin, type PageChange } from "./page-watcher";

// Inline, so that the page needs no stylesheet of ours.
export const buttonStyle =
  "all:revert;box-sizing:border-box;display:inline-flex;align-items:center;justify-content:center;" +
  "min-width:24px;height:24px;margin:1px 0 1px 6px;padding:0 5px;border:1px solid #8b83f6;border-radius:6px;" +
  "background:#4338ca;color:#fff;font:600 12px/1 system-ui,sans-serif;white-space:nowrap;" +
  // Sites draw their frames as positioned layers, over anything that is not.
  "vertical-align:middle;cursor:pointer;position:relative;z-index:1";

function chatIcon(): Element {
  const namespace = "http://www.w3.org/2000/svg";
  const icon = document.createElementNS(namespace, "svg");
  icon.setAttribute("viewBox", "0 0 12 12");
  icon.style.cssText = "width:12px;height:12px;fill:currentColor;pointer-events:none";
  icon.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", "M0 1h12v8H6l-4 3V9H0z");
  return icon;
}

/** Keeps our buttons on the page in step with what the page shows. */
export class OfferButtons {
  private readonly rulesByButton = new WeakMap<Element, OfferRule>();

  constructor(private readonly rules: OfferRule[]) {}

  /** Works the offer out anew, since the site may have reused the row since the button was drawn. */
  offerAt(target: Element): Offer | undefined {
    const rule = this.rulesByButton.get(target);
    const host = target.parentElement;
    return rule && host ? rule.offers(host)[this.buttonsOf(host, rule).indexOf(target)] : undefined;
  }

  update({ added, touched }: PageChange): void {
    for (const rule of this.rules) {
      const scopes = touched.flatMap((element) => element.closest(rule.scope ?? rule.host) ?? []);
      const hosts = [...new Set([...added, ...scopes])].flatMap((root) => matchesWithin(root, rule.host));
      for (const host of new Set(hosts)) this.draw(host, rule);
    }
  }

  removeAll(): void {
    for (const button of all(document, `button[${ours}]`)) button.remove();
  }

  private buttonsOf(host: Element, rule: OfferRule): Element[] {
    return [...host.children].filter((child) => this.rulesByButton.get(child) === rule);
  }

  private draw(host: Element, rule: OfferRule): void {
    const offers = rule.offers(host);
    const buttons = this.buttonsOf(host, rule);
    for (const spare of buttons.slice(offers.length)) spare.remove();
    offers.forEach(({ title, caption }, index) => {
      const button = buttons[index] ?? host.appendChild(this.create(rule));
      if (button.getAttribute("title") === title && button.textContent === (caption ?? "")) return;
      button.setAttribute("title", title);
      button.setAttribute("aria-label", title);
      button.replaceChildren(caption ?? chatIcon());
    });
  }

  private create(rule: OfferRule): Element {
    const button = document.createElement("button");
    button.type = "button";
    button.setAttribute(ours, "");
    button.style.cssText = buttonStyle;
    this.rulesByButton.set(button, rule);
    return button;
  }
}
