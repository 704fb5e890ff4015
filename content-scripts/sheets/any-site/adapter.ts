import { dmv } from "../dmv/adapter";
import { selectors as vault } from "../dmv/selectors";
import type { SheetAdapter } from "../shared/adapter";
import { markTag } from "../text/marks";
import type { TextRolls } from "../text/text-rolls";
import { characterNear, readRollButton } from "./roll-buttons";
import { diagnosed, presence, selectors } from "./selectors";

const isVault = (element: Element): boolean => !!element.closest(vault.app);

/** A site that the user turned on: a self-hosted Vault, a home-made sheet, or a page of stat blocks. */
export function anySiteAdapter(text: () => TextRolls | undefined): SheetAdapter {
  return {
    ...diagnosed,
    get topics() {
      return diagnosed.topics;
    },
    rollPages: dmv.rollPages,
    context: dmv.context,
    presence,
    rollButtons: `${vault.rollButton}, ${selectors.sheetButton}, ${markTag}`,
    sheets: `${vault.listItem}, ${vault.monster}`,
    monsters: vault.monster,
    shift: "disadvantage",

    roller(element) {
      const button = document.querySelector(selectors.sheetButton);
      if (button) return { character: characterNear(button) };
      return document.querySelector(presence)
        ? dmv.roller(element)
        : { character: "", monster: !!text()?.findings?.creatures.length };
    },

    identify: (element, name) => (isVault(element) ? dmv.identify(element, name) : undefined),
    read: (target) =>
      text()?.readingAt(target) ?? readRollButton(target) ?? (isVault(target) ? dmv.read(target) : undefined),

    creatures: {
      ...dmv.creatures,
      blockInText: (target) => text()?.blockAt(target),
      blocksInText: () => text()?.blocks() ?? [],
    },
    spells: () => text()?.spells() ?? [],
    get profile() {
      return document.querySelector(selectors.sheetButton) ? undefined : dmv.profile;
    },

    offerRules: dmv.offerRules.map((rule) => ({
      ...rule,
      offers: (host) => (isVault(host) ? rule.offers(host) : []),
    })),
  };
}
