import type { SheetAdapter } from "../shared/adapter";
import { textOf } from "../shared/dom";
import { unknownButton } from "../shared/readings";
import { entryOffers, itemOffers } from "./cards";
import { nameIn } from "./character";
import { readCheck } from "./checks";
import { selectors } from "./selectors";
import { readCast, readSpellAttack, spellOffers } from "./spells";
import { readWeaponRow, readWeaponTile } from "./weapons";

export const dmv: SheetAdapter = {
  site: "dmv",
  selectors,
  presence: selectors.summary,
  shift: "disadvantage",

  character() {
    const summary = document.querySelector(selectors.summary);
    return summary ? nameIn(summary) : "";
  },

  read(target) {
    const button = target.closest(selectors.rollButton);
    if (!button) return readCast(target);
    const reading =
      readWeaponRow(button) ?? readWeaponTile(button) ?? readSpellAttack(button) ?? readCheck(button);
    // The builder's `d8` buttons set a level's hit points.
    return reading ?? (/^d\d+$/.test(textOf(button)) ? undefined : unknownButton(button));
  },

  offerRules: [entryOffers, spellOffers, itemOffers],
};
