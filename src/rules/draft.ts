import { abilityOfSkill } from "../actions/abilities";
import type { Admitted, AnyRoll, DamageAction, RollAction } from "../actions/action";
import { bothWays, combineModes } from "../actions/advantage";
import { yesOrNo } from "../actions/question-options";
import { chosenIn, Unanswered } from "../creatures/answers";
import type { Creature } from "../creatures/creature";
import type { Hit } from "../creatures/hit";
import { identityOf } from "../creatures/lookup";
import { applyEffects, type Applied, type Circumstances } from "./apply-effects";
import { attackDamage, offersOf } from "./attack-damage";
import { effectsInPlay, everyEffect, sheetOf, tickOf } from "./creature-effects";
import type { Effect } from "./effect";
import { gameRules } from "./games/list";
import { effectPart, hitFor, isPendingCritical, newHit, partOf, roleInHit } from "./hits";
import { asRider, isPaidWithAttack } from "./riders";
import type { RulesContext } from "./settings";
import type { Active } from "./steps";

/** One creature's roll, and all that the rules need to know of the moment. */
export interface Occasion {
  /** The command's. */
  id: string;
  now: number;
  creature: Creature;
  /** The creature's latest hits. */
  hits: Hit[];
  /** The hit that the damage is for, where the button itself says so. */
  hit?: Hit;
  context: RulesContext;
}

/** A roll with its effects, before the creature has paid for them. */
export interface Draft {
  roll: AnyRoll;
  shown: Effect[];
  usedUp: Effect[];
  /** The hit that it opens or joins, and the parts that it adds. */
  hit?: Hit;
  parts: string[];
  remarks: (string | false | undefined)[];
}

function circumstancesOf({ game, wildShape }: Admitted, { creature, context }: Occasion): Circumstances {
  // A beast's shape has the beast's scores.
  const { profile, own } = sheetOf(creature, context);
  const fits = (effect: Effect, { name }: AnyRoll): boolean => {
    const question = {
      id: `fits ${effect.name} ${name}`,
      text: `Does ${effect.name} apply to ${name}?`,
      options: yesOrNo(),
    };
    const chosen = chosenIn(question, own?.answers);
    if (!chosen) throw new Unanswered(identityOf(creature), [question]);
    return chosen.value === "yes";
  };
  return {
    game: gameRules[game],
    settings: context.settings,
    profile: wildShape ? undefined : profile,
    fits,
  };
}

const ticked = ({ creature, context }: Occasion): Active[] =>
  effectsInPlay(creature, context).filter(({ on }) => on);
const partsOf = ({ used }: Applied): string[] => used.map(({ name }) => effectPart(name));

function draftPlain(asked: Admitted<RollAction>, occasion: Occasion): Draft {
  const remarks: string[] = [];
  const effects = ticked(occasion).filter(({ name, lasts }) => {
    if (lasts !== "oneSkill") return true;
    if (asked.kind !== "check") return false;
    const skill = tickOf(occasion.creature, name)?.skill;
    const isItsSkill = skill ? skill === asked.name : !!abilityOfSkill(asked.name);
    if (!isItsSkill) remarks.push(`${name} was not applied: it is for ${skill ?? "a skill"}.`);
    return isItsSkill;
  });
  const circumstances = circumstancesOf(asked, occasion);
  const { action, used, skipped } = applyEffects(asked, effects, circumstances);
  const { mode, marked }: Partial<AnyRoll> = asked;
  const other =
    marked && applyEffects({ ...asked, mode: combineModes([mode, marked]) }, effects, circumstances).action;
  const roll =
    marked && other && other.mode !== action.mode
      ? { ...action, mode: undefined, bothWays: true, rolls: bothWays(action.rolls, other.rolls, marked) }
      : action;
  return { roll, shown: used, usedUp: used, parts: [], remarks: [...remarks, ...skipped] };
}

function draftAttack(asked: Admitted<RollAction>, occasion: Occasion): Draft {
  const { id, now, creature, hits, context } = occasion;
  const { roll, shown, remarks } = draftPlain(asked, occasion);
  const circumstances = circumstancesOf(asked, occasion);
  const paid = shown.filter(isPaidWithAttack).map(({ name }) => name);
  const together = !!roll.damage?.length && (roll.together ?? context.settings.damageWithAttack);
  const hit = newHit(id, identityOf(creature), now, {
    name: roll.name,
    critical: circumstances.game.naturalHigh === "critical" ? "unknown" : "no",
    attack: { name: roll.name, paid },
    offers: offersOf(roll, asked.game),
  });
  const effects = ticked(occasion).filter(
    (effect) => effect.lasts !== "oneSkill" && (!isPaidWithAttack(effect) || paid.includes(effect.name)),
  );
  const {
    usual,
    buttons,
    parts: hitButtons,
  } = attackDamage({ ...roll, together }, hit, effects, circumstances);
  const rolledNow = together && usual ? usual : undefined;
  const parts = rolledNow ? [partOf(rolledNow.action), ...partsOf(rolledNow)] : [];
  const used = [...new Set([...shown, ...(rolledNow?.used ?? [])])];
  const unrolled = hits.findLast((earlier) => isPendingCritical(earlier) && earlier.attack);
  return {
    roll: {
      ...roll,
      damage: usual?.action.rolls,
      together: usual && together,
      buttons: [...buttons, ...(roll.buttons ?? [])],
    },
    shown: used,
    usedUp: used,
    hit: { ...hit, buttons: hitButtons, parts },
    parts,
    remarks: [
      ...remarks,
      ...(usual?.skipped ?? []),
      unrolled &&
        `The critical hit with ${unrolled.attack?.name} has had no damage. Only the button on its card doubles that now.`,
    ],
  };
}

