import type { ChatButton, OtherDamage, RollAction } from "../actions/action";
import { subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { shorten } from "../base/text";
import { poolsOf } from "../dice/walk";
import { applyEffects, type Applied } from "./apply-effects";
import { criticalExtra, doubled, withCriticalDice, type CriticalRule } from "./critical";
import type { Effect } from "./effect";
import { roleInHit } from "./hit";
import type { RuleSettings } from "./settings";
import type { Active } from "./steps";

export const namesOf = (effects: Effect[]): string[] | undefined =>
  effects.length > 0 ? effects.map(({ name }) => name) : undefined;

function canBeCritical(damage: RollAction, rule: CriticalRule): boolean {
  const hasDice = damage.rolls.some(({ dice, onCritical }) => poolsOf(dice).length > 0 || onCritical);
  return rule !== "off" && !damage.critical && hasDice && roleInHit(damage) !== "none";
}

function buttonOf({ action: { label, rolls }, used }: Applied, caption: string): ChatButton {
  return { kind: "damage", caption, label, rolls, effects: namesOf(used) };
}

function criticalOf(button: ChatButton, caption: string, rule: CriticalRule): ChatButton {
  return withCriticalDice({ ...button, caption, label: `${button.label}, critical` }, (dice) =>
    doubled(dice, rule),
  );
}

/** The card is posted before anyone knows whether it is a critical hit, so there is a button for each case. */
function mainButtons(
  damage: Applied,
  together: boolean,
  rule: CriticalRule,
  note: string | undefined,
): ChatButton[] {
  const button = { ...buttonOf(damage, "Damage"), note };
  const critical = together
    ? withCriticalDice(
        { ...button, caption: "Extra on a critical", label: `${button.label}, critical extra` },
        (dice) => criticalExtra(dice, rule),
      )
    : criticalOf(button, "Critical", rule);
  return [
    ...(together ? [] : [{ ...button, role: "damage" } as const]),
    ...(canBeCritical(damage.action, rule) ? [{ ...critical, role: "critical" } as const] : []),
  ];
}

/** Turns what an attack deals into its buttons, or into rolls beside it. */
export function withDamage(
  { otherDamage = [], ...attack }: RollAction,
  effects: Active[],
  settings: RuleSettings,
): Applied {
  const { character, name, critical, properties, damage: sure = [] } = attack;
  const rule = settings.criticalRule;
  const applied = (
    { rolls, source = attack.source ?? "attack", hands }: Omit<OtherDamage, "caption">,
    active = effects,
  ): Applied =>
    applyEffects(
      { ...subjects.damage(name), character, source, critical, properties, hands, rolls },
      active,
      rule,
    );
  const others = otherDamage.flatMap((other) => {
    // Only damage that takes the place of the sure damage takes its effects too.
    const damage = applied(other, other.source === "rider" || other.source === "noAttack" ? [] : effects);
    const button = buttonOf(damage, other.caption);
    return canBeCritical(damage.action, rule)
      ? [button, criticalOf(button, shorten(`${other.caption}, critical`, limits.nameLength), rule)]
      : [button];
  });
  const rest = [...others, ...(attack.buttons ?? [])];
  if (sure.length === 0)
    return {
      action: {
        ...attack,
        damage: undefined,
        together: undefined,
        buttons: rest.length > 0 ? rest : undefined,
      },
      used: [],
      skipped: [],
    };

  const damage = applied({ rolls: sure, hands: attack.hands });
  const together = attack.together ?? settings.damageWithAttack;
  const buttons = [...mainButtons(damage, together, rule, attack.note), ...rest];
  // We never learn whether a chat button is pressed, so it spends nothing.
  return {
    action: { ...attack, damage: damage.action.rolls, together, buttons },
    used: together ? damage.used : [],
    skipped: damage.skipped,
  };
}
