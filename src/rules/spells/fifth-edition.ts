// The mechanics of the spells of SRD 5.1 and 5.2, as notation.ts describes. NOTICE.md credits both.

export const inBothEditions = `
Acid Arrow 2: attack 4d4^1d4 acid; “Next turn” 2d4^1d4 acid
Acid Splash 0: dex 1d6^1d6 acid | Aid 2: “More hit points” later 5^5 | Alarm 1l | Animal Friendship 1: wis
Animate Dead 3l | Animate Objects 5c | Antilife Shell 5c | Antimagic Field 8c | Antipathy/Sympathy 8l: wis
Arcane Eye 4c | Arcane Lock 2 | Arcanist's Magic Aura 2 | Astral Projection 9l | Augury 2l | Awaken 5l
Bane 1c: cha | Banishment 4c: cha | Beacon of Hope 3c | Bestow Curse 3c: wis later 1d8 necrotic | Bless 1c
Blight 4: con half 8d8^1d8 necrotic | Blindness/Deafness 2: con | Blink 3 | Blur 2c
Burning Hands 1: dex half 3d6^1d6 fire | Call Lightning 3c: dex half 3d10^1d10 lightning | Calm Emotions 2c: cha
Chain Lightning 6: dex half 10d8 lightning | Charm Person 1: wis | Clairvoyance 3cl | Clone 8l
Cloudkill 5c: con half 5d8^1d8 poison | Command 1: wis | Commune 5l | Commune with Nature 5l
Comprehend Languages 1 | Compulsion 4c: wis | Cone of Cold 5: con half 8d8^1d8 cold | Confusion 4c: wis
Contact Other Plane 5l: “If you fail” later 6d6 psychic | Contingency 6l | Continual Flame 2
Control Water 4c: “Whirlpool” str half later 2d8 bludgeoning | Control Weather 8cl | Create Food and Water 3
Create Undead 6l | Create or Destroy Water 1 | Creation 5l | Dancing Lights 0c | Darkness 2c | Darkvision 2
Daylight 3 | Death Ward 4 | Delayed Blast Fireball 7c: dex half later 12d6^1d6 fire; “Each turn waited” 1d6 fire
Demiplane 8 | Detect Evil and Good 1c | Detect Magic 1c | Detect Poison and Disease 1c | Detect Thoughts 2c: wis
Dimension Door 4: “If the place is taken” later 4d6 force | Disguise Self 1 | Disintegrate 6: dex 10d6+40^3d6 force
Dispel Magic 3 | Divination 4 | Divine Word 7b: cha | Dominate Beast 4c: wis | Dominate Monster 8c: wis
Dominate Person 5c: wis | Dream 5l: wis later 3d6 psychic | Druidcraft 0 | Eldritch Blast 0: attack x1^1 1d10 force
Enlarge/Reduce 2c: con | Entangle 1c: str | Etherealness 7 | Expeditious Retreat 1cb | Eyebite 6c: wis
Fabricate 4l | Faerie Fire 1c: dex | Fear 3c: wis | Feather Fall 1r | Find Familiar 1l | Find Traps 2
Find the Path 6cl | Finger of Death 7: con half 7d8+30 necrotic | Fire Bolt 0: attack 1d10^1d10 fire
Fire Shield 4: later 2d8 fire/cold | Fire Storm 7: dex half 7d10 fire | Fireball 3: dex half 8d6^1d6 fire
Flaming Sphere 2c: dex half later 2d6^1d6 fire | Flesh to Stone 6c: con | Floating Disk 1 | Fly 3c | Fog Cloud 1c
Forbiddance 6l: later 5d10 radiant/necrotic | Foresight 9l | Freedom of Movement 4
Freezing Sphere 6: con half 10d6^1d6 cold | Gaseous Form 3c | Gate 9c | Geas 5l: wis later 5d10 psychic
Gentle Repose 2 | Giant Insect 4c | Glibness 8 | Globe of Invulnerability 6c | Goodberry 1 | Grease 1: dex
Glyph of Warding 3l: dex half later 5d8^1d8 acid/cold/fire/lightning/thunder
Greater Invisibility 4c | Greater Restoration 5 | Guardian of Faith 4: dex half later 20 radiant | Guards and Wards 6l
Guidance 0c | Guiding Bolt 1: attack 4d6^1d6 radiant | Gust of Wind 2c: str | Hallucinatory Terrain 4l
Harm 6: con half 14d6 necrotic | Haste 3c | Heal 6: 70^10 healing | Heat Metal 2c: con 2d8^1d8 fire
Hellish Rebuke 1r: dex half 2d10^1d10 fire | Heroes' Feast 6l: “More hit points” later 2d10 | Heroism 1c: later m temporary
Hideous Laughter 1c: wis | Hold Monster 5c: wis | Hold Person 2c: wis | Holy Aura 8c: con | Hypnotic Pattern 3c: wis
Identify 1l | Illusory Script 1l | Imprisonment 9l: wis | Incendiary Cloud 8c: dex half 10d8 fire
Insect Plague 5c: con half 4d10^1d10 piercing | Instant Summons 6l | Invisibility 2c | Irresistible Dance 6c: wis
Knock 2 | Legend Lore 5l | Levitate 2c: con | Lightning Bolt 3: dex half 8d6^1d6 lightning
Locate Animals or Plants 2 | Locate Creature 4c | Locate Object 2c | Longstrider 1 | Mage Armor 1 | Mage Hand 0
Magic Circle 3l: cha | Magic Jar 6l: cha | Magic Missile 1: x3^1 1d4+1 force | Magic Mouth 2l
Magnificent Mansion 7l | Major Image 3c | Mass Heal 9: 700 healing | Mass Suggestion 6: wis | Maze 8c | Mending 0l
Message 0 | Meteor Swarm 9: dex half 20d6 fire 20d6 bludgeoning | Mind Blank 8 | Minor Illusion 0 | Mirage Arcane 7l
Mirror Image 2 | Mislead 5c | Misty Step 2b | Modify Memory 5c: wis | Moonbeam 2c: con half 2d10^1d10 radiant
Move Earth 6c | Nondetection 3 | Pass without Trace 2c | Passwall 5 | Phantom Steed 3l | Planar Ally 6l
Planar Binding 5l: cha | Plant Growth 3 | Polymorph 4c: wis | Power Word Stun 8: con | Prestidigitation 0
Private Sanctum 4l | Programmed Illusion 6 | Project Image 7c | Protection from Energy 3c
Protection from Evil and Good 1c | Protection from Poison 2 | Purify Food and Drink 1 | Raise Dead 5l
Ray of Frost 0: attack 1d8^1d8 cold | Regenerate 7l: 4d8+15 healing | Reincarnate 5l | Remove Curse 3
Resilient Sphere 4c: dex | Resistance 0c | Resurrection 7l | Reverse Gravity 7c: dex | Revivify 3 | Rope Trick 2
Sacred Flame 0: dex 1d8^1d8 radiant | Sanctuary 1b: wis | Scorching Ray 2: attack x3^1 2d6 fire | Scrying 5cl: wis
Secret Chest 4 | See Invisibility 2 | Seeming 5: cha | Sending 3 | Sequester 7 | Shapechange 9c
Shatter 2: con half 3d8^1d8 thunder | Shield 1r | Shield of Faith 1cb | Shillelagh 0b
Shocking Grasp 0: attack 1d8^1d8 lightning | Silence 2c | Silent Image 1c | Simulacrum 7l | Sleet Storm 3c: dex
Slow 3c: wis | Spare the Dying 0 | Speak with Animals 1 | Speak with Dead 3 | Speak with Plants 3 | Spider Climb 2c
Spike Growth 2c: “Each 5 feet” later 2d4 piercing | Spirit Guardians 3c: wis half 3d8^1d8 radiant/necrotic
Stinking Cloud 3c: con | Stone Shape 4 | Stoneskin 4c | Suggestion 2c: wis | Sunbeam 6c: con half 6d8 radiant
Sunburst 8: con half 12d6 radiant | Symbol 7l: “Death” con half later 10d10 necrotic | Telepathic Bond 5
Teleport 7: “Mishap” later 3d10 force | Teleportation Circle 5l | Thaumaturgy 0
Thunderwave 1: con half 2d8^1d8 thunder | Time Stop 9: “Turns” 1d4+1 | Tiny Hut 3l | Tongues 3
Transport via Plants 6 | Tree Stride 5c | True Polymorph 9c: wis | True Resurrection 9l | True Seeing 6
Unseen Servant 1 | Vampiric Touch 3c: attack 3d6^1d6 necrotic | Wall of Fire 4c: dex half 5d8^1d8 fire | Wall of Force 5c
Wall of Ice 6c: dex half 10d6^2d6 cold; “Frigid air” con half 5d6^1d6 cold | Wall of Stone 5c: dex
Wall of Thorns 6c: dex half 7d8^1d8 piercing; “Entering” dex half 7d8^1d8 slashing
Warding Bond 2 | Water Breathing 3 | Water Walk 3 | Web 2c: “Burning” dex later 2d4 fire | Wind Walk 6l
Wish 9: “Each level cast under stress” later 1d10 necrotic | Word of Recall 6 | Zone of Truth 2: cha`;

