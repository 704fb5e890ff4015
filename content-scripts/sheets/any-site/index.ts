import { dmv } from "../dmv/adapter";
import { selectors as vaultSelectors } from "../dmv/selectors";
import type { SheetAdapter } from "../shared/adapter";
import { runSheet } from "../shared/runner";
import { listenForPageEvents } from "./page-events";
import { characterNear, readRollButton } from "./roll-buttons";
import { selectors } from "./selectors";
import { giveWayToTabletop } from "./tabletop";

const isVault = (element: Element): boolean => !!element.closest(vaultSelectors.app);

/** A site that the user turned on: a self-hosted Vault, a home-made sheet, or a sender of page events. */
const anySite: SheetAdapter = {
  ...dmv,
  site: "any-site",
  selectors: { ...vaultSelectors, ...selectors },
  presence: `${vaultSelectors.app} :is(${dmv.presence}), ${selectors.sheetButton}`,
  rollButtons: `${dmv.rollButtons}, ${selectors.sheetButton}`,

  roller() {
    const button = document.querySelector(selectors.sheetButton);
    return button ? { character: characterNear(button) } : dmv.roller();
  },

  identify: (element, name) => (isVault(element) ? dmv.identify(element, name) : undefined),
  read: (target) => readRollButton(target) ?? (isVault(target) ? dmv.read(target) : undefined),
  offerRules: dmv.offerRules.map((rule) => ({
    ...rule,
    offers: (host) => (isVault(host) ? rule.offers(host) : []),
  })),
};

const runner = runSheet(anySite);
if (runner) {
  listenForPageEvents(runner);
  giveWayToTabletop(runner.life);
}
