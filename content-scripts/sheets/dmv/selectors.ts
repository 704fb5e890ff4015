/** Everything we rely on in Dungeon Master's Vault's markup. test/conformance counts the matches on saved renders. */
export const selectors = {
  /** Tells a self-hosted Vault from other sites. */
  app: "#app #app-main",
  rollButton: "button.roll-button",
  summary: ".character-summary",
  /** The current ones are in its input, and the maximum in its last child. */
  health: ".-max.-hit.-points > div",
  /** On the list, party and tracker pages each of these holds one character. */
  listItem: ".item-list-item",
  shareLink: 'a[href^="mailto:?subject"][href*="/5e/characters/"]',
  characterName: ".character-name",
  race: ".character-race-name",
  className: ".class-name",
  classLevel: ".level",
  subclass: ".sub-class-name",
  featuresTab: '.b-orange:has(img[src*="vitruvian"])',

  /** Its file's name tells the tab, in every layout. */
  openTabIcon: ".b-orange img",
  armourClass: ".armor-class",
  ability: ".ability-scores > div",
  abilityName: ".ability-score-name",
  abilityModifier: ".ability-score-modifier",
  /** On a summary row, and in the first column of a proficiency table. */
  notProficient: "tr.opacity-7, tr:has(> td:nth-child(2) > .fa-times)",
  saveName: ".saving-throw-name",
  skillName: ".skill-name",
  /** The 2026 code puts a hyphen before the class. */
  initiative: ".initiative, .-initiative",
  /** Its two tables differ only in their heading. */
  proficiencies: ".details-columns",
  tableHeading: "span.f-s-18",

  weaponRow: "tr.weapon",
  /** A label such as "Range:", followed by its value. */
  fieldLabel: "div > span.f-w-b:first-child:has(+ span)",

  tileRow: ".weapon-row",
  tileName: ".weapon-name",
  hitTile: ".weapon-hit-tile",
  damageTile: ".weapon-damage-tile",
  noDamageTile: ".weapon-no-roll",
  tileHands: ".weapon-switch-option:is([aria-checked=true], [aria-pressed=true])",
  tileBody: ".weapon-tile-body",
  tileExtra: ".weapon-more",
  tileStrip: ".weapon-strip",
  tileSection: ".weapons-section",
  tileMode: ".weapon-mode [aria-checked=true]",

  spellTable: "tbody.spells",
  spellRow: "tr.spell",
  /** The heading of a level's spells, which says how many of its slots remain. */
  spellLevel: ".m-b-30:has(tbody.spells) > .flex",
  spellDetails: "tbody.spells > tr:not(.spell) .l-h-19",
  spellLevelLine: ".p-b-20 > .i",
  spellText: ":scope > .m-t-10",
  castButton: "tbody.spells > tr:not(.spell) button.form-button",

  itemTable: "tbody.other-magic-items",
  itemRow: "tbody.other-magic-items > tr.pointer",
  itemDetails: "tbody.other-magic-items > tr:not(.pointer) > td[colspan]",

  /** A feature, an action or a line of the Attacks section. */
  entry: "p.m-t-10:has(> span.f-w-600.i:first-child)",
  entryName: ":scope > span.f-w-600.i",
  entryText: ":scope > span.f-w-n",

  /** A spell on a page of its own. */
  spellPage: ".l-h-19:has(> .p-b-20 > span.f-s-24)",
  monster: ".l-h-19:has(> span.f-s-24.f-w-b)",
  /** The name of either. */
  pageName: "span.f-s-24",
  monsterLine: "div:has(> span.f-w-b + span.m-l-10)",
  monsterAbility: ".t-a-c.p-5",
  monsterEntry: ".m-t-20 .m-t-10",
  /** A kind of monster in the combat tracker. Its count reads "(3)". */
  trackerMonster: ".item-list-item .pointer > div:has(> .p-t-20.p-b-20)",
  trackerName: ".p-t-20.p-b-20 > div > div:first-child",
  trackerCount: ".p-t-20.p-b-20 + .f-s-24",
} as const;

/** Matches while the page shows something to roll. */
export const sheetPresence = [selectors.summary, selectors.monster, selectors.spellPage].join();
