// A hero and two goblins of our own making.

import type { Identity } from "../src/actions/identity";
import { randomId } from "../src/base/text";
import { fromPaper, newPaperId } from "../src/characters/paper";
import { identityOf } from "../src/creatures/lookup";
import type { Paper } from "../src/creatures/paper";
import { justMe } from "../src/delivery/campaign-key";
import { pastedBlocks } from "../src/reading/stat-blocks/pasted";
import type { OwnRelay } from "./own-relay";

const hero: Paper = {
  name: "Wren Ashdown",
  species: "Human",
  edition: "2014",
  classes: [{ name: "Paladin", level: 3, subclass: "" }],
  scores: { Strength: 16, Dexterity: 12, Constitution: 14, Intelligence: 8, Wisdom: 10, Charisma: 14 },
  skills: {
    Athletics: "proficient",
    Insight: "proficient",
    Persuasion: "proficient",
    Religion: "proficient",
  },
  armourClass: 18,
  weapons: "Longsword, Javelin",
  spells: "Bless, Cure Wounds",
  feats: "",
};

const goblin = `Reed Goblin
Small humanoid, neutral evil
Armor Class 13 (woven coat)
Hit Points 9 (2d6 + 2)
Speed 30 ft., swim 20 ft.
STR DEX CON INT WIS CHA
9 (-1) 15 (+2) 12 (+1) 10 (+0) 9 (-1) 8 (-1)
Skills Stealth +4
Senses darkvision 60 ft., passive Perception 9
Challenge 1/4 (50 XP)
Actions
Eel Spear. Melee Weapon Attack: +4 to hit, reach 5 ft., one target. Hit: 5 (1d6 + 2) piercing damage.
Mud Sling. Ranged Weapon Attack: +4 to hit, range 30/120 ft., one target. Hit: 4 (1d4 + 2) bludgeoning damage.`;

export async function setUpSample(relay: Pick<OwnRelay, "ask">): Promise<Identity> {
  const { sheet } = fromPaper(hero, newPaperId("sample"));
  const fight = randomId();
  const creatures = pastedBlocks(goblin).map((block) => ({ name: block.name, count: 2, block }));
  const players = [{ name: hero.name, initiative: 14 }];
  await relay.ask("extension", "changeSettings", { campaign: justMe.id });
  await relay.ask("extension", "importSheets", { sheets: [sheet] });
  await relay.ask("deck", "addToFight", { id: fight, creatures });
  await relay.ask("deck", "changeFight", { id: randomId(), fight, change: { type: "players", players } });
  return identityOf(sheet);
}
