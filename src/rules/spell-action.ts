import type { Action, ChatButton, SheetAction, SpellFacts } from "../action";
import { d20 } from "../dice/build";
import { limits } from "../limits";
import { rollsInProse } from "../prose";
import { refuse } from "../refusal";
import { saveField, subjects } from "../rolls";
import { readSpell } from "./spell-reading";

/** When in doubt nothing is rolled, and each formula is offered as the text writes it. */
function formulaButtons(name: string, text: string): ChatButton[] {
  const found = rollsInProse(text).filter(({ kind }) => kind !== "attack");
  const unique = found.filter(
    ({ caption }, index) => found.findIndex((other) => other.caption === caption) === index,
  );
  return unique.slice(0, limits.chatButtons).map(({ caption, dice, type, note }) => ({
    caption,
    kind: "roll",
    label: name,
    rolls: [{ dice, type }],
    note,
  }));
}

function resolved(action: Action, facts: SpellFacts): Action {
  const { attack, save, effect } = readSpell(facts);
  const damage = effect?.kind === "damage" ? effect.rolls : undefined;
  const { character, name, label } = action;
  const source = attack ? "spellAttack" : "spell";
  if (facts.only === "damage") {
    const rolls =
      damage ?? refuse("Dicewire cannot tell this spell's damage from its text. Send its card instead.");
    return { ...subjects.damage(name), character, rolls, source };
  }
  if (action.kind !== "card") return { ...action, damage: attack ? damage : undefined };

  const fields = [...action.fields];
  if (save && facts.saveDifficulty !== undefined) fields.unshift(saveField(save, `${facts.saveDifficulty}`));
  const shown = { character, name, label, fields, text: action.text, source } as const;
  if (!effect) return { ...action, fields, buttons: formulaButtons(name, facts.text) };
  if (attack && damage && facts.attackBonus !== undefined)
    return { ...shown, kind: "attack", rolls: [{ dice: d20(facts.attackBonus) }], damage, mode: facts.mode };
  return { ...shown, ...effect };
}

/** Turns the facts that a sheet sent about a spell into its rolls. */
export function resolveSpell({ spell, ...action }: SheetAction): Action {
  return spell ? resolved(action, spell) : action;
}
