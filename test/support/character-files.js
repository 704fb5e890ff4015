// Made-up characters, in the formats of Hero Lab and Pathbuilder.
import { strToU8, zipSync } from "fflate";

export const heroLab = (
  name = "Zoë Brandt",
  { will = "+5", hitPoints = 31 } = {},
) => `<?xml version="1.0" encoding="UTF-8"?>
<document signature="Hero Lab">
<public>
<character name="${name}" role="pc">
<race name="half-elf"/><classes summary="ranger 6"/>
<health hitpoints="${hitPoints}" currenthp="${hitPoints}"/>
<attributes><attribute name="Strength"><attrvalue text="16"/><attrbonus modified="+3"/></attribute></attributes>
<saves>
<save name="Fortitude Save" save="+6"/><save name="Reflex Save" save="+8"/>
<save name="Will Save" save="${will}"><situationalmodifiers><situationalmodifier text="+2 vs. charms"/></situationalmodifiers></save>
</saves>
<initiative total="+3"/>
<skills><skill name="Perception" value="11"/><skill name="Bluff" value="-1"/><skill name="Spellcraft" value="0" usable="no"/></skills>
<melee>
<weapon name="Dagger" attack="+9/+4" damage="1d4+3" crit="19-20/×2" typetext="P/S"><rangedattack attack="+8"/></weapon>
<weapon name="Claw x2" attack="+5 x2" damage="1d4 plus 2d6 vs. undead" crit="×3" typetext="S"/>
<weapon name="Touch" attack="+9" damage="By Spell"/>
</melee>
</character>
</public>
</document>
`;

export const portfolio = (...documents) =>
  zipSync(
    Object.fromEntries(
      [
        ["index.xml", "<document/>"],
        ...documents.map((xml, index) => [`statblocks_xml/${index + 1}_Hero.xml`, xml]),
      ].map(([path, text]) => [path, strToU8(text)]),
    ),
  );

const untrained =
  "acrobatics arcana crafting deception diplomacy intimidation medicine nature occultism performance religion society survival thievery";

export const pathbuilder = (more = {}) =>
  JSON.stringify(
    {
      success: true,
      build: {
        name: "Renée",
        class: "Rogue",
        ancestry: "Gnome",
        level: 5,
        abilities: { str: 8, dex: 19, con: 12, int: 14, wis: 12, cha: 16 },
        attributes: { ancestryhp: 8, classhp: 8, bonushp: 0, bonushpPerLevel: 0 },
        proficiencies: {
          ...Object.fromEntries(untrained.split(" ").map((skill) => [skill, 0])),
          perception: 4,
          fortitude: 2,
          reflex: 4,
          will: 4,
          stealth: 4,
          athletics: 0,
        },
        mods: { Stealth: { "Item Bonus": 1 } },
        lores: [["Sailing", 2]],
        weapons: [
          {
            name: "Dagger",
            die: "d4",
            str: "striking",
            attack: 14,
            damageBonus: 4,
            damageType: "P",
            extraDamage: ["1d6 Fire", "2d6 Precision"],
          },
        ],
        ...more,
      },
    },
    null,
    1,
  );
