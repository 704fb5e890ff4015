// Facts about 5e's spells that a sheet may not show. A sheet's own words win over them.

import { featureKey } from "../creatures/feature-key";
import type { Edition } from "../creatures/profile";

const inBothEditions = `Alter Self, Animate Objects, Antilife Shell, Antimagic Field, Arcane Eye, Arcane Hand, Arcane Sword,
  Aura of Life, Aura of Purity, Aura of Vitality, Bane, Banishing Smite, Banishment, Beacon of Hope, Beast Sense, Bestow Curse,
  Bigby's Hand, Black Tentacles, Blade Barrier, Bless, Blur, Call Lightning, Calm Emotions, Circle of Power, Clairvoyance,
  Cloud of Daggers, Cloudkill, Compelled Duel, Compulsion, Confusion, Conjure Animals, Conjure Celestial, Conjure Elemental,
  Conjure Fey, Conjure Minor Elementals, Conjure Woodland Beings, Control Water, Control Weather, Crown of Madness,
  Crusader's Mantle, Dancing Lights, Darkness, Delayed Blast Fireball, Detect Evil and Good, Detect Magic,
  Detect Poison and Disease, Detect Thoughts, Dispel Evil and Good, Dominate Beast, Dominate Monster, Dominate Person,
  Dragon's Breath, Earthquake, Elemental Weapon, Enhance Ability, Enlarge/Reduce, Ensnaring Strike, Entangle,
  Expeditious Retreat, Eyebite, Faerie Fire, Fear, Find the Path, Flame Blade, Flaming Sphere, Flesh to Stone, Fly, Fog Cloud,
  Friends, Gaseous Form, Gate, Giant Insect, Globe of Invulnerability, Grasping Vine, Greater Invisibility, Guidance,
  Gust of Wind, Haste, Heat Metal, Heroism, Hex, Hideous Laughter, Hold Monster, Hold Person, Holy Aura, Hunger of Hadar,
  Hunter's Mark, Hypnotic Pattern, Incendiary Cloud, Insect Plague, Invisibility, Irresistible Dance, Levitate,
  Locate Creature, Locate Object, Major Image, Maze, Mind Spike, Mislead, Modify Memory, Moonbeam, Move Earth,
  Pass without Trace, Phantasmal Force, Phantasmal Killer, Polymorph, Project Image, Protection from Energy,
  Protection from Evil and Good, Ray of Enfeeblement, Resilient Sphere, Resistance, Reverse Gravity, Scrying, Shapechange,
  Shield of Faith, Shining Smite, Silence, Silent Image, Sleet Storm, Slow, Spider Climb, Spike Growth, Spirit Guardians,
  Stinking Cloud, Stoneskin, Storm of Vengeance, Suggestion, Summon Aberration, Summon Beast, Summon Celestial,
  Summon Construct, Summon Dragon, Summon Elemental, Summon Fey, Summon Fiend, Summon Undead, Sunbeam, Swift Quiver,
  Telekinesis, Tree Stride, True Polymorph, Tsunami, Vampiric Touch, Wall of Fire, Wall of Force, Wall of Ice, Wall of Stone,
  Wall of Thorns, Web, Weird, Wind Wall, Witch Bolt`;

const inOneEdition = {
  2014: `Animal Shapes, Barkskin, Blinding Smite, Branding Smite, Divine Favor, Hail of Thorns, Lightning Arrow, Magic Weapon,
    Searing Smite, Staggering Smite, Thunderous Smite, True Strike, Wrathful Smite`,
  2024: "Blade Ward, Enthrall, Forcecage, Sleep, Spiritual Weapon",
};

/** The books put a wizard's name before some spells, and the reference documents leave it out. */
const spellKey = (name: string): string =>
  featureKey(name)
    .replace(/^(?:evard|mordenkainen|otiluke|otto|tasha)['’]?s /, "")
    .replace(/^sword$/, "arcane sword");

const isListed = (list: string, name: string): boolean =>
  list.split(/,\s+/).some((listed) => spellKey(listed) === spellKey(name));

export const needsConcentration = (name: string, edition: Edition): boolean =>
  isListed(inBothEditions, name) || isListed(inOneEdition[edition], name);

/** How many attack rolls one slot of `level` buys. */
export const attacksOfSpell = (name: string, level: number): number =>
  spellKey(name) === spellKey("Scorching Ray") ? level + 1 : 1;