export const in2014 = `
Alter Self 2c | Animal Messenger 2 | Animal Shapes 8c | Arcane Sword 7c: attack 3d10 force | Barkskin 2c
Arcane Hand 5c: “Fist” attack later 4d8^2d8 force; “Crush” 2d6+m^2d6 bludgeoning
Black Tentacles 4c: dex 3d6 bludgeoning | Blade Barrier 6c: dex half 6d10 slashing | Branding Smite 2cb: 2d6^1d6 radiant
Chill Touch 0: attack 1d8^1d8 necrotic | Circle of Death 6: con half 8d6^2d6 necrotic
Color Spray 1: “Hit points” 6d10^2d10 | Conjure Animals 3c | Conjure Celestial 7cl | Conjure Elemental 5cl
Conjure Fey 6cl | Conjure Minor Elementals 4cl | Conjure Woodland Beings 4c | Contagion 5: attack con | Counterspell 3r
Cure Wounds 1: 1d8+m^1d8 healing | Dispel Evil and Good 5c: “Dismissal” attack cha later | Divine Favor 1cb: later 1d4 radiant
Earthquake 8c: “Collapse” dex half later 5d6 bludgeoning | Enhance Ability 2c: “Bear's Endurance” later 2d6 temporary
Enthrall 2: wis | Faithful Hound 4: attack later 4d8 piercing | False Life 1: 1d4+4^5 temporary
Feeblemind 8: int 4d6 psychic | Find Steed 2l | Flame Blade 2cb: attack later 3d6^1d6/2 fire | Forcecage 7: cha
Flame Strike 5: dex half 4d6 fire 4d6^1d6 radiant; “More fire” or dex half 4d6^1d6 fire 4d6 radiant
Hallow 5l: cha | Healing Word 1b: 1d4+m^1d4 healing | Hunter's Mark 1cb: later 1d6 weapon
Ice Storm 4: dex half 2d8^1d8 bludgeoning 4d6 cold | Inflict Wounds 1: attack 3d10^1d10 necrotic | Jump 1
Lesser Restoration 2 | Light 0: dex | Magic Weapon 2cb | Mass Cure Wounds 5: 3d8+m^1d8 healing
Mass Healing Word 3b: 1d4+m^1d4 healing | Meld into Stone 3: “If expelled” later 6d6 bludgeoning
Phantasmal Killer 4c: wis later 4d10^1d10 psychic | Plane Shift 7: “Banish” attack cha later
Poison Spray 0: con 1d12^1d12 poison | Power Word Kill 9 | Prayer of Healing 2l: 2d8+m^1d8 healing
Prismatic Spray 7: dex half 10d6 fire/acid/lightning/poison/cold; “Which ray” 1d8
Prismatic Wall 9: dex half later 10d6 fire/acid/lightning/poison/cold | Produce Flame 0: attack 1d8^1d8 fire
Ray of Enfeeblement 2c: attack con | Sleep 1: “Hit points” 5d8^2d8 | Spiritual Weapon 2b: attack 1d8+m^1d8/2 force
Storm of Vengeance 9c: con 2d6 thunder; “Round 2” 1d6 acid; “Round 3” dex half 10d6 lightning; “Round 4” 2d6 bludgeoning; “Later rounds” 1d6 cold
Telekinesis 5c | True Strike 0c | Vicious Mockery 0: wis 1d4^1d4 psychic | Weird 9c: wis later 4d10 psychic
Wind Wall 3c: str half 3d8 bludgeoning`;

