import { abilityOfSkill } from "../actions/abilities";
import type { Action, RollAction } from "../actions/action";
import { sameName } from "../base/text";
import { applyEffects } from "./apply-effects";
import { namesOf, withDamage } from "./attack-damage";
import type { Character, Spent } from "./character";
import { effectsInPlay, stateOf } from "./character-effects";
import { identityOf } from "./characters";
import { effectCastBy } from "./concentration";
import { asCritical } from "./critical";
import type { Effect } from "./effect";
import { placeInHit, roleInHit, rolledWhole, type HitState } from "./hit";
import { asPathfinder } from "./pathfinder";
import type { HouseRules } from "./settings";
import type { Active } from "./steps";

interface Prepared {
  spent?: Spent[];
  warning?: string;
  action: Action;
  /** With spent effects and a used critical hit taken off. The same object if nothing has changed. */
  character: Character;
}

function activeEffects(
  character: Character,
  rules: HouseRules,
  action: RollAction,
): { active: Active[]; skipped: string[] } {
  const [active, skipped]: [Active[], string[]] = [[], []];
  for (const effect of effectsInPlay(character, rules).filter(({ on }) => on)) {
    const skill = stateOf(character, effect.name)?.skill;
    const isItsSkill =
      action.kind === "check" && (skill ? skill === action.name : !!abilityOfSkill(action.name));
    if (effect.lasts !== "oneSkill" || isItsSkill) active.push(effect);
    else if (action.kind === "check")
      skipped.push(`${effect.name} was not applied: it is for ${skill ?? "a skill"}.`);
  }
  return { active, skipped };
}

/** A trade is paid for with the attack, and is not used up before its damage. */
function isUsedUp({ modifiers }: Effect, { kind, together }: RollAction): boolean {
  return kind !== "attack" || !!together || !modifiers.some(({ change }) => change.type === "trade");
}

function hitAfter(
  character: Character,
  action: RollAction,
  placed: HitState,
  used: Effect[],
  now: number,
): HitState {
  const added = used.map(({ name }) => name);
  if (action.kind === "attack")
    return { critical: undefined, hit: action.together ? rolledWhole(added, false, now) : undefined };
  const { critical, hit } = placed;
  if (!hit) return character;
  // Most hits have nothing to remember, and then a click need not store the character.
  const effects = [...new Set([...hit.effects, ...added])];
  return { critical, hit: hit.critical || effects.length > 0 ? { ...hit, effects } : undefined };
}

function withEffectsUsed({ effects }: Character, used: Effect[], skill: string): Character["effects"] {
  const passing = used.filter(({ lasts }) => lasts !== "untilOff");
  if (passing.length === 0) return effects;
  return effects.map((state) => {
    const { lasts, renews } = passing.find(({ name }) => sameName(name, state.name)) ?? {};
    if (lasts === "nextRoll") return { ...state, on: false, spent: renews };
    return lasts ? { ...state, skill } : state;
  });
}

function inPathfinder(asked: Action, character: Character, rules: HouseRules, now: number): Prepared {
  const prepared = withRules(
    asked,
    character,
    { ...rules, settings: { ...rules.settings, criticalRule: "off" } },
    now,
  );
  const { action } = prepared;
  if (action.kind === "card") return prepared;
  return { ...prepared, action: asPathfinder(action.toMultiply ? asCritical(action, "double") : action) };
}

/** Everything that the rules add to what the sheet showed. */
export function prepare(asked: Action, character: Character, rules: HouseRules, now: number): Prepared {
  const game = asked.kind === "card" ? undefined : asked.game;
  if (game)
    return inPathfinder(asked, character.game === game ? character : { ...character, game }, rules, now);
  const offered = effectCastBy(asked);
  const isNews = offered && character.name && !stateOf(character, offered)?.cast;
  // A creature is known by its name, which one of another game may have had before.
  const own = character.game && asked.kind !== "card" ? { ...character, game: undefined } : character;
  return withRules(asked, isNews ? { ...own, offered } : own, rules, now);
}

function withRules(asked: Action, character: Character, rules: HouseRules, now: number): Prepared {
  if (asked.kind === "card") return { action: asked, character, warning: asked.note };
  const { settings } = rules;
  const { active, skipped } = activeEffects(character, rules, asked);
  const placed = asked.kind === "damage" ? placeInHit(character, asked, now) : {};
  const first = applyEffects(asked, active, settings.criticalRule, placed.hit?.effects);
  const second = withDamage(first.action, active, settings);
  const used = [
    ...new Set([...first.used, ...second.used, ...((placed.hit?.critical && first.ifCritical) || [])]),
  ];
  const usedUp = used.filter((effect) => isUsedUp(effect, second.action));
  const action = { ...second.action, effects: namesOf(used) };

  const { critical, hit } = hitAfter(character, action, placed, used, now);
  const effects = withEffectsUsed(character, usedUp, asked.name);
  const unchanged = critical === character.critical && hit === character.hit && effects === character.effects;
  const spent = {
    ...identityOf(character),
    effects: usedUp.filter(({ lasts }) => lasts === "nextRoll").map(({ name }) => name),
    critical: asked.kind === "damage" && !critical ? character.critical : undefined,
  };
  const passedOver =
    asked.kind === "damage" && !!critical && !placed.hit?.critical && settings.criticalRule !== "off";
  const why =
    roleInHit(asked) === "none"
      ? "no attack roll deals this damage"
      : `the critical hit was with ${critical?.name}`;
  const warnings = [
    asked.note,
    ...skipped,
    ...first.skipped,
    ...second.skipped,
    passedOver && `Not doubled: ${why}.`,
  ];
  return {
    action: placed.hit?.critical ? asCritical(action, settings.criticalRule) : action,
    character: unchanged ? character : { ...character, effects, critical, hit },
    spent: spent.effects.length > 0 || spent.critical ? [spent] : undefined,
    warning: [...new Set(warnings.filter(Boolean))].join(" ") || undefined,
  };
}
