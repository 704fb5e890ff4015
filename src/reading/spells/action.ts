import type { Action, ChatButton, SheetAction, SpellFacts } from "../../actions/action";
import { saveField } from "../../actions/fields";
import { subjects } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { shorten } from "../../base/text";
import { d20 } from "../../dice/build";
import { buttonFor } from "../prose/actions";
import { readSpell } from "./reading";

function resolved(action: Action, facts: SpellFacts): Action {
  const { attack, attackIsOption, saves, effect, others, note: leftOut } = readSpell(facts);
  const damage = effect?.kind === "damage" ? effect.rolls : undefined;
  const { character, name, label } = action;
  const source = attack ? "spellAttack" : "spell";
  const note = shorten([action.note, leftOut].filter(Boolean).join(" "), limits.fieldLength) || undefined;
  // What is not rolled is offered, so that no die of the text goes missing.
  const buttons: ChatButton[] = [
    ...new Map(others.map((roll) => [roll.caption, buttonFor(roll, name)])).values(),
  ];
  const offered = { note, buttons: buttons.length > 0 ? buttons : undefined };
  if (facts.only === "damage") {
    const rolls =
      damage ?? refuse("Dicewire cannot tell this spell's damage from its text. Send its card instead.");
    return { ...subjects.damage(name), character, rolls, source, part: 0, ...offered };
  }
  if (action.kind !== "card") return attack ? { ...action, damage, ...offered } : action;

  const fields = [...action.fields];
  if (saves.length > 0 && facts.saveDifficulty !== undefined)
    fields.unshift(saveField(saves.join(" or "), `${facts.saveDifficulty}`));
  const shown = { character, name, label, fields, text: action.text, source, ...offered } as const;
  const toHit = attack && facts.attackBonus !== undefined && [{ dice: d20(facts.attackBonus) }];
  if (toHit && !attackIsOption) return { ...shown, kind: "attack", rolls: toHit, damage, mode: facts.mode };
  if (effect) return { ...shown, ...effect };
  const attackButton: ChatButton[] = toHit
    ? [{ ...subjects.attack(name), caption: "Spell attack", rolls: toHit }]
    : [];
  return { ...action, fields, note, buttons: [...attackButton, ...buttons] };
}

/** Turns the facts that a sheet sent about a spell into its rolls. */
export function resolveSpell({ spell, ...action }: SheetAction): Action {
  return spell ? { ...resolved(action, spell), site: action.site, sheetId: action.sheetId } : action;
}
