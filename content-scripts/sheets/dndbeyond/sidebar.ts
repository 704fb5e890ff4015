import type { AnyRoll } from "../../../src/actions/action";
import { siteField, spellField } from "../../../src/actions/fields";
import type { Field } from "../../../src/actions/parts";
import { card, deathSaveName, parseModifier, subjects, temporaryHitPoints } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import { whenItApplies } from "../../../src/creatures/older-notes";
import { d20 } from "../../../src/dice/build";
import { diePattern } from "../../../src/reading/prose/formulas";
import type { OfferRule, Reading } from "../shared/adapter";
import { all, paragraphsOf, textAt, textOf } from "../shared/dom";
import { shownDice } from "../shared/formulas";
import { cardOffer, rollOffer, rollReading } from "../shared/readings";
import { damageTypeIn } from "./attacks";
import { character } from "./character";
import { markedMode } from "./checks";
import { selectors } from "./selectors";
import { chargesLeft, slotsLeft, spellLevelIn } from "./uses";

function propertiesIn(sidebar: Element): Field[] {
  const properties = all(sidebar, selectors.property).flatMap(({ children: [label, value] }) =>
    textOf(label).endsWith(":") ? siteField(textOf(label).slice(0, -1), textOf(value)) : [],
  );
  return [
    spellField(all(sidebar, selectors.spellLevelAndSchool).map(textOf).join(" ")),
    { name: "Cast at", value: textAt(sidebar, selectors.castLevel) },
    ...slotsLeft(textAt(sidebar, selectors.castLevel)),
    ...chargesLeft(sidebar),
    ...properties,
  ].filter(({ value }) => value);
}

/** The open pane's spell, item, action or feature. */
const cardOffers: OfferRule = {
  host: selectors.sidebarHeader,
  scope: selectors.sidebar,
  offers(header) {
    const sidebar = header.closest(selectors.sidebar);
    const name = textAt(header, selectors.sidebarName);
    if (!sidebar || !name || sidebar.matches(selectors.creature)) return [];
    const description =
      sidebar.querySelector(selectors.description) ?? sidebar.querySelector(selectors.descriptionFallback);
    return description
      ? [cardOffer(name, () => card(character(), name, paragraphsOf(description), propertiesIn(sidebar)))]
      : [];
  },
};

const hitDieOffers: OfferRule = {
  host: selectors.hitDie,
  offers(host) {
    const [, formula] = new RegExp(String.raw`: ?(${diePattern}(?: ?[+\-−] ?\d+)*)`).exec(textOf(host)) ?? [];
    const name = `${textAt(host, selectors.hitDieClass)} hit die`.trim();
    if (!formula) return [];
    return [
      rollOffer(
        rollReading({ kind: "healing", name, label: name }, character, () => [{ dice: shownDice(formula) }]),
        formula,
      ),
    ];
  },
};

/** Each amount of damage or healing that a spell's pane lists, such as a cantrip's second, larger die. */
const spellAmountOffers: OfferRule = {
  host: selectors.spellAmount,
  scope: selectors.sidebar,
  offers(host) {
    const sidebar = host.closest(selectors.sidebar);
    const name = textAt(sidebar, selectors.sidebarName);
    const heals = host.matches("[class*=modifier--hp], [class*=modifier--temp]");
    const shown = textAt(host, selectors.spellAmountValue);
    // Healing reads "Regain 2d8+4 Hit Points".
    const formula = heals ? shown.replace(/^\D+|\D+$/g, "") : shown;
    if (!sidebar || !name || !formula) return [];
    const properties = (): Field[] => propertiesIn(sidebar);
    const details = (): Partial<AnyRoll> => ({
      note: textAt(host, selectors.spellAmountLimit).replace(/^\(|\)$/g, "") || undefined,
      fields: properties().filter((field) => /^(Cast at|Slots left|Attack\/Save)$/.test(field.name)),
      source:
        /spell attack/i.test(textOf(sidebar)) &&
        !/^[A-Z]{3}\b/.test(properties().find((field) => field.name === "Attack/Save")?.value ?? "") &&
        host === host.parentElement?.firstElementChild
          ? "spellAttack"
          : "spell",
      spellLevel: spellLevelIn([
        textAt(sidebar, selectors.castLevel),
        ...all(sidebar, selectors.spellLevelAndSchool).map(textOf),
      ]),
      feature: name,
      part: 0,
    });
    const type = host.matches("[class*=modifier--temp]") ? temporaryHitPoints : damageTypeIn(host);
    const subject = heals ? subjects.healing(name) : subjects.damage(name);
    return [
      rollOffer(
        rollReading(subject, character, () => [{ dice: shownDice(formula), type }], details),
        formula,
      ),
    ];
  },
};

function isDeathSaves(heading: Element | null): boolean {
  return (
    textAt(heading, ":scope > h2") === "Death Saves" ||
    !!heading?.nextElementSibling?.matches(selectors.deathSaveBoxes)
  );
}

/** The sheet lists bonuses to all saves apart. One with a condition is mentioned and not added. */
function deathSave(heading: Element): Partial<AnyRoll> {
  if (!document.querySelector(selectors.save))
    refuse(
      "The page does not show your bonuses to all saves. Open the section with the saving throws first.",
    );
  const bonuses = all(document, selectors.saveAdjustment).filter(
    (one) => one.querySelector(selectors.adjustmentValue) && !one.querySelector(selectors.adjustmentAbility),
  );
  const limited = bonuses.filter((one) => one.querySelector(selectors.adjustmentRestriction));
  const bonus = bonuses
    .filter((one) => !limited.includes(one))
    .reduce((sum, one) => sum + parseModifier(textAt(one, selectors.adjustmentValue)), 0);
  const notes = [
    bonus !== 0 && `Includes ${bonus > 0 ? "+" : ""}${bonus} on all saves.`,
    whenItApplies(limited.map((one) => Array.from(one.children, textOf).join(" ").trim())),
  ];
  return {
    rolls: [{ dice: d20(bonus) }],
    mode: markedMode(heading.parentElement, selectors.adjustment),
    note: notes.filter(Boolean).join(" ") || undefined,
  };
}

const deathSaveOffers: OfferRule = {
  host: selectors.paneHeading,
  offers: (heading) =>
    isDeathSaves(heading)
      ? [
          rollOffer(
            rollReading(
              subjects.save(deathSaveName),
              character,
              () => [],
              () => deathSave(heading),
            ),
            "Death save",
          ),
        ]
      : [],
};

export const paneOffers = [cardOffers, spellAmountOffers, hitDieOffers, deathSaveOffers];

/** These buttons heal or tick boxes as well as roll, so the site keeps them. */
export function changesTheSheet(button: Element): boolean {
  return !!button.closest(selectors.restPane) || isDeathSaves(button.closest(selectors.paneHeading));
}

export const sitesOwnRoll: Reading = {
  label: "The site's own roll",
  sitesOwn: true,
  action: () => refuse("It cannot be made in secret. Use Dicewire's button beside it."),
};
