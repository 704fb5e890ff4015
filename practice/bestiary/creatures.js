// Made-up creatures, one for each wording. No class or tag tells a reader what they are.

const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;

export const fifthEdition = (name = "Marsh Stalker") => `<section>
<h2>${name}</h2>
<p><i>Large monstrosity, unaligned</i></p>
<p><b>Armor Class</b> 15 (natural armor)<br><b>Hit Points</b> 52 (7d10 + 14)<br><b>Speed</b> 30 ft., swim 40 ft.</p>
<table>${row("th", ["STR", "DEX", "CON", "INT", "WIS", "CHA"])}
${row("td", ["18 (+4)", "14 (+2)", "15 (+2)", "4 (−3)", "12 (+1)", "6 (−2)"])}</table>
<p><b>Saving Throws</b> Con +5<br><b>Skills</b> Perception +3, Stealth +6<br>
<b>Senses</b> darkvision 60 ft., passive Perception 13<br><b>Challenge</b> 3 (700 XP)</p>
<h3>Actions</h3>
<p><b>Bite.</b> <i>Melee Weapon Attack:</i> +7 to hit, reach 5 ft., one target. <i>Hit:</i> 13 (2d8 + 4) piercing damage plus 3 (1d6) poison damage.</p>
<p><b>Bog Breath (Recharge 5–6).</b> Each creature in a 15-foot cone makes a DC 12 Constitution saving throw, and takes 14 (4d6) acid damage if it fails.</p>
</section>`;

export const firstEdition = (name = "Toll Keeper") => `<section>
<h2>${name} CR 6</h2>
<p>LE Medium humanoid<br><b>Init</b> +2; <b>Senses</b> Perception +8</p>
<p><b>AC</b> 19, touch 12, flat-footed 17 (+7 armor, +2 Dex)<br><b>hp</b> 59 (7d10+21)<br>
<b>Fort</b> +7, <b>Ref</b> +4, <b>Will</b> +3; +2 vs. fear</p>
<p><b>Melee</b> +1 falchion +12/+7 (2d4+7/18–20 plus 1d6 cold)<br><b>Ranged</b> longbow +9/+4 (1d8/×3)</p>
<p><b>Str</b> 18, <b>Dex</b> 14, <b>Con</b> 14, <b>Int</b> 10, <b>Wis</b> 12, <b>Cha</b> 8<br>
<b>Base Atk</b> +7; <b>CMB</b> +11; <b>CMD</b> 23<br><b>Skills</b> Intimidate +9, Ride +6</p>
</section>`;

export const secondEdition = (name = "Ember Hound") => `<section>
<h2>${name} Creature 4</h2>
<p><b>Perception</b> +11; darkvision<br><b>Skills</b> Athletics +12, Survival +9<br>
<b>Str</b> +4, <b>Dex</b> +3, <b>Con</b> +2, <b>Int</b> –3, <b>Wis</b> +2, <b>Cha</b> +0</p>
<p><b>AC</b> 21; <b>Fort</b> +10, <b>Ref</b> +13, <b>Will</b> +8<br><b>HP</b> 60</p>
<p><b>Melee</b> [one-action] jaws +14 [+9/+4] (deadly d8), <b>Damage</b> 2d6+4 piercing plus 1d6 fire<br>
<b>Cinders</b> [two-actions] The hound deals 5d6 fire damage in a 15-foot cone (DC 21 basic Reflex save).</p>
</section>`;

const scores = (...values) =>
  `<table>${row("th", ["STR", "DEX", "CON", "INT", "WIS", "CHA"])}\n${row("td", values)}</table>`;

export const goblin = `<section>
<h2>Goblin</h2>
<p><i>Small humanoid, neutral evil</i></p>
<p><b>Armor Class</b> 13 (reed coat)<br><b>Hit Points</b> 13 (3d6 + 3)<br><b>Speed</b> 30 ft., swim 20 ft.</p>
${scores("9 (−1)", "15 (+2)", "12 (+1)", "10 (+0)", "9 (−1)", "8 (−1)")}
<p><b>Skills</b> Stealth +4<br><b>Senses</b> darkvision 60 ft., passive Perception 9<br><b>Challenge</b> 1/4 (50 XP)</p>
<p><b>Slippery.</b> It can leave a creature's reach through water without provoking an attack.</p>
<h3>Actions</h3>
<p><b>Eel Spear.</b> <i>Melee Weapon Attack:</i> +4 to hit, reach 5 ft., one target. <i>Hit:</i> 5 (1d6 + 2) piercing damage, and the target must succeed on a DC 11 Strength saving throw or fall prone.</p>
</section>`;

