import { dndBeyondSite } from "../../../src/sites/dndbeyond";
import type { SheetAdapter } from "../shared/adapter";
import { unknownButton } from "../shared/readings";
import { StatBlocks } from "../shared/stat-blocks";
import { attackCells, extraDamageOffers, saveOffers } from "./attacks";
import { cellOffers, readCells } from "./cells";
import { character, isWildShape } from "./character";
import { checkCells } from "./checks";
import { encounterList } from "./encounters";
import { featureOffers } from "./features";
import { profile } from "./profile";
import { rollPages, selectors, topics } from "./selectors";
import { changesTheSheet, paneOffers, sitesOwnRoll } from "./sidebar";
import { signs, values } from "./signs";
import { spellCastAt } from "./uses";

const cells = [...checkCells, ...attackCells];

const monsters = new StatBlocks({
  root: selectors.monster,
  name: selectors.monsterName,
  ability: selectors.monsterAbility,
  abilityCell: selectors.monsterAbilityCell,
  line: selectors.monsterLine,
  entry: selectors.monsterEntry,
  entryTitle: "strong, b",
  mark: selectors.monsterMark,
  monster: true,
});

const creatures = new StatBlocks({
  root: selectors.creature,
  name: selectors.sidebarName,
  ability: selectors.creatureAbility,
  abilityCell: selectors.creatureAbilityCell,
  line: selectors.creatureLine,
  entry: selectors.creatureEntry,
  entryTitle: "strong, b",
  monster: false,
});

/** A creature in the Extras pane has a name of its own, and no id. */
const identify: SheetAdapter["identify"] = (element, name) => {
  const sheetId = /\/characters\/(\d{1,30})\b/.exec(location.pathname)?.[1];
  const pane = element.closest(selectors.creature);
  if (name === character()) return { sheetId, unnamed: !name || undefined };
  if (!pane) return undefined;
  return { owner: { character: character(), sheetId }, wildShape: isWildShape(pane) };
};

export const dndBeyond: SheetAdapter = {
  site: "dndbeyond",
  topics,
  signs,
  values,
  rollPages,
  context: [selectors.characterName, selectors.monsterName, selectors.sidebarHeader].join(),
  pathWords: ["characters", "monsters", "encounters", "encounter-builder", "combat-tracker"],
  presence: [selectors.characterName, selectors.ability, selectors.row, selectors.monster].join(),
  rollButtons: selectors.rollButton,
  sheets: `${selectors.monster}, ${selectors.sidebar}`,
  monsters: selectors.monster,
  shift: dndBeyondSite.shift,
  rollsOnPress: true,

  roller: () => (character() ? { character: character() } : monsters.firstOnPage()),

  identify,
  profile,
  spellCastAt,

  read(target) {
    const button = target.closest(selectors.rollButton);
    if (!button) {
      const number = target.closest(selectors.monsterNumber);
      // Any dice that the site has marked get an answer, even if it is a refusal.
      return number
        ? (monsters.read(number) ??
            (number.matches(selectors.monsterMark) ? unknownButton(number) : undefined))
        : undefined;
    }
    if (location.pathname.includes("/builder")) return undefined;
    if (changesTheSheet(button)) return sitesOwnRoll;
    return (
      readCells(cells, button) ?? monsters.read(button) ?? creatures.read(button) ?? unknownButton(button)
    );
  },

  creatures: monsters.asSource(encounterList),
  offerRules: [
    ...cells.map(cellOffers),
    saveOffers,
    extraDamageOffers,
    ...paneOffers,
    ...featureOffers,
    ...monsters.offerRules,
    ...creatures.offerRules,
  ],
};