/** Once there has been an attack roll, what it paid for counts, whatever has been ticked since. */
function effectsOnDamage(
  damage: AnyRoll,
  hit: Hit | undefined,
  occasion: Occasion,
): { effects: Active[]; unpaid: Active[] } {
  const paid = hit?.attack?.name === damage.name ? hit.attack.paid : undefined;
  const all = effectsInPlay(occasion.creature, occasion.context, paid).filter(
    ({ lasts }) => lasts !== "oneSkill",
  );
  const effects = all.filter((effect) =>
    paid && isPaidWithAttack(effect) ? paid.includes(effect.name) : effect.on,
  );
  return { effects, unpaid: all.filter((effect) => effect.on && !effects.includes(effect)) };
}

function whyNotDoubled(
  damage: AnyRoll,
  hit: Hit | undefined,
  { hits, context }: Occasion,
): string | undefined {
  const pending = hits.findLast(isPendingCritical);
  if (!pending || hit?.critical === "yes" || damage.critical || context.settings.criticalRule === "off")
    return undefined;
  return `Not doubled: ${roleInHit(damage) === "none" ? "no attack roll deals this damage" : `the critical hit was with ${pending.name}`}.`;
}

function draftDamage(asked: Admitted<DamageAction>, occasion: Occasion): Draft {
  const { id, now, creature, hits, context } = occasion;
  const known = asked.feature ? everyEffect(creature, context) : [];
  const damage = asRider(asked, known);
  const role = roleInHit(damage);
  const joined = role === "none" ? undefined : (occasion.hit ?? hitFor(damage, hits, now));
  const { effects, unpaid } = effectsOnDamage(damage, joined, occasion);
  const circumstances = { ...circumstancesOf(asked, occasion), partsRolled: joined?.parts };
  // A rider's own button stands for its tick, so that is no effect to be left out.
  const applied = applyEffects(
    damage,
    effects.filter(({ name }) => name !== damage.feature),
    circumstances,
  );
  const isCritical = joined?.critical === "yes" || !!damage.critical;
  const shown = [...new Set([...applied.used, ...((isCritical && applied.ifCritical) || [])])];
  const multiplied =
    damage.toMultiply &&
    !damage.critical &&
    circumstances.game.criticalDamage(applied.action, context.settings);
  const parts = [partOf(damage), ...partsOf(applied)];
  const before = joined ?? newHit(id, identityOf(creature), now);
  const isOwn = role !== "rider";
  const hit: Hit = {
    ...before,
    name: isOwn ? damage.name : before.name,
    critical: damage.critical && circumstances.game.naturalHigh === "critical" ? "yes" : before.critical,
    multiplied: isOwn ? !!multiplied || undefined : before.multiplied,
    parts: [...before.parts, ...parts],
    offers:
      isOwn && before.attack?.name !== damage.name
        ? [{ caption: "Damage", action: { ...asked, text: undefined } }]
        : before.offers,
    at: now,
  };
  const wouldApply = applyEffects(damage, unpaid, circumstances).used;
  return {
    roll: multiplied ? { ...applied.action, rolls: multiplied.rolls, critical: true } : applied.action,
    shown,
    usedUp: [...shown, ...known.filter(({ name }) => name === damage.feature)],
    // A repeated extra of some stat block must not take the place of the open hit.
    hit: role === "none" || (!isOwn && !joined && !damage.feature) ? undefined : hit,
    parts,
    remarks: [
      ...applied.skipped,
      ...wouldApply.map(({ name }) => `${name} was not applied: the attack was rolled without it.`),
      whyNotDoubled(damage, joined, occasion),
    ],
  };
}

export function draft(asked: Admitted<RollAction>, occasion: Occasion): Draft {
  if (asked.kind === "damage") return draftDamage(asked, occasion);
  return asked.kind === "attack" ? draftAttack(asked, occasion) : draftPlain(asked, occasion);
}
