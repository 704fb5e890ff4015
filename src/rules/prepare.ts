import { abilityOfSkill } from "../actions/abilities";
import type { Admitted, AnyRoll, CardAction, DamageAction, RollAction } from "../actions/action";
import { bothWays, combineModes } from "../actions/advantage";
import { numberedName, whoOf } from "../actions/identity";
import { preparedSchema, type Prepared, type PreparedRoll } from "../actions/prepared";
import { yesOrNo } from "../actions/question-options";
import { isEqual } from "../base/equal";
import { validated } from "../base/validation";
import { chosenIn, Unanswered } from "../creatures/answers";
import type { Creature, Tick } from "../creatures/creature";
import type { Hit } from "../creatures/hit";
import { findSheet, identityOf } from "../creatures/lookup";
import { editions } from "../creatures/profile";
import { withQuestions } from "../creatures/prompt-queue";
import { applyEffects, type Applied, type Circumstances } from "./apply-effects";
import { attackDamage, namesOf, offersOf } from "./attack-damage";
import {
  editionQuestion,
  effectsInPlay,
  everyEffect,
  isEditionOpen,
  sheetOf,
  tickOf,
} from "./creature-effects";
import type { Effect } from "./effect";
import { gameRules } from "./games/list";
import { effectPart, hitFor, isPendingCritical, newHit, partOf, roleInHit } from "./hits";
import { withMarkSettled } from "./marks";
import { asRider, isPaidWithAttack } from "./riders";
import type { RulesContext } from "./settings";
import { questionsIn, settled } from "./settle";
import { slotsOfRiders, spend } from "./spending";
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

export interface Preparation {
  action: Prepared;
  /** With its used effects off. The same object if nothing has changed. */
  creature: Creature;
  /** The ticks that it used up, as they were. */
  spent: Tick[];
  /** The slots that its riders take, such as a smite's. */
  slots: number[];
  /** The hit that it opens or joins, and the parts that it adds. */
  hit?: Hit;
  parts: string[];
  warning?: string;
}

/** A roll with its effects, before the creature has paid for them. */
interface Draft extends Pick<Preparation, "hit" | "parts"> {
  roll: AnyRoll;
  shown: Effect[];
  usedUp: Effect[];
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

/** It belongs to the creature that pays for it. A wild shape keeps its own name in the chat. */
function owned<Asked extends AnyRoll | CardAction>(
  asked: Asked,
  creature: Creature,
): Asked & Pick<Prepared, "speaker"> {
  const who = asked.wildShape ? identityOf(creature) : whoOf(asked);
  const name = asked.anonymous ? "" : numberedName(asked);
  return { ...asked, ...who, speaker: name === who.character ? undefined : name };
}

/** What the rules add must be within the limits too. */
function withRules(asked: Admitted, occasion: Occasion): Preparation {
  const { context, creature: caster } = occasion;
  if (asked.kind === "card")
    return {
      action: validated(preparedSchema, owned(asked, caster)),
      creature: caster,
      spent: [],
      slots: [],
      parts: [],
      warning: asked.note,
    };
  const { roll, shown, usedUp, hit, parts, remarks } =
    asked.kind === "damage"
      ? draftDamage(asked, occasion)
      : (asked.kind === "attack" ? draftAttack : draftPlain)(asked, occasion);
  const { creature, before } = spend(caster, usedUp, context, asked.name);
  const buttons = roll.buttons?.length ? roll.buttons : undefined;
  const prepared: PreparedRoll = {
    ...owned(roll, creature),
    game: asked.game,
    buttons,
    effects: namesOf(shown),
  };
  return {
    action: validated(preparedSchema, gameRules[asked.game].finished(prepared)),
    creature,
    spent: before,
    slots: slotsOfRiders(usedUp, asked, caster, context),
    hit,
    parts,
    warning: [...new Set([asked.note, ...remarks].filter(Boolean))].join(" ") || undefined,
  };
}

/** Whether nobody has told the edition of a sheet that may have either, and the roll depends on it. */
function dependsOnEdition(asked: Admitted, occasion: Occasion): boolean {
  const { creature, context } = occasion;
  if (asked.kind === "card" || !isEditionOpen(creature, context)) return false;
  const [first, second] = editions.map((edition) => {
    const { action } = withRules(asked, { ...occasion, creature: { ...creature, edition } });
    return action.kind === "card"
      ? []
      : [action.rolls, action.damage, action.buttons?.map(({ rolls }) => rolls)];
  });
  return !isEqual(first, second);
}

/** Everything that the rules add to what the sheet showed. Throws `Unanswered` while a number waits for the user. */
export function prepare(shown: Admitted, occasion: Occasion): Preparation {
  const { creature, context, now } = occasion;
  const { profile, own } = sheetOf(creature, context);
  // A companion's text speaks to its owner.
  const reader = creature.owner ? findSheet(context.sheets, creature.owner)?.profile : profile;
  const whole = settled(shown, reader, own?.answers);
  const questions = questionsIn(whole);
  if (questions.length > 0) throw new Unanswered(identityOf(creature), questions);
  const { action, question } =
    whole.kind === "check" ? withMarkSettled(whole, own?.answers) : { action: whole, question: undefined };
  if (dependsOnEdition(action, occasion)) throw new Unanswered(identityOf(creature), [editionQuestion]);
  const made = withRules(action, occasion);
  const isAsked = question && made.action.kind === "check" && made.action.bothWays;
  return isAsked ? { ...made, creature: withQuestions(made.creature, [question], now) } : made;
}
