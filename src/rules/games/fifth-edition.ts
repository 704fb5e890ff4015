import type { ChatButton } from "../../actions/prepared";
import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import type { Edition, Profile } from "../../creatures/profile";
import { poolsOf } from "../../dice/walk";
import { criticalExtra, doubled, withCriticalDice } from "../critical";
import { allConditions, conditionsShown } from "../features/conditions";
import { detectTraits, standingOf, traitOf, type Trait } from "../features/detect";
import { tables } from "../features/tables";
import { allEffects } from "../presets";
import type { GameRules } from "./game";
import { fifthEditionSaves } from "./saves";

/** Every class's features, those of `edition` first. One whose amount needs a score that is not known is left out. */
function allFeatures(edition: Edition, profile: Profile | undefined): Trait[] {
  const rank = (feature: { edition?: Edition }): number => Number((feature.edition ?? edition) !== edition);
  return tables.flatMap(({ className, features }) =>
    features
      .toSorted((first, second) => rank(first) - rank(second))
      .flatMap((feature) => traitOf(feature, edition, standingOf(profile, className), 9) ?? [])
      .map((trait) => ({ ...trait, automatic: false })),
  );
}

export const fifthEdition: GameRules = {
  naturalHigh: "critical",
  hasConcentration: true,
  hasDeathSaves: true,
  healedBySleep: () => Infinity,
  saves: fifthEditionSaves,
  initiativeFrom: { kind: "ability", name: "Dexterity" },

  ownEffects: (profile, fallback) => [
    ...conditionsShown(profile.conditions ?? [], fallback.edition),
    ...detectTraits(profile, fallback),
  ],

  commonEffects: (context, edition, profile) => [
    ...allEffects(context, edition),
    ...allConditions(edition),
    ...allFeatures(edition, profile),
  ],

  criticalDamage: (damage, { criticalRule }) =>
    criticalRule === "off" ? undefined : withCriticalDice(damage, (dice) => doubled(dice, criticalRule)),

  addedToCritical: (dice, { criticalRule }) => (criticalRule === "off" ? dice : doubled(dice, criticalRule)),

  criticalButton(button, { together, critical }, { criticalRule }) {
    const { caption, label, role, rolls } = button;
    const hasDice = rolls.some(({ dice, onCritical }) => poolsOf(dice).length > 0 || onCritical);
    if (criticalRule === "off" || critical || !hasDice) return undefined;
    if (role && together)
      return withCriticalDice<ChatButton>(
        { ...button, role: "critical", caption: "Extra on a critical", label: `${label}, critical extra` },
        (dice) => criticalExtra(dice, criticalRule),
      );
    return withCriticalDice<ChatButton>(
      {
        ...button,
        role: role && "critical",
        isCritical: true,
        caption: role ? "Critical" : shorten(`${caption}, critical`, limits.nameLength),
        label: `${label}, critical`,
      },
      (dice) => doubled(dice, criticalRule),
    );
  },

  finished: (roll) => roll,
};