export const wyrm = `<section>
<h2>Cinder Wyrm</h2>
<p><i>Large dragon, chaotic evil</i></p>
<p><b>Armor Class</b> 17 (natural armor)<br><b>Hit Points</b> 93 (11d10 + 33)<br><b>Speed</b> 30 ft., fly 60 ft.</p>
${scores("19 (+4)", "10 (+0)", "17 (+3)", "12 (+1)", "11 (+0)", "15 (+2)")}
<p><b>Saving Throws</b> Dex +3, Con +6<br><b>Damage Resistances</b> fire; bludgeoning, piercing, and slashing from nonmagical attacks<br>
<b>Damage Immunities</b> poison<br><b>Senses</b> darkvision 120 ft., passive Perception 10<br><b>Challenge</b> 7 (2,900 XP)</p>
<p><b>Legendary Resistance (2/Day).</b> When it fails a save, it may succeed in its place.</p>
<p><b>Magic Resistance.</b> It has advantage on saves against magic.</p>
<p><b>Innate Spellcasting.</b> It casts these with Charisma (spell save DC 13).</p>
<p>2/day each: <i>fog cloud, heat metal</i></p>
<h3>Actions</h3>
<p><b>Bite.</b> <i>Melee Weapon Attack:</i> +7 to hit, reach 10 ft., one target. <i>Hit:</i> 15 (2d10 + 4) piercing damage plus 3 (1d6) fire damage.</p>
<p><b>Cinder Breath (Recharge 5–6).</b> Each creature in a 30-foot cone makes a DC 14 Dexterity saving throw, taking 28 (8d6) fire damage on a failed save, or half as much damage on a successful one.</p>
<h3>Legendary Actions</h3>
<p>It can take 2 legendary actions, and regains them at the start of its turn.</p>
<p><b>Lash.</b> <i>Melee Weapon Attack:</i> +7 to hit, reach 15 ft., one target. <i>Hit:</i> 8 (1d8 + 4) bludgeoning damage.</p>
<p><b>Ash Cloud (Costs 2 Actions).</b> It hides in ash until its next turn.</p>
</section>`;

/** What copying a creature from its page gives. */
export const drake = `<section>
<h2>Tarn Drake</h2>
<p>Large dragon, neutral</p>
<p><b>Armor Class</b> 16</p>
<p><b>Hit Points</b> 75 (10d10 + 20)</p>
<p><b>Speed</b> 40 ft.</p>
${scores("18 (+4)", "12 (+1)", "14 (+2)", "10 (+0)", "12 (+1)", "10 (+0)")}
<p><b>Challenge</b> 5 (1,800 XP)</p>
<h3>Actions</h3>
<p><b>Multiattack.</b> The drake makes three attacks: one with its bite and two with its claws.</p>
<p><b>Bite.</b> Melee Weapon Attack: +7 to hit, reach 10 ft., one target. Hit: 15 (2d10 + 4) piercing damage plus 3 (1d6) cold damage.</p>
<p><b>Claw.</b> Melee Weapon Attack: +7 to hit, reach 5 ft., one target. Hit: 11 (2d6 + 4) slashing damage.</p>
</section>`;

export const mage = `<section>
<h2>Hedge Mage</h2>
<p>Medium humanoid, any alignment</p>
<p><b>Armor Class</b> 12</p>
<p><b>Hit Points</b> 36 (8d8)</p>
<p><b>Speed</b> 30 ft.</p>
${scores("10 (+0)", "14 (+2)", "10 (+0)", "16 (+3)", "12 (+1)", "10 (+0)")}
<p><b>Challenge</b> 4 (1,100 XP)</p>
<p><b>Spellcasting.</b> The mage is a 7th-level spellcaster. Its spellcasting ability is Intelligence (spell save DC 14, +6 to hit with spell attacks).</p>
<p>Cantrips (at will): fire bolt, light</p>
<p>1st level (4 slots): cure wounds, magic missile, shield</p>
<p>2nd level (3 slots): scorching ray, thorn mantle</p>
<p>3rd level (3 slots): fireball, fly</p>
<p>4th level (1 slot): ice storm</p>
<h3>Actions</h3>
<p><b>Dagger.</b> Melee Weapon Attack: +5 to hit, reach 5 ft., one target. Hit: 4 (1d4 + 2) piercing damage.</p>
</section>`;

export const asText = (html) =>
  html
    .replace(/<br>\n?|<\/tr>\n?/g, "\n")
    .replace(/<\/t[dh]>/g, " ")
    .replace(/<.*?>/g, "");
