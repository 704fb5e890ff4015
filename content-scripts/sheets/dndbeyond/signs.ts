import { all } from "../shared/dom";
import { hasEach, type Sign, type Signs, type Values } from "../shared/signs";
import { selectors, type topics } from "./selectors";

// What "Check this page" holds D&D Beyond's selectors against. No sign uses a class or an attribute of its own selector.

const { row, effect, healthBox, snippet, sidebar, monster } = selectors;
const onPage = (at: string, says?: RegExp): Sign => ({ at, says, within: "body" });
const inRow = (at: string, says?: RegExp): Sign => ({ at, says, within: row });
const isInPane = (element: Element): unknown => element.closest(sidebar);
const scoreHeading: Sign = { at: `${sidebar} h2, ${sidebar} th`, says: /^STR$/i, within: sidebar };
const filters: Sign = {
  at: "[data-testid=tab-filters]",
  where: (group) =>
    group.closest(
      `${selectors.actionsTab}, ${selectors.spellsTab}, ${selectors.featuresTab}, ${selectors.inventory}`,
    ),
};
const attackMeta = ".ddbc-combat-attack__meta";
const notes = ".ddbc-note-components";
const monsterLabel = `:is(${monster}) [class*=-label]`;

export const signs: Signs<typeof selectors> = {
  armourClass: [{ at: "[data-testid=armor-class-value]" }],
  defences: [{ at: ".ct-combat__statuses-group--defenses" }],
  defenceKind: [{ at: ".ct-defenses-summary__group-preview" }],
  spellsButton: [
    { at: "menu button", says: /^Spells$/, where: () => document.querySelector(selectors.actionsButton) },
  ],
  filterForAll: [filters],
  chosenFilter: [filters],
  proficiencyBonus: [
    { at: ".ct-proficiency-bonus-box" },
    { at: ".ct-combat-mobile__extra", says: /^Proficiency/ },
  ],
  initiative: [
    { at: "h2, [class*=label]", says: /^Initiative$/, where: (label) => label.closest(selectors.sheet) },
  ],
  rollButton: [
    { at: `${selectors.skillValue} button, ${selectors.saveValue} button, :is(${selectors.toHit}) button` },
  ],
  advantageMark: [{ at: "[aria-label=Advantage]" }],
  disadvantageMark: [{ at: "[aria-label=Disadvantage]" }],
  ability: [{ at: ".ct-quick-info__ability, .ct-main-mobile__ability, .ct-main-tablet__ability" }],
  save: [{ at: ".ddbc-saving-throws-summary" }],
  saveAdjustment: [{ at: ".ct-saving-throws-box__info [class*=dice-adjustment]" }],
  adjustment: [
    { at: "[class*=ct-dice-adjustment-summary__], .ct-saving-throws-box__modifiers [aria-label]" },
  ],
  adjustmentText: [
    {
      at: `${selectors.adjustment} > span`,
      says: /^on /i,
      where: (part) => !part.matches(selectors.adjustmentRestriction),
    },
  ],
  adjustmentRestriction: [
    { at: `${selectors.adjustment} > span`, says: /^(against|made|to avoid|while)\b/i },
  ],
  skill: [{ at: "[role=cell]", says: /^(Acrobatics|Perception|Stealth)$/ }],
  notProficient: [{ at: '[aria-label="Not Proficient"], [aria-label="Half Proficiency"]' }],
  healthBox: [{ at: "[data-testid=hp-adjust-input]", where: (field) => !isInPane(field) }],
  conditions: [{ at: ".ct-combat__statuses-group--conditions" }],
  condition: [{ at: ".ct-conditions-summary .ddbc-condition" }],
  conditionPane: [{ at: "[class*=ct-condition-manage-pane__]" }],
  actionsTab: [onPage("[data-testid=tab-filter-attack]")],
  row: [{ at: "[class*=ddbc-combat-attack__], [class*=ct-spells-spell__]" }],
  rowMeta: [{ at: attackMeta, says: /\S/ }],
  toHit: [{ at: ".ddbc-combat-attack__action, .ct-spells-spell__attacking", says: /^[+\-−] ?\d+$/ }],
  damageValue: [{ at: ".ddbc-damage__icon", within: effect }],
  damageType: [{ at: ".ddbc-damage__icon", where: (icon) => icon.childElementCount > 0 }],
  weaponRow: [inRow("[class*=icon-img--weapon], [class*=icon-img--action-attack-weapon]")],
  meleeRow: [inRow("[class*=icon-img--weapon-melee]")],
  rangedRow: [inRow("[class*=icon-img--weapon-ranged]")],
  spellRow: [inRow("[class*=icon-img--spell], [class*=icon-img--action-attack-spell]")],
  plainNote: [{ at: `.ddbc-combat-attack ${notes} > span`, says: /^(Simple|Martial)$/ }],
  extraDamage: [{ at: `.ddbc-combat-attack ${notes} ${selectors.damageValue}` }],
  damageTooltip: [{ at: selectors.extraDamage }],
  versatile: [{ at: "[class*=__damage--is-versatile]" }],
  healing: [{ at: `:is(${effect}) .ddbc-healing-icon` }],
  temporaryHitPoints: [{ at: `:is(${effect}) .ddbc-healing-icon--temp` }],
  saveAbility: [inRow(".ddbc-combat-attack__save, .ct-spells-spell__save")],
  saveDifficulty: [inRow(".ddbc-combat-attack__save, .ct-spells-spell__save")],
  spellSlots: [{ at: `.ct-spells-level-casting ${selectors.use}` }],
  concentration: [{ at: `${selectors.listedSpell} [class*=concentrationIcon]` }],
  castButton: [{ at: `${selectors.listedSpell} button`, says: /Cast$/ }],
  snippet: [
    { at: ".ct-feature-snippet__content, .ct-class-detail [class*=styles_snippet]" },
    { at: `${selectors.featuresTab} [class*=styles_snippet]` },
  ],
  featuresTab: [onPage("[data-testid=tab-filter-class-features]")],
  snippetBook: [{ at: `:is(${snippet}) > :first-child p`, says: /, pg\. \d/ }],
  snippetChoice: [{ at: ".ct-feature-snippet__choices > *, .ct-feature-snippet__action" }],
  choiceName: [{ at: ".ct-feature-snippet__option" }],
  limitedUse: [{ at: `${selectors.actionsTab} .ct-feature-snippet__limited-use-reset` }],
  use: [{ at: ".ct-slot-manager > [aria-label=use]" }],
  sidebarHeader: [{ at: ".ct-sidebar__header-primary" }],
  hitDie: [{ at: "[class*=ct-reset-pane__hitdie-]" }],
  monsterLine: [{ at: monsterLabel, says: /^(Armor Class|AC|Hit Points|HP|Saving Throws|Skills|Senses)$/ }],
  monsterAbility: [{ at: ".ability-block__heading" }],
  monsterAbilityCell: [{ at: `:is(${monster}) table.stat-table` }],
  monsterMark: [{ at: "[data-rolltype]" }],
  monsterNumber: [{ at: ".ability-block__data", says: /\d/ }],
  creature: [scoreHeading],
  creatureAbility: [{ at: `${sidebar} h2`, says: /^STR$/i }],
  creatureEntry: [
    { at: `${sidebar} [class*=styles_creatureBlock] [class*=styles_description__]:last-child`, says: /\S/ },
  ],
  creatureHealth: [{ at: `${selectors.creature} .ddbc-collapsible__header`, says: /^Hit Points ?\d/ }],
};

const isTypingHealth = (): boolean => all(document, `:is(${healthBox}) label + input`).length > 0;

const knownMarks = [selectors.advantageMark, selectors.disadvantageMark, selectors.bothMarks].join();
const hasUnknownMark = (): boolean =>
  all(document, `${selectors.skill} [class*=col--adjustments] > *`).some(
    (mark) => !mark.matches(knownMarks) && !mark.querySelector(knownMarks),
  );

/** A page without a profile fails in the first of these, so the others need not. */
export const values: Values<typeof topics> = {
  "The character": ({ name, profile }) => name && profile,
  Abilities: (read) => hasEach(read, "ability", selectors.ability),
  Saves: (read) => hasEach(read, "save", selectors.save),
  Skills: (read) => hasEach(read, "skill", selectors.skill) && !hasUnknownMark(),
  "Hit points": ({ health }) => health ?? isTypingHealth(),
  Attacks: ({ showing }) =>
    !showing || showing.entries.some(({ kind }) => kind === "attack" || kind === "spell"),
  Spells: ({ showing }) => !showing || showing.entries.some(({ spell }) => spell?.level !== undefined),
  Features: ({ profile }) => !profile || profile.features?.some(({ name }) => name),
};
