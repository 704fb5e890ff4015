import type { RequestOf } from "../../../src/protocol/messages";
import { whatWasFound } from "../../../src/protocol/messaging";
import { ask, onMessage } from "../../shared/extension";
import { sheetPresence, selectors as vaultSelectors } from "../dmv/selectors";
import type { SheetAdapter } from "../shared/adapter";
import type * as RollButtons from "./roll-buttons";
import { selectors } from "./selectors";
import type { SheetRunner } from "../shared/runner";
import { Roots } from "../text/roots";
import type { TextRolls } from "../text/text-rolls";

const isVault = (element: Element): boolean => !!element.closest(vaultSelectors.app);

let vault: SheetAdapter | undefined;
let buttons: typeof RollButtons | undefined;
let text: TextRolls | undefined;
const loading: Partial<Record<RequestOf<"loadPart">["part"], Promise<void>>> = {};

function load(part: keyof typeof loading, arrival: () => Promise<unknown>): Promise<void> {
  return (loading[part] ??= Promise.all([arrival(), ask("loadPart", { part })]).then(
    () => {},
    (error) => {
      delete loading[part];
      throw error;
    },
  ));
}

/** A site that the user turned on: a self-hosted Vault, a home-made sheet, or a sender of page events. */
export const anySite: SheetAdapter = {
  site: "any-site",
  selectors: { ...vaultSelectors, ...selectors },
  pathWords: ["pages", "dnd", "5e", "characters"],
  presence: `${vaultSelectors.app} :is(${sheetPresence}), ${selectors.sheetButton}`,
  rollButtons: `${vaultSelectors.rollButton}, ${selectors.sheetButton}, dicewire-roll`,
  sheets: `${vaultSelectors.listItem}, ${vaultSelectors.monster}`,
  monsters: vaultSelectors.monster,
  shift: "disadvantage",
  waitsForPage: true,

  loadFor(element) {
    if (!buttons && element.closest(selectors.sheetButton))
      return load("buttons", async () => (buttons = await import("./roll-buttons")));
    const isVaults =
      !vault &&
      isVault(element) &&
      (element.matches(sheetPresence) || element.closest(vaultSelectors.rollButton));
    return isVaults ? load("vault", async () => (vault = (await import("../dmv/adapter")).dmv)) : undefined;
  },

  roller(element) {
    const button = document.querySelector(selectors.sheetButton);
    return button && buttons
      ? { character: buttons.characterNear(button) }
      : (vault?.roller(element) ?? { character: "", monster: !!text?.findings?.creatures.length });
  },

  identify: (element, name) => (isVault(element) ? vault?.identify(element, name) : undefined),
  read: (target) =>
    text?.readingAt(target) ??
    buttons?.readRollButton(target) ??
    (isVault(target) ? vault?.read(target) : undefined),

  get profile() {
    return vault?.profile;
  },

  get offerRules() {
    return (vault?.offerRules ?? []).map((rule) => ({
      ...rule,
      offers: (host: Element) => (isVault(host) ? rule.offers(host) : []),
    }));
  },
};

/** A page that is no sheet is read by its wording, once it shows some. */
export function watchForStatBlocks(runner: SheetRunner): void {
  const roots: Roots = new Roots(runner.life.signal, () => {
    if (vault ?? buttons ?? document.querySelector(anySite.presence)) return;
    load("text", async () => (text = (await import("../text/attach")).attachTextRolls(runner, roots))).then(
      () => text?.readAgain(),
      () => {},
    );
  });
  onMessage(whatWasFound, runner.life.signal, () =>
    (vault ?? buttons)
      ? { creatures: [], rolls: document.querySelectorAll(anySite.rollButtons).length }
      : undefined,
  );
}
