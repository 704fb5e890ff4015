import { selectorsOf, type Topics } from "../../shared/topics";

/** The hash has stood both after the name, as in `styles_stat__x1Y2z`, and before it, as in `x1Y2z_stat`. */
const hashed = (name: string): string =>
  `:is([class*="_${name}__"], [class$="_${name}"], [class*="_${name} "]):not([class*="__${name}"])`;

const snippet =
  ".ct-feature-snippet, .ct-feature-snippet--class, .ct-feature-snippet--feat, .ct-feature-snippet--racial-trait";

const characterPages = /\/characters\/\d+(?!\d|.*\/builder)/;
const monsterPages = /^\/monsters\/\d/;
/** The addresses that always have something to roll. */
export const rollPages = new RegExp(`${characterPages.source}|${monsterPages.source}`);

/**
 * Everything we rely on in D&D Beyond's markup. The sheet's own rolls use stable classes alone.
 * Hashed ones (`styles_…`) appear only where the site offers nothing else.
 */
export const topics = {
  "The character": {
    hint: "Open a character's sheet.",
    path: characterPages,
    marks: {
      characterName: ".ddbc-character-tidbits__heading h1",
      classes: ".ddbc-character-summary__classes",
      species: ".ddbc-character-summary__race",
    },
    sometimes: {
      sheet: ".ct-character-sheet",

      armourClass:
        ".ddbc-armor-class-box__value, .ct-combat-mobile__extra--ac .ct-combat-mobile__extra-value",
      defences: ".ct-defenses-summary",
      defenceKind: ".ct-defenses-summary [data-original-title]",
      actionsButton: "menu [data-testid=ACTIONS]",
      spellsButton: "menu [data-testid=SPELLS]",
      /** A tab shows all of its rows while its filter for all is the chosen one. */
      filterForAll: "[data-testid=tab-filter-all]",
      chosenFilter: "[data-testid^=tab-filter-][class*=active]",
      proficiencyBonus:
        ".ct-proficiency-bonus-box__value, .ct-combat-mobile__extra--proficiency .ct-combat-mobile__extra-value",
      initiative:
        ".ct-combat__summary-group--initiative, .ct-combat-tablet__extra--initiative, .ct-combat-mobile__extras > section",
    },
  },
  "The site's dice": {
    hint: "They are off, so Dicewire adds buttons of its own.",
    marks: {
      rollButton: ".integrated-dice__container",
    },
    sometimes: {
      advantageMark: ".ddbc-advantage-icon",
      disadvantageMark: ".ddbc-disadvantage-icon",
      bothMarks: ".ddbc-advantage-disadvantage-icon",
      /** The site has rolled a 20 and already shows doubled dice. */
      criticalRow: ".ddbc-combat-attack--crit, .ct-spells-spell--crit",
    },
  },
  Abilities: {
    hint: "Open the abilities.",
    marks: {
      ability: ".ddbc-ability-summary",
      abilityName: ".ddbc-ability-summary__label, .ddbc-ability-summary__abbr",
      /** Score and modifier, in the order of the player's preference. */
      abilityValues: ".ddbc-ability-summary__primary, .ddbc-ability-summary__secondary",
    },
  },
  Saves: {
    hint: "Open the saving throws.",
    marks: {
      save: ".ddbc-saving-throws-summary__ability",
      saveValue: ".ddbc-saving-throws-summary__ability-modifier",
    },
    needs: {
      saveName: "abbr",
    },
    sometimes: {
      /** Such as "+1 on saves", which the bonuses of the six saves include and a death save's button does not. */
      saveAdjustment: ".ct-saving-throws-box__modifiers .ct-dice-adjustment-summary",
      adjustment: ".ct-dice-adjustment-summary",
      adjustmentValue: ".ct-dice-adjustment-summary__value",
      adjustmentText: ".ct-dice-adjustment-summary__description",
      adjustmentAbility: ".ct-dice-adjustment-summary__description--ability",
      adjustmentRestriction: ".ct-dice-adjustment-summary__restriction",
    },
  },
  Skills: {
    hint: "Open the skills.",
    marks: {
      skill: ".ct-skills__item",
      skillName: ".ct-skills__col--skill",
      skillAbility: ".ct-skills__col--stat",
      skillValue: ".ct-skills__item .ct-skills__col--modifier",
    },
    sometimes: {
      notProficient: ".ddbc-no-proficiency-icon, .ddbc-half-proficiency-icon",
    },
  },
  "Hit points": {
    hint: "Open a character's sheet.",
    path: characterPages,
    marks: {
      healthBox: ".ct-quick-info__health, [class*=styles_hitPointsBox],  .ct-status-summary-mobile",
    },
    sometimes: {
      /** The current ones, the maximum and the temporary ones, in that order. */
      health: ".ct-quick-info__health label + button, .ct-quick-info__health [data-testid=max-hp]",
      /** The same by their classes, with the slash between the first two. */
      healthNumbers: "[class*=styles_hitPointsBox] [class*=styles_number]",
      down: ":is(.ct-quick-info__health, [class*=styles_hitPointsBox]) [class*=styles_deathSaves], .ct-status-summary-mobile__deathsaves",
      phoneHealth: ".ct-status-summary-mobile__hp-current, .ct-status-summary-mobile__hp-max",
      hasTemp: ".ct-status-summary-mobile__hp--has-temp",
      paneHealth: "[data-testid=max-hp], [data-testid=temp-hp-input]",
    },
  },
  Conditions: {
    hint: "Open the conditions.",
    sometimes: {
      conditions: ".ct-conditions-summary",
      condition: ".ddbc-condition__name",
      /** A tablet or a phone shows conditions only here. */
      conditionPane: ".ct-condition-manage-pane",
      paneCondition: ".ct-condition-manage-pane__condition--active",
    },
  },
  Attacks: {
    hint: "Open the Actions or the Spells tab.",
    marks: {
      /** An attack, or a spell on the Spells tab. */
      row: ".ddbc-combat-attack, .ct-spells-spell",
      rowName: ".ddbc-combat-attack__label, .ct-spells-spell__label",
      effect: ".ddbc-combat-attack__damage, .ct-spells-spell__damage",
    },
    sometimes: {
      actionsTab: ".ct-actions",
      rowMeta: ".ddbc-combat-attack__meta-item",
      toHit: ".ddbc-combat-attack__tohit, .ct-spells-spell__tohit",
      damageValue: ".ddbc-damage__value",
      damageType: ".ddbc-damage-type-icon",
      weaponRow: ".ddbc-combat-attack--item, .ddbc-combat-action-attack-weapon",
      meleeRow: ".ddbc-combat-item-attack--melee",
      rangedRow: ".ddbc-combat-item-attack--ranged",
      spellRow: ".ct-spells-spell, .ddbc-combat-attack--spell, .ddbc-combat-action-attack-spell",
      /** A weapon's properties, one to an element. */
      plainNote: ".ddbc-combat-item-attack__notes .ddbc-note-components__component--plain",
      damageNote: ".ddbc-combat-attack__notes .ddbc-note-components__component--damage",
      /** Its tooltip is its condition, or its type if it has none. */
      extraDamage: ".ddbc-combat-attack__notes .ddbc-note-components__component--damage .ddbc-damage",
      damageTooltip: ".ddbc-damage:is([data-original-title], [title])",
      versatile: ".ddbc-damage--versatile",
      healing: ".ddbc-spell-damage-effect__healing",
      temporaryHitPoints: ".ddbc-spell-damage-effect__healing--temp",
      saveAbility: ".ddbc-combat-attack__save-label, .ct-spells-spell__save-label",
      saveDifficulty: ".ddbc-combat-attack__save-value, .ct-spells-spell__save-value",
    },
  },
  Spells: {
    hint: "Open the Spells tab.",
    marks: {
      listedSpell: ".ct-spells-spell",
    },
    needs: {
      spellsTab: ".ct-spells",
      spellGroup: ".ct-content-group",
      spellGroupLevel: ".ct-content-group__header-content",
    },
    sometimes: {
      spellSlots: ".ct-spells-level-casting__slot-group",
      castButton: ".ct-spells-spell__action button, .ct-spell-caster__casting-action button",
      concentration: '.ct-spells-spell__label [data-tooltip-content="Concentration"]',
      spellSearch: ".ct-spells-filter__input",
      /** The advanced filters that are on. */
      spellFilter: ".ct-spells-filter__active",
    },
  },
  Features: {
    hint: "Open Features & Traits.",
    marks: {
      snippet,
    },
    needs: {
      /** The heading comes first, and on the Features tab has only a hashed class. */
      snippetName: `:is(${snippet}) > :first-child`,
      snippetText: ".ddbc-snippet__content",
    },
    sometimes: {
      featuresTab: ".ct-features",
      snippetParagraph: `:is(${snippet}) .ddbc-snippet__content :is(p, li)`,
      snippetBook: `${hashed("reference")} > :first-child`,
      snippetChoice:
        ".ct-feature-snippet__choice, .ct-feature-snippet__option, .ct-feature-snippet__action-summary",
      choiceName: ".ct-feature-snippet__heading",
    },
  },
  "Items and uses": {
    hint: "Open the Inventory tab.",
    sometimes: {
      inventory: ".ct-equipment",
      equippedItem: ".ct-inventory-item:has([aria-checked=true]) .ct-inventory-item__name",
      charges: ".ct-item-detail-abilities__limited-uses",
      limitedUse: ".ct-actions .ct-feature-snippet > .ct-feature-snippet__limited-use",
      /** One box of a few, or the number that is left of many. */
      use: ".ct-slot-manager__slot[aria-checked]",
      usesLeft: ".ct-slot-manager-large__value--cur",
    },
  },
  "The side pane": {
    hint: "Click a spell, an item or a feature.",
    marks: {
      sidebarHeader: ".ct-sidebar__header",
      sidebarName: ".ct-sidebar__heading",
    },
    needs: {
      sidebar: ".ct-sidebar",
    },
    sometimes: {
      description:
        ".ct-spell-detail__description, .ct-item-detail__description, .ct-action-detail__description, .ddbc-snippet__content",
      descriptionFallback: `[class*=styles_description], ${hashed("description")}`,
      property: "[role=list] > div",
      spellLevelAndSchool: ".ct-spell-detail__level-school-item",
      castLevel: ".ct-spell-caster__casting-level-current",
      /** One amount of damage or healing, at the level chosen in a spell's pane. */
      spellAmount: ".ct-spell-caster__modifier",
      spellAmountValue: ".ct-spell-caster__modifier-amount",
      spellAmountLimit: ".ct-spell-caster__modifier-restriction",
      /** That of death saves is found by its words, or by the boxes after it. */
      paneHeading: ".ct-sidebar :has(> h2)",
      deathSaveBoxes: hashed("deathSavesGroups"),
    },
  },
  "Hit dice": {
    hint: "Open Short Rest.",
    marks: {
      hitDie: ".ct-reset-pane__hitdie",
      hitDieClass: ".ct-reset-pane__hitdie-heading-class",
    },
    needs: {
      restPane: ".ct-reset-pane",
    },
  },
  Monsters: {
    hint: "Open a monster's page.",
    path: monsterPages,
    marks: {
      monster: ".mon-stat-block, .mon-stat-block-2024",
      monsterName: ":is(.mon-stat-block__name, .mon-stat-block-2024__name)",
      monsterEntry:
        ":is(.mon-stat-block__description-block-content, .mon-stat-block-2024__description-block-content) > p",
    },
    needs: {
      monsterLine:
        ":is(.mon-stat-block__attribute, .mon-stat-block__tidbit, .mon-stat-block-2024__attribute, .mon-stat-block-2024__tidbit)",
    },
    sometimes: {
      monsterAbility: ".ability-block__stat",
      monsterAbilityCell: "td.modifier",
      monsterMark: "[data-dicenotation]",
      monsterNumber: "[data-dicenotation], .ability-block__modifier, td.modifier",
    },
  },
  Encounters: {
    hint: "Open an encounter.",
    marks: {
      encounterName: ".encounter-details-monster__name, .encounter-monster__name, .combatant-summary__name",
    },
    sometimes: {
      /** A kind of monster on an encounter's page, and in the encounter builder. */
      encounterRow: ".encounter-details-monster, .encounter-monster",
      combatant: ".combatant-card--monster",
      encounterCount:
        ".encounter-details-monster__quantity, .encounter-monster__quantity, input.input-stepper__value",
    },
  },
  "The list of extras": {
    hint: "Open the Extras tab.",
    marks: {
      extraRow: ".ct-extra-row",
      extraName: ".ct-extra-row__name",
      extraHealth: ".ct-extra-row__hp",
    },
  },
  "A creature under Extras": {
    hint: "Click a creature under Extras.",
    marks: {
      /** A familiar or a wild shape in the sheet's Extras pane. */
      creature: `.ct-sidebar:has(${hashed("stats")})`,
    },
    needs: {
      creatureLine: hashed("attribute"),
    },
    sometimes: {
      /** Such as "Wild Shape" or "Familiar". */
      creatureGroup: ".ct-sidebar__header > div:first-child:not(.ct-sidebar__header-primary)",
      /** Reads "11/11". */
      creatureHealth: ".ddbc-collapsible__header-callout-extra",
      creatureAbility: hashed("stat"),
      creatureAbilityCell: `td${hashed("modifier")}`,
      creatureEntry: ".ddbc-html-content > p",
    },
  },
} satisfies Topics;

export const selectors = selectorsOf(topics);
