// The mechanics of Pathfinder 2e's Player Core spells and of Lay on Hands, as notation.ts describes. NOTICE.md has their attribution.
// A cantrip has level 0 here, and grows from rank 1.

export const withDice = `
Acid Grip 2: ref basic 2d8^2d8/2 acid; “Persistent” 1d6^1d6/2 persistent-acid | Arctic Rift 8: fort 12d8^1d8 cold
Blazing Bolt 2: “Two actions” attack x2 4d6^2d6 fire; “One action” or attack 2d6^1d6 fire; “Three actions” or attack x3 4d6^2d6 fire
Blessed Boundary 6: ref basic 7d8^1d8 force | Blood Vendetta 2r: will 2d6^2d6/2 persistent-bleed
Breath of Life 5r: 5d8^1d8 healing | Breathe Fire 1: ref basic 2d6^2d6 fire
Canticle of Everlasting Grief 8: will basic 10d6 mental
Cataclysm 10: ref basic 3d10 acid 3d10 bludgeoning 3d10 cold 3d10 electricity 3d10 bludgeoning 3d10 fire
Caustic Blast 0: ref basic 1d8^1d8/2 acid; “Critical failure” 1^1/2 persistent-acid
Chain Lightning 6: ref basic 8d12^1d12 electricity | Chilling Darkness 3: attack 5d6^2d6 cold; “Against the holy” 5d6^2d6 spirit
Clinging Ice 0: ref 1d4^1d4 cold | Cornucopia 1f: “Each fruit” later 1d6+4 healing
Crisis of Faith 3: will 6d6^2d6 mental; “Against a divine caster” or will 6d8^2d8 mental
Cry of Destruction 1f: fort basic 1d8^1d8 sonic; “After dealing damage” or fort basic 1d12^1d12 sonic
Curse of Death 5f: “Stage 1” fort later 4d6^1d6 void; “Stage 2” 8d6^1d6 void; “Stage 3” 12d6^1d6 void
Daze 0: will basic 1d6^1d6/2 mental | Desiccate 8: fort basic 10d10^1d10 void | Detonate Magic 9: ref basic 8d6 force
Disintegrate 6: attack fort basic 12d10^2d10 untyped | Divine Decree 7: fort 7d10^1d10 spirit
Divine Immolation 5: ref basic 6d6^1d6 fire; “Persistent” 2d6^1d6 persistent-fire | Divine Lance 0: attack 2d4^1d4 spirit
Divine Wrath 4: fort 4d10^1d10 spirit | Earthquake 8: “Collapse” ref basic later 11d6 bludgeoning
Eclipse Burst 7: ref basic 8d10^1d10 cold 8d4^1d4 void | Electric Arc 0: ref basic 2d4^1d4 electricity
Eradicate Undeath 4f: fort basic 4d12^1d12 vitality
Execute 7: fort basic 70^10 void; “Against undead” or fort basic 70^10 vitality
Falling Stars 9: ref basic 6d10^1d10 bludgeoning 14d6^2d6 fire/sonic/cold/electricity
Fatal Aria 10f: “Against level 18 or higher” later 50 untyped | Field of Life 6: later 1d8@8=1d10@9=1d12 healing
Fiery Body 7: “To attackers” later 3d6@9=4d6 fire | Fire Ray 1f: attack 2d6^2d6 fire; “Burning ground” 1d6^1d6 fire
Fire Shield 4: later 2d6^1d6/2 fire | Fireball 3: ref basic 6d6^2d6 fire | Floating Flame 2: ref basic 3d6^1d6 fire
Force Barrage 1: “Three actions” x3^3/2 1d4+1 force; “One action” or x1^1/2 1d4+1 force; “Two actions” or x2^2/2 1d4+1 force
Force Bolt 1f: 1d4+1^1d4+1/2 force | Frostbite 0: fort basic 2d4^1d4 cold
Gouging Claw 0: attack 2d6^1d6 slashing/piercing; “Persistent” 2^1 persistent-bleed
Grim Tendrils 1: fort 2d4^2d4 void; “Persistent” 1^1 persistent-bleed | Gust of Wind 1: “Critical failure” fort later 2d6 bludgeoning
Harm 1: fort basic 1d8^1d8 void; “Two actions, to heal undead” or 1d8+8^1d8+8 healing; “One or three actions, to heal undead” or 1d8^1d8 healing
Heal 1: “Two actions” 1d8+8^1d8+8 healing; “One or three actions” or 1d8^1d8 healing; “Against undead” or fort basic 1d8^1d8 vitality
Heal Animal 1f: “Two actions” 1d8+8^1d8+8 healing; “One action” or 1d8^1d8 healing
Lay on Hands 1f: 6^6 healing; “Against undead” or fort basic 1d6^1d6 vitality
Heal Companion 1f: “Two actions” 1d10+8^1d10+8 healing; “One action” or 1d10^1d10 healing
Holy Light 3: attack 5d6^2d6 fire; “Against the unholy” 5d6^2d6 spirit | Howling Blizzard 5: ref basic 10d6^2d6 cold
Hurtling Stone 1f: attack 2d6^1d6 bludgeoning | Hydraulic Push 1: attack 3d6^2d6 bludgeoning
Hydraulic Torrent 4: fort basic 8d6^2d6 bludgeoning
Ignition 0: attack 2d4^1d4 fire; “Melee” or attack 2d6^1d6 fire; “Persistent” 1d4^1d4 persistent-fire; “Persistent, melee” 1d6^1d6 persistent-fire
Illusory Creature 2: “Strike” attack later 3d4^1d4 mental | Impaling Briars 8f: “Impale” ref later 10d6 piercing
Impaling Spike 5: ref 8d6^2d6 piercing | Implosion 9: fort basic 75^10 untyped
Invoke Spirits 5: will basic 2d4^1d4/2 mental 2d4^1d4/2 void | Lightning Bolt 3: ref basic 4d12^1d12 electricity
Localized Quake 4f: ref basic 4d6^2d6 bludgeoning | Malicious Shadow 3f: attack 1d10+m^1d10/2 bludgeoning/piercing/slashing
Massacre 9: “Success” fort 9d6@10=10d6 void; “Failure” 100@10=115 void | Moonbeam 1f: attack 2d6^1d6 fire
Nature's Bounty 4f: later 3d10+12^6 healing | Needle of Vengeance 1f: will basic later 2^2 mental
Noise Blast 2: fort 2d10^1d10 sonic | Personal Blizzard 3f: fort 1d6^1 cold; “Persistent” 1d6^1 persistent-cold
Phantasmagoria 9: will 16d6 mental | Phantasmal Calamity 6: will basic 11d6^2d6 mental
Phantom Pain 1: will 2d4^2d4 mental; “Persistent” 1d4^1d4 persistent-mental | Pummeling Rubble 1: ref 2d4^2d4 bludgeoning
Ranger's Bramble 3f: ref later 2d4^1d4 persistent-bleed | Rebuke Death 4f: 3d6^1d6 healing | Revival 10: 10d8+40 healing
Savor the Sting 1f: will 1d4^1d4 mental; “Persistent” 1d4^1d4 persistent-mental
Shadow Blast 5: ref/will basic 6d8^1d8 untyped | Shatter 2: 2d10^1d10 sonic
Slither 5: ref 3d6 piercing; “Persistent” 1d6^1d6/2 persistent-poison | Soothe 1: 1d10+4^1d10+4 healing
Soothing Ballad 7f: 7d8^1d8 healing | Soothing Mist 2f: 2d8^1d8 healing; “Against undead” or fort basic 2d8^1d8 vitality
Spellwrack 6: will later 2d12 persistent-force; “Critical failure” 4d12 persistent-force
Spider Sting 1: fort 1d4 piercing; “Venom” 1d4 poison | Spirit Blast 6: fort basic 16d6^2d6 spirit
Spirit Link 1: 2^2 healing | Spiritual Armament 2: attack 2d8^1d8/2 bludgeoning/piercing/slashing/spirit
Spiritual Guardian 5: attack 3d8^1d8/2 spirit | Storm Lord 9f: ref basic later 10d6 electricity
Sunburst 7: ref 8d10^1d10 fire; “Against undead” 8d10^1d10 vitality
Telekinetic Projectile 0: attack 2d6^1d6 bludgeoning/piercing/slashing | Tempest Surge 1f: ref basic 1d12^1d12 electricity
Thunderstrike 1: ref basic 1d12^1d12 electricity 1d4^1d4 sonic | Touch of Undeath 1f: fort 1d6^1d6 void
Toxic Cloud 5: fort basic later 6d8^1d8 poison | Tree of Seasons 6: ref basic later 6d6^1d6 electricity/poison/fire/cold
Vampiric Exsanguination 6: fort basic 12d6^2d6 void | Vampiric Feast 3: fort basic 6d6^2d6 void
Vibrant Thorns 1f: later 1^1 piercing; “After a vitality spell” 1d6^1d6 piercing | Vision of Death 4: will 8d6^2d6 mental
Vital Beacon 4l: “First use” later 4d10^1d10 healing; “Second use” 4d8^1d8 healing; “Third use” 4d6^1d6 healing; “Fourth use” 4d4^1d4 healing
Vitality Lash 0: fort basic 2d6^1d6 vitality | Void Warp 0: fort basic 2d4^1d4 void
Volcanic Eruption 7: ref 14d6^2d6 fire; “Heat above it” 3d6^1d6 fire | Wails of the Damned 9: fort 8d10 void
Wall of Fire 4: later 4d6^1d6 fire | Wall of Ice 5: later 2d6^1d6/2 cold | Wall of Thorns 3: later 3d4^1d4 piercing
Wrathful Storm 9: “Blizzard” later 4d8 cold; “Hail” fort basic 4d10 bludgeoning; “Lightning” ref basic 7d6 electricity`;

