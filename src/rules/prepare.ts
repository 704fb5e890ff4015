import type { Action, ChatButton, RollAction, SheetAction } from "../action";
import { poolsOf } from "../dice/walk";
import { subjects } from "../rolls";
import type { Character, Documents } from "../storage/documents";
import { sameName } from "../text";
import { applyEffects } from "./apply-effects";
import { asCritical, criticalExtra, criticalRolls, type CriticalRule } from "./critical";
import type { Effect } from "./effect";
import { allEffects } from "./presets";
import { resolveSpell } from "./spell-action";

interface Prepared {
  action: Action;
  /** With spent effects and a used critical hit taken off. */
  character: Character;
}

function activeEffects({ effects }: Character, library: Effect[]): Effect[] {
  if (!effects.some(({ on }) => on)) return [];
  return allEffects(library).flatMap((effect) => {
    const state = effects.find(({ name, on }) => on && sameName(name, effect.name));
    return state ? { ...effect, amount: effect.amount && (state.amount ?? effect.amount) } : [];
  });
}

const namesOf = (effects: Effect[]): string[] | undefined =>
  effects.length > 0 ? effects.map(({ name }) => name) : undefined;

/** The card is posted before anyone knows whether it is a critical hit, so there is a button for each case. */
function damageButtons(
  damage: RollAction,
  used: Effect[],
  together: boolean,
  rule: CriticalRule,
): ChatButton[] {
  const { label, rolls } = damage;
  const button = { kind: "damage", label, rolls, effects: namesOf(used) } as const;
  const canCrit = rule !== "off" && !damage.critical && rolls.some(({ dice }) => poolsOf(dice).length > 0);
  const extra = rolls.map((roll) => ({ ...roll, dice: criticalExtra(roll.dice, rule) }));
  const critical = together
    ? { ...button, caption: "Extra on a critical", label: `${label}, critical extra`, rolls: extra }
    : { ...button, caption: "Critical", label: `${label}, critical`, rolls: criticalRolls(rolls, rule) };
  return [...(together ? [] : [{ ...button, caption: "Damage" }]), ...(canCrit ? [critical] : [])];
}

function withDamage(
  attack: RollAction,
  effects: Effect[],
  { settings }: Documents,
): { action: RollAction; used: Effect[] } {
  const { character, name, source, critical, damage: rolls = [] } = attack;
  if (rolls.length === 0) return { action: { ...attack, damage: undefined, together: undefined }, used: [] };
  const { action: damage, used } = applyEffects(
    { ...subjects.damage(name), character, source, critical, rolls },
    effects,
  );
  const together = attack.together ?? settings.damageWithAttack;
  const buttons = damageButtons(damage, used, together, settings.criticalRule);
  // We never learn whether a chat button is pressed, so it spends nothing.
  return { action: { ...attack, damage: damage.rolls, together, buttons }, used: together ? used : [] };
}

function isCriticalFor({ critical }: Character, damage: Action): boolean {
  return damage.kind === "damage" && !!critical && (critical.name === null || critical.name === damage.name);
}

/** Everything that the rules add to what the sheet showed. */
export function prepare(fromSheet: SheetAction, character: Character, documents: Documents): Prepared {
  const asked = resolveSpell(fromSheet);
  if (asked.kind === "card") return { action: asked, character };
  const effects = activeEffects(character, documents.effects);
  const first = applyEffects(asked, effects);
  const second = withDamage(first.action, effects, documents);
  const used = [...new Set([...first.used, ...second.used])];
  const critical = isCriticalFor(character, asked);
  const action = { ...second.action, effects: namesOf(used) };

  const spent = used.filter(({ lasts }) => lasts === "nextRoll");
  const ends = !!character.critical && (critical || asked.kind === "attack");
  const after: Character = {
    ...character,
    effects: character.effects.map((state) =>
      spent.some(({ name }) => sameName(name, state.name)) ? { ...state, on: false } : state,
    ),
    critical: ends ? undefined : character.critical,
  };
  return {
    action: critical ? asCritical(action, documents.settings.criticalRule) : action,
    character: ends || spent.length > 0 ? after : character,
  };
}
