import type { SheetAdapter } from "../shared/adapter";
import { unknownButton } from "../shared/readings";
import { StatBlocks } from "../shared/stat-blocks";
import { attackCells, saveOffers } from "./attacks";
import { cellOffers, readCells } from "./cells";
import { shownCharacter } from "./character";
import { checkCells } from "./checks";
import { selectors } from "./selectors";
import { changesTheSheet, textOffers } from "./sidebar";

const cells = [...checkCells, ...attackCells];

const monsters = new StatBlocks({
  root: selectors.monster,
  name: selectors.monsterName,
  ability: selectors.monsterAbility,
  abilityCell: selectors.monsterAbilityCell,
  line: selectors.monsterLine,
  entry: selectors.monsterEntry,
  entryTitle: "strong",
  monster: true,
});

const creatures = new StatBlocks({
  root: selectors.creature,
  name: selectors.sidebarName,
  ability: selectors.creatureAbility,
  abilityCell: selectors.creatureAbilityCell,
  line: selectors.creatureLine,
  entry: selectors.creatureEntry,
  entryTitle: "strong",
  monster: false,
});

export const dndBeyond: SheetAdapter = {
  site: "dndbeyond",
  selectors,
  presence: [selectors.characterName, selectors.ability, selectors.row, selectors.monster].join(),
  rollButtons: selectors.rollButton,
  shift: "advantage",
  rollsOnPress: true,

  roller: () => (shownCharacter() ? { character: shownCharacter() } : monsters.firstOnPage()),

  read(target) {
    const button = target.closest(selectors.rollButton);
    if (!button) {
      const number = target.closest(selectors.monsterNumber);
      return number ? monsters.read(number) : undefined;
    }
    if (changesTheSheet(button) || location.pathname.includes("/builder")) return undefined;
    return (
      readCells(cells, button) ?? monsters.read(button) ?? creatures.read(button) ?? unknownButton(button)
    );
  },

  offerRules: [
    ...cells.map(cellOffers),
    saveOffers,
    ...textOffers,
    ...monsters.offerRules,
    ...creatures.offerRules,
  ],
};
