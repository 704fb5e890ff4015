import { selectorsOf, type Topics } from "../../shared/topics";

const characterPages = /\/5e\/characters\/\d/;
const monsterPages = /\/5e\/monsters\/./;
/** The addresses that always have something to roll. */
export const rollPages = new RegExp(`${characterPages.source}|${monsterPages.source}`);

/** Everything we rely on in Dungeon Master's Vault's markup. test/conformance counts the matches on saved renders. */
export const topics = {
  "The character": {
    hint: "Open a character's sheet.",
    path: characterPages,
    marks: {
      summary: ".character-summary",
      characterName: ".character-name",
      race: ".character-race-name",
      className: ".class-name",
    },
    needs: {
      /** Tells a self-hosted Vault from other sites. */
      app: "#app #app-main",
      classLevel: ".level",
    },
    sometimes: {
      subclass: ".sub-class-name",
      shareLink: 'a[href^="mailto:?subject"][href*="/5e/characters/"]',
      /** On the list, party and tracker pages each of these holds one character. */
      listItem: ".item-list-item",
      /** Its file's name tells the tab, in every layout. */
      openTabIcon: ".b-orange img[src]",
    },
  },
  "The builder": {
    hint: "Open the character builder.",
    path: /\/5e\/character-builder/,
    marks: {
      saveIcon: "button.form-button .fa-save",
    },
  },
  "Abilities and saves": {
    hint: "Open the summary.",
    marks: {
      ability: ".ability-scores > div",
      abilityName: ".ability-score-name",
      abilityModifier: ".ability-score-modifier",
      saveName: ".saving-throw-name",
    },
    needs: {
      rollButton: "button.roll-button",
    },
    sometimes: {
      /** On a summary row, and in the first column of a proficiency table. */
      notProficient: "tr.opacity-7, tr:has(> td:nth-child(2) > .fa-times)",
      skillName: ".skill-name",
    },
  },
  "Combat numbers": {
    hint: "Open the combat tab.",
    marks: {
      armourClass: ".armor-class",
    },
    sometimes: {
      /** The 2026 code puts a hyphen before the class. */
      initiative: ".initiative, .-initiative",

      /** The current ones are in its input, and the maximum in its last child. */
      health: ".-max.-hit.-points > div, .max-hit-points > div",
    },
  },
  "Skills and tools": {
    hint: "Open the proficiencies tab.",
    sometimes: {
      tableHeading: "span.f-s-18",

      /** Its two tables differ only in their heading. */
      proficiencies: ".details-columns",
    },
  },
  "Weapons in a table": {
    hint: "Open the combat tab.",
    marks: {
      weaponRow: "tr.weapon",
    },
    sometimes: {
      /** A label such as "Range:", followed by its value. */
      fieldLabel: "div > span.f-w-b:first-child:has(+ span)",
    },
  },
  "Weapons as tiles": {
    hint: "Only the newest version of the site has them.",
    marks: {
      tileRow: ".weapon-row",
      tileName: ".weapon-name",
      hitTile: ".weapon-hit-tile",
    },
    needs: {
      tileSection: ".weapons-section",
    },
    sometimes: {
      damageTile: ".weapon-damage-tile",
      noDamageTile: ".weapon-no-roll",
      tileHands: ".weapon-switch-option:is([aria-checked=true], [aria-pressed=true])",
      tileBody: ".weapon-tile-body",
      tileExtra: ".weapon-more",
      tileStrip: ".weapon-strip",
      tileMode: ".weapon-mode [aria-checked=true]",
    },
  },
  Spells: {
    hint: "Open the spells tab.",
    marks: {
      spellTable: "tbody.spells",
      spellRow: "tr.spell",
      /** The heading of a level's spells, which says how many of its slots remain. */
      spellLevel: ".m-b-30:has(tbody.spells) > .flex",
    },
  },
  "An opened spell": {
    hint: "Open a spell's row.",
    marks: {
      spellDetails: "tbody.spells > tr:not(.spell) .l-h-19",
    },
    needs: {
      spellLevelLine: ".p-b-20 > .i",
      spellText: ":scope > .m-t-10",
    },
    sometimes: {
      /** The details, for a search within their row. */
      spellBox: ".l-h-19",
      castButton: "tbody.spells > tr:not(.spell) button.form-button",
    },
  },
  Features: {
    hint: "Open the features tab.",
    marks: {
      featuresTab: '.b-orange:has(img[src*="vitruvian"])',
    },
    sometimes: {
      /** A feature, an action or a line of the Attacks section. */
      entry: "p.m-t-10:has(> span.f-w-600.i:first-child)",
      entryName: ":scope > span.f-w-600.i",
      entryText: ":scope > span.f-w-n",
    },
  },
  "Magic items": {
    hint: "Open the equipment tab.",
    marks: {
      itemTable: "tbody.other-magic-items",
    },
    sometimes: {
      itemRow: "tbody.other-magic-items > tr.pointer",
      itemDetails: "tbody.other-magic-items > tr:not(.pointer) > td[colspan]",
    },
  },
  "A spell's page": {
    hint: "Open a spell's page.",
    path: /\/5e\/spells\/./,
    marks: {
      /** A spell on a page of its own. */
      spellPage: ".l-h-19:has(> .p-b-20 > span.f-s-24)",
    },
  },
  Monsters: {
    hint: "Open a monster's page.",
    path: monsterPages,
    marks: {
      monster: ".l-h-19:has(> span.f-s-24.f-w-b)",
    },
    needs: {
      /** The name of either. */
      pageName: "span.f-s-24",
      monsterLine: "div:has(> span.f-w-b + span.m-l-10)",
      monsterAbility: ".t-a-c.p-5",
      monsterEntry: ".m-t-20 .m-t-10",
    },
  },
  "The combat tracker": {
    hint: "Add a monster to the combat tracker.",
    marks: {
      /** A kind of monster in the combat tracker. Its count reads "(3)". */
      trackerMonster: ".item-list-item .pointer > div:has(> .p-t-20.p-b-20)",
      trackerName: ".p-t-20.p-b-20 > div > div:first-child",
      trackerCount: ".p-t-20.p-b-20 + .f-s-24",
    },
  },
} satisfies Topics;

export const selectors = selectorsOf(topics);

/** Matches while the page shows something to roll. */
export const sheetPresence = [selectors.summary, selectors.monster, selectors.spellPage].join();
