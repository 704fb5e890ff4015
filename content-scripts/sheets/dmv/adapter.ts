import { dmvSite } from "../../../src/sites/dmv";
import type { SheetAdapter } from "../shared/adapter";
import { textOf } from "../shared/dom";
import { unknownButton } from "../shared/readings";
import { StatBlocks } from "../shared/stat-blocks";
import { entryOffers, itemOffers } from "./cards";
import { nameIn, sheetIdOf } from "./character";
import { readCheck } from "./checks";
import { profile } from "./profile";
import { rollPages, selectors, sheetPresence, topics } from "./selectors";
import { signs, values } from "./signs";
import { readCast, readSpellAttack, spellOffers, spellPageOffers } from "./spells";
import { trackerList } from "./tracker";
import { readWeaponRow, readWeaponTile } from "./weapons";

const monsters = new StatBlocks({
  root: selectors.monster,
  name: selectors.pageName,
  ability: selectors.monsterAbility,
  line: selectors.monsterLine,
  entry: selectors.monsterEntry,
  entryTitle: "span.f-w-b",
  monster: true,
});

export const dmv: SheetAdapter = {
  site: "dmv",
  topics,
  signs,
  values,
  rollPages,
  context: `${selectors.summary}, ${selectors.monster} > ${selectors.pageName}`,
  pathWords: "pages dnd 5e characters character-builder parties combat-tracker monsters spells".split(" "),
  presence: sheetPresence,
  rollButtons: selectors.rollButton,
  sheets: `${selectors.listItem}, ${selectors.monster}`,
  monsters: selectors.monster,
  shift: dmvSite.shift,

  roller(element) {
    const summary = (element?.closest(selectors.listItem) ?? document).querySelector(selectors.summary);
    return summary ? { character: nameIn(summary) } : monsters.firstOnPage();
  },

  identify: (element) => ({ sheetId: sheetIdOf(element) }),

  profile,

  read(target) {
    const button = target.closest(selectors.rollButton);
    if (!button) return readCast(target);
    const reading =
      readWeaponRow(button) ?? readWeaponTile(button) ?? readSpellAttack(button) ?? readCheck(button);
    // The builder's `d8` buttons set a level's hit points.
    return reading ?? (/^d\d+$/.test(textOf(button)) ? undefined : unknownButton(button));
  },

  creatures: monsters.asSource(trackerList),
  offerRules: [entryOffers, spellOffers, spellPageOffers, itemOffers, ...monsters.offerRules],
};
