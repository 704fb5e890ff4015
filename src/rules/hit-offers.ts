import type { Admitted, DamageAction } from "../actions/action";
import { subjects } from "../actions/rolls";
import { refuse } from "../base/refusal";
import type { Creature } from "../creatures/creature";
import type { Hit } from "../creatures/hit";
import { parseDice } from "../dice/parse";
import { applyEffects } from "./apply-effects";
import { effectsInPlay, sheetOf, type InPlay } from "./creature-effects";
import { gameRules } from "./games/list";
import { effectPart, hasOwnDamage, partOf, roleInHit } from "./hits";
import { isPaidWithAttack, ridingModifier } from "./riders";
import type { RulesContext } from "./settings";

// What can still be added to a hit after its attack.

/** The creature's riders that fit the hit's weapon: its own that are a choice for each hit, and any that are ticked. */
export function ridersFor(hit: Hit, creature: Creature, context: RulesContext): InPlay[] {
  const weapon = hit.offers[0]?.action;
  if (!weapon || roleInHit(weapon) === "none") return [];
  const { game, profile } = sheetOf(creature, context);
  // Only the weapon's own damage shows whether the hit is critical.
  if (gameRules[game].multipliesRiders && !hasOwnDamage(hit)) return [];
  const circumstances = {
    game: gameRules[game],
    settings: context.settings,
    profile: weapon.wildShape ? undefined : profile,
  };
  return effectsInPlay(creature, context).filter((effect) => {
    const isChoice = effect.lasts === "nextRoll" && (effect.on || !!hit.attack);
    // One that stays on comes with the weapon's damage, unless it was ticked too late for that.
    const cameLate =
      effect.on && !effect.automatic && hasOwnDamage(hit) && !hit.parts.includes(effectPart(effect.name));
    if (!(isChoice || cameLate) || !ridingModifier(effect) || isPaidWithAttack(effect)) return false;
    return applyEffects(weapon, [{ ...effect, automatic: false }], circumstances).used.length > 0;
  });
}

/** A rider as a roll of its own. Without a damage type it has the weapon's. */
export function riderAction(hit: Hit, effect: InPlay, amount = effect.amount): Admitted<DamageAction> {
  const weapon = hit.offers[0]?.action;
  const change = ridingModifier(effect)?.change;
  if (!weapon || change?.type !== "add") refuse(`${effect.name} adds nothing to this hit.`);
  const dice = parseDice(change.formula ?? amount ?? "0");
  return {
    ...weapon,
    ...subjects.damage(effect.name),
    source: "rider",
    feature: effect.name,
    critical: undefined,
    weaponCritical: undefined,
    toMultiply: gameRules[weapon.game].multipliesRiders && hit.multiplied,
    note: undefined,
    fields: undefined,
    buttons: undefined,
    rolls: [{ dice, type: change.damageType || weapon.rolls[0]?.type }],
  };
}

/** The button rolls plain dice for a part of the hit that has not been rolled, and that a critical hit doubles. */
export function wouldMissCritical({ undoubled, offer, pressed }: Hit["buttons"][number], hit: Hit): boolean {
  const action = hit.offers[offer]?.action;
  return !!undoubled && !!action && !pressed && !hit.parts.includes(partOf(action));
}

/** A button on a card keeps its dice. A critical hit outdates them, and so does a rider that was rolled some other way. */
export function isOutdated(
  button: Hit["buttons"][number],
  hit: Hit,
  creature: Creature,
  context: RulesContext,
): boolean {
  if (hit.critical === "yes" && wouldMissCritical(button, hit)) return true;
  if (button.effects.length === 0) return false;
  const effects = effectsInPlay(creature, context, button.effects);
  return effects.some(({ name, lasts, on, ...effect }) => {
    if (!button.effects.includes(name) || !ridingModifier({ name, lasts, ...effect })) return false;
    const isRolled = hit.parts.includes(effectPart(name));
    if (lasts !== "nextRoll") return isRolled && !hasOwnDamage(hit);
    return isRolled || (!on && !hit.attack?.paid.includes(name));
  });
}
