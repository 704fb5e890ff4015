// What lessens the damage that a character takes.

import type { Creature } from "../creatures/creature";
import { defencesIn, evasion, type Defence } from "../reading/stat-blocks/defences";
import { effectsInPlay, sheetOf } from "./creature-effects";
import type { RulesContext } from "./settings";

/** Those that its sheet lists, and those of its features. */
export function defencesOfCharacter(creature: Creature, rules: RulesContext): Defence[] {
  const { game, defences = [], profile } = sheetOf(creature, rules);
  const isRaging =
    game === "dnd5e" && effectsInPlay(creature, rules).some(({ name, on }) => on && name === "Rage");
  return [
    ...defences.flatMap(({ kind, words }) => defencesIn(kind, words, game)),
    ...(isRaging ? defencesIn("resistance", "bludgeoning, piercing, slashing", game) : []),
    // Pathfinder 2e's feature of that name works on the degree, which the GM has settled.
    ...(game === "pathfinder2" ? [] : (profile?.features ?? []).flatMap(({ name }) => evasion(name, game))),
  ];
}
