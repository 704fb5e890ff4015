/**
 * Everything we rely on in D&D Beyond's markup. The sheet's own rolls use stable classes alone.
 * Hashed ones (`styles_…`) appear only where the site offers nothing else.
 */
export const selectors = {
  sheet: ".ct-character-sheet",
  characterName: ".ddbc-character-tidbits__heading h1",
  rollButton: ".integrated-dice__container",

  ability: ".ddbc-ability-summary",
  abilityName: ".ddbc-ability-summary__label, .ddbc-ability-summary__abbr",
  /** Score and modifier, in the order of the player's preference. */
  abilityValues: ".ddbc-ability-summary__primary, .ddbc-ability-summary__secondary",
  save: ".ddbc-saving-throws-summary__ability",
  saveName: "abbr",
  saveValue: ".ddbc-saving-throws-summary__ability-modifier",
  skill: ".ct-skills__item",
  skillName: ".ct-skills__col--skill",
  skillAbility: ".ct-skills__col--stat",
  skillValue: ".ct-skills__item .ct-skills__col--modifier",
  notProficient: ".ddbc-no-proficiency-icon, .ddbc-half-proficiency-icon",
  advantageMark: ".ddbc-advantage-icon",
  disadvantageMark: ".ddbc-disadvantage-icon",
  initiative:
    ".ct-combat__summary-group--initiative, .ct-combat-tablet__extra--initiative, .ct-combat-mobile__extras > section",

  /** An attack, or a spell on the Spells tab. */
  row: ".ddbc-combat-attack, .ct-spells-spell",
  spellRow: ".ct-spells-spell, .ddbc-combat-attack--spell",
  rangedRow: ".ddbc-combat-item-attack--ranged",
  weaponRow: ".ddbc-combat-attack--item, .ddbc-combat-action-attack-weapon",
  rowName: ".ddbc-combat-attack__label, .ct-spells-spell__label",
  /** The site has rolled a 20 and already shows doubled dice. */
  criticalRow: ".ddbc-combat-attack--crit, .ct-spells-spell--crit",
  toHit: ".ddbc-combat-attack__tohit, .ct-spells-spell__tohit",
  effect: ".ddbc-combat-attack__damage, .ct-spells-spell__damage",
  damageValue: ".ddbc-damage__value",
  damageType: ".ddbc-damage-type-icon",
  versatile: ".ddbc-damage--versatile",
  healing: ".ddbc-spell-damage-effect__healing",
  temporaryHitPoints: ".ddbc-spell-damage-effect__healing--temp",
  saveAbility: ".ddbc-combat-attack__save-label, .ct-spells-spell__save-label",
  saveDifficulty: ".ddbc-combat-attack__save-value, .ct-spells-spell__save-value",
  spellGroup: ".ct-content-group",
  spellGroupLevel: ".ct-content-group__header-content",

  snippet: ".ct-feature-snippet",
  snippetName: ".ct-feature-snippet__heading",
  snippetParagraph: ".ct-feature-snippet .ddbc-snippet__content p",

  sidebar: ".ct-sidebar",
  sidebarHeader: ".ct-sidebar__header",
  sidebarName: ".ct-sidebar__heading",
  description:
    ".ct-spell-detail__description, .ct-item-detail__description, .ct-action-detail__description, .ddbc-snippet__content",
  descriptionFallback: "[class*=styles_description]",
  property: "[role=list] > div",
  spellLevelAndSchool: ".ct-spell-detail__level-school-item",
  castLevel: ".ct-spell-caster__casting-level-current",
  restPane: ".ct-reset-pane",
  hitDie: ".ct-reset-pane__hitdie",
  hitDieClass: ".ct-reset-pane__hitdie-heading-class",
  /** Found by its words, "Death Saves". */
  paneHeading: ".ct-sidebar :has(> h2)",

  monster: ".mon-stat-block, .mon-stat-block-2024",
  monsterName: ".mon-stat-block__name, .mon-stat-block-2024__name",
  monsterAbility: ".ability-block__stat",
  monsterAbilityCell: "td.modifier",
  monsterLine:
    ".mon-stat-block__attribute, .mon-stat-block__tidbit, .mon-stat-block-2024__attribute, .mon-stat-block-2024__tidbit",
  monsterEntry:
    ".mon-stat-block__description-block-content > p, .mon-stat-block-2024__description-block-content > p",
  monsterNumber: "[data-dicenotation], .ability-block__modifier, td.modifier",

  /** A familiar or a wild shape in the sheet's Extras pane. */
  creature: ".ct-sidebar:has([class*=styles_stats_])",
  creatureAbility: "[class*=styles_stat_]",
  creatureAbilityCell: "td[class*=styles_modifier_]",
  creatureLine: "[class*=styles_attribute_]",
  creatureEntry: ".ddbc-html-content > p",
} as const;