export const in2024 = `
Alter Self 2c: “Natural weapon” later 1d6+m slashing/piercing/bludgeoning | Animal Messenger 2: cha | Animal Shapes 8
Arcane Hand 5c: “Fist” attack later 5d8^2d8 force; “Crush” 4d6+m^2d6 bludgeoning
Arcane Sword 7c: attack 4d12+m force | Aura of Life 4c | Barkskin 2b | Befuddlement 8: int half 10d12 psychic
Black Tentacles 4c: str 3d6 bludgeoning | Blade Barrier 6c: dex half 6d10 force | Charm Monster 4: wis
Chill Touch 0: attack 1d10^1d10 necrotic | Chromatic Orb 1: attack 3d8^1d8 acid/cold/fire/lightning/poison/thunder
Circle of Death 6: con half 8d8^2d8 necrotic | Color Spray 1: con | Conjure Animals 3c: dex 3d10^1d10 slashing
Conjure Celestial 7c: “Searing light” dex half later 6d12^1d12 radiant; “Healing light” 4d12+m^1d12 healing
Conjure Elemental 5c: dex later 8d8^1d8 lightning/thunder/fire/cold; “While restrained” dex 4d8^1d8 lightning/thunder/fire/cold
Conjure Fey 6c: attack 3d12+m^1d12 psychic | Conjure Minor Elementals 4c: later 2d8^1d8 acid/cold/fire/lightning
Conjure Woodland Beings 4c: wis half 5d8^1d8 force | Contagion 5: con 11d8 necrotic | Counterspell 3r: con
Cure Wounds 1: 2d8+m^2d8 healing | Dispel Evil and Good 5c: cha | Dissonant Whispers 1: wis half 3d6^1d6 psychic
Divine Favor 1b: later 1d4 radiant | Divine Smite 1b: 2d8^1d8 radiant; “Against a fiend or an undead” or 3d8^1d8 radiant
Dragon's Breath 2cb: dex half later 3d6^1d6 acid/cold/fire/lightning/poison
Earthquake 8c: “Collapse” dex half later 12d6 bludgeoning | Elementalism 0 | Enhance Ability 2c
Ensnaring Strike 1cb: str later 1d6^1d6 piercing | Enthrall 2c: wis | Faithful Hound 4: dex later 4d8 force
False Life 1: 2d4+4^5 temporary | Find Steed 2 | Flame Blade 2cb: attack later 3d6+m^1d6 fire
Flame Strike 5: dex half 5d6^1d6 fire 5d6^1d6 radiant | Forcecage 7c: cha | Hallow 5l | Healing Word 1b: 2d4+m^2d4 healing
Hex 1cb: later 1d6 necrotic | Hunter's Mark 1cb: later 1d6 force | Ice Knife 1: attack 1d10 piercing; “Burst” dex 2d6^1d6 cold
Ice Storm 4: dex half 2d10^1d10 bludgeoning 4d6 cold | Inflict Wounds 1: con half 2d10^1d10 necrotic | Jump 1b
Lesser Restoration 2b | Light 0 | Magic Weapon 2b | Mass Cure Wounds 5: 5d8+m^1d8 healing
Mass Healing Word 3b: 2d4+m^1d4 healing | Meld into Stone 3: “If expelled” later 6d6 force
Mind Spike 2c: wis half 3d8^1d8 psychic | Phantasmal Force 2c: int later 2d8 psychic
Phantasmal Killer 4c: wis half 4d10^1d10 psychic | Plane Shift 7 | Poison Spray 0: attack 1d12^1d12 poison
Power Word Heal 9 | Power Word Kill 9: “Above 100 hit points” later 12d12 psychic | Prayer of Healing 2l: 2d8^1d8 healing
Prismatic Spray 7: dex half 12d6 fire/acid/lightning/poison/cold; “Which ray” 1d8
Prismatic Wall 9: dex half later 12d6 fire/acid/lightning/poison/cold | Produce Flame 0b: attack later 1d8^1d8 fire
Ray of Enfeeblement 2c: con | Ray of Sickness 1: attack 2d8^1d8 poison
Searing Smite 1b: con 1d6^1d6 fire; “Each turn” con 1d6^1d6 fire | Shining Smite 2cb: 2d6^1d6 radiant | Sleep 1c: wis
Sorcerous Burst 0: attack 1d8^1d8 acid/cold/fire/lightning/poison/psychic/thunder; “For each 8” 1d8 acid/cold/fire/lightning/poison/psychic/thunder
Spiritual Weapon 2cb: attack 1d8+m^1d8 force | Starry Wisp 0: attack 1d8^1d8 radiant
Storm of Vengeance 9c: con 2d6 thunder; “Turn 2” 4d6 acid; “Turn 3” dex half 10d6 lightning; “Turn 4” 2d6 bludgeoning; “Later turns” 1d6 cold
Summon Dragon 5c | Telekinesis 5c: str | True Strike 0: “Extra damage” later 0^1d6 radiant
Tsunami 8cl: str half 6d10 bludgeoning; “Next turn” str 5d10 bludgeoning | Vicious Mockery 0: wis 1d6^1d6 psychic
Vitriolic Sphere 4: dex half 10d4^2d4 acid; “Next turn” 5d4 acid
Weird 9c: wis half 10d10 psychic; “Each turn” wis 5d10 psychic | Wind Wall 3c: str half 4d8 bludgeoning`;

/** Spells that an edition's reference document lacks. Only their need of concentration is known. */
export const othersWithConcentration = {
  both: `Aura of Life | Aura of Purity | Aura of Vitality | Banishing Smite | Beast Sense | Circle of Power | Cloud of Daggers
    Compelled Duel | Crown of Madness | Crusader's Mantle | Dragon's Breath | Elemental Weapon | Ensnaring Strike | Friends
    Grasping Vine | Hex | Hunger of Hadar | Mind Spike | Phantasmal Force | Summon Aberration | Summon Beast | Summon Celestial
    Summon Construct | Summon Elemental | Summon Fey | Summon Fiend | Summon Undead | Swift Quiver | Tsunami | Witch Bolt`,
  2014: "Blinding Smite | Hail of Thorns | Lightning Arrow | Searing Smite | Staggering Smite | Thunderous Smite | Wrathful Smite",
  2024: "Blade Ward",
};