/** The commonest of those that roll nothing, so that nobody is asked about them. */
export const withoutDice = `
Detect Magic 0 | Figment 0 | Forbidding Ward 0 | Guidance 0 | Know the Way 0 | Light 0 | Message 0 | Prestidigitation 0
Read Aura 0l | Shield 0 | Sigil 0 | Stabilize 0 | Summon Instrument 0 | Tangle Vine 0: attack | Telekinetic Hand 0
Air Bubble 1r | Alarm 1l | Ant Haul 1 | Bane 1: will | Bless 1 | Charm 1: will | Command 1: will | Create Water 1
Dizzying Colors 1: will | Enfeeble 1: fort | Fear 1: will | Fleet Step 1 | Gentle Landing 1r | Grease 1: ref
Illusory Disguise 1 | Illusory Object 1 | Jump 1 | Lock 1 | Mending 1l | Mindlink 1 | Mystic Armor 1 | Pest Form 1
Protection 1 | Runic Body 1 | Runic Weapon 1 | Sanctuary 1: will | Sleep 1: will | Summon Animal 1 | Summon Construct 1
Summon Fey 1 | Summon Undead 1 | Sure Strike 1 | Tailwind 1 | Ventriloquism 1 | Animal Form 2 | Blur 2 | Calm 2: will
Darkness 2 | Darkvision 2 | Dispel Magic 2 | Enlarge 2 | Entangling Flora 2: ref | Invisibility 2 | Knock 2
Laughing Fit 2: will | Mist 2 | Oaken Resilience 2 | Resist Energy 2 | Revealing Light 2: ref | See the Unseen 2
Silence 2 | Stupefy 2: will | Translate 2 | Water Breathing 2l | Water Walk 2 | Blindness 3: fort | Earthbind 3: fort
Haste 3 | Heroism 3 | Levitate 3 | Paralyze 3: will | Slow 3: fort | Confusion 4: will | Fly 4 | Suggestion 4: will
Translocate 4 | Unfettered Movement 4 | Banishment 5: will | Wall of Stone 5 | Dominate 6: will | Teleport 6l | Truesight 6`;
