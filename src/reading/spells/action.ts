import type { Action, Admitted, AttackAction, CardAction, SpellFacts } from "../../actions/action";
import { saveField } from "../../actions/fields";
import { whoOf } from "../../actions/identity";
import type { Button } from "../../actions/parts";
import { subjects } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { shorten } from "../../base/text";
import { d20 } from "../../dice/build";
import { buttonFor } from "../prose/actions";
import { outcomeIn } from "../prose/saves";
import { readSpell } from "./reading";

function resolved(action: CardAction | AttackAction, facts: SpellFacts): Action {
  const { attack, attackIsOption, saves, effect, others, note: leftOut } = readSpell(facts);
  const damage = effect?.kind === "damage" ? effect.rolls : undefined;
  const { character, name, label } = action;
  const spellLevel = facts.slot ?? facts.level;
  const source = attack ? "spellAttack" : "spell";
  const note = shorten([action.note, leftOut].filter(Boolean).join(" "), limits.fieldLength) || undefined;
  // What is not rolled is offered, so that no die of the text goes missing.
  const buttons: Button[] = [
    ...new Map(others.map((roll) => [roll.caption, buttonFor(roll, name)])).values(),
  ];
  const offered = { note, buttons: buttons.length > 0 ? buttons : undefined };
  if (facts.only === "damage") {
    const rolls =
      damage ?? refuse("Dicewire cannot tell this spell's damage from its text. Send its card instead.");
    return {
      ...subjects.damage(name),
      character,
      rolls,
      source,
      spellLevel,
      feature: name,
      part: 0,
      ...offered,
    };
  }
  if (action.kind !== "card") return attack ? { ...action, spellLevel, damage, ...offered } : action;

  const fields = [...action.fields];
  if (saves.length > 0 && facts.saveDifficulty !== undefined)
    fields.unshift(saveField(saves.join(" or "), `${facts.saveDifficulty}`, outcomeIn(facts.text)));
  const shown = {
    character,
    name,
    label,
    fields,
    text: action.text,
    source,
    spellLevel,
    ...offered,
  } as const;
  const toHit = attack && facts.attackBonus !== undefined && [{ dice: d20(facts.attackBonus) }];
  if (toHit && !attackIsOption) return { ...shown, kind: "attack", rolls: toHit, damage };
  if (effect) return { ...shown, ...effect, feature: name };
  const attackButton: Button[] = toHit
    ? [{ ...subjects.attack(name), caption: "Spell attack", rolls: toHit }]
    : [];
  return { ...action, fields, note, buttons: [...attackButton, ...buttons] };
}

/** Turns the facts that a sheet sent about a spell into its rolls. */
export function resolveSpell(action: Admitted): Admitted {
  if ((action.kind !== "card" && action.kind !== "attack") || !action.spell) return action;
  return { ...resolved(action, action.spell), ...whoOf(action), game: action.game };
}
