import type { Admitted, AnyRoll, DamageAction } from "../actions/action";
import { whoOf } from "../actions/identity";
import type { ChatButton } from "../actions/prepared";
import { subjects } from "../actions/rolls";
import type { Hit } from "../creatures/hit";
import { applyEffects, type Applied, type Circumstances } from "./apply-effects";
import type { Effect } from "./effect";
import { roleInHit } from "./hits";
import type { Active } from "./steps";

export const namesOf = (effects: Effect[]): string[] | undefined =>
  effects.length > 0 ? effects.map(({ name }) => name) : undefined;

/** The damage requests that follow from an attack: the usual one first, then its alternatives and extras. */
export function offersOf(attack: AnyRoll, game: Admitted["game"]): Hit["offers"] {
  const { name, source = "attack", hands, damage = [], otherDamage = [] } = attack;
  const { wildShape, anonymous, spellLevel, properties, weaponCritical, critical } = attack;
  const shared = {
    ...subjects.damage(name),
    ...whoOf(attack),
    game,
    wildShape,
    anonymous,
    spellLevel,
    properties,
    weaponCritical,
    critical,
  };
  const all = [{ caption: "Damage", rolls: damage, source, hands }, ...otherDamage];
  return all.flatMap(({ caption, ...own }) => {
    const action: Admitted<DamageAction> = { ...shared, ...own, source: own.source ?? source };
    return own.rolls.length > 0 ? { caption, action } : [];
  });
}

export interface AttackDamage {
  /** The usual damage, with its effects. */
  usual?: Applied;
  buttons: ChatButton[];
  /** What each of those buttons is to the hit. */
  parts: Hit["buttons"];
}

/** The card is posted before anyone knows whether it is a critical hit, so there is a button for each case. */
export function attackDamage(
  attack: AnyRoll,
  { id, offers }: Hit,
  effects: Active[],
  circumstances: Circumstances,
): AttackDamage {
  const made: AttackDamage = { buttons: [], parts: [] };
  const add = (
    button: ChatButton,
    offer: number,
    critical: boolean,
    undoubled?: ChatButton["rolls"],
  ): void => {
    const mark = `wb${id.slice(-6)}${made.buttons.length}`;
    made.buttons.push({ ...button, mark });
    made.parts.push({ mark, offer, critical, effects: button.effects ?? [], undoubled });
  };
  offers.forEach(({ caption, action }, index) => {
    const role = roleInHit(action);
    const isUsual = index === 0 && !!attack.damage?.length;
    // Only damage that takes the place of the usual damage takes its effects too.
    const applied = applyEffects(
      action,
      role === "own" || action.source === "spell" ? effects : [],
      circumstances,
    );
    const button: ChatButton = {
      kind: "damage",
      caption,
      label: action.label,
      rolls: applied.action.rolls,
      effects: namesOf(applied.used),
      ...(isUsual && { role: "damage", note: attack.note }),
    };
    if (isUsual) made.usual = applied;
    const critical =
      role !== "none" && circumstances.game.criticalButton(button, attack, circumstances.settings);
    const followsDie = critical && circumstances.game.naturalHigh === "critical";
    if (!isUsual || !attack.together) add(button, index, false, followsDie ? button.rolls : undefined);
    if (critical) add(critical, index, true);
  });
  return made;
}
