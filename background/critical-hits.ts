import type { Identity, RollAction } from "../src/actions/action";
import type { Command } from "../src/delivery/command";
import { identityOf, keyOf, storedOrNew, withCharacter } from "../src/rules/characters";
import { asCritical } from "../src/rules/critical";
import { placeInHit, rolledWhole, type HitState } from "../src/rules/hit";
import type { Context } from "./context";
import type { Change } from "./storage/store";

/** Parts of the damage may have been clicked before the attack's result came back; those are doubled in the queue. */
export function afterCriticalHit({ store, now }: Context, attack: Command, roll: RollAction): Change {
  const { settings, characters } = store.documents;
  // After a late echo, later rolls have gone out, and which of them was the damage is no longer known.
  if (settings.criticalRule === "off" || attack.handover?.overtaken) return {};
  const { name: weapon, together } = roll;
  const character = storedOrNew(characters, roll);
  const isTheirs = (who: Identity): boolean =>
    keyOf(identityOf(storedOrNew(characters, who))) === keyOf(identityOf(character));
  const commands: Command[] = [];
  let state: HitState = together ? { hit: rolledWhole([], true, now) } : { critical: { name: weapon } };
  for (const command of store.queue.commands) {
    const { action } = command;
    if (command.sequence <= attack.sequence || !isTheirs(action)) continue;
    if (action.kind === "attack") return { commands };
    if (action.kind !== "damage" || action.game) continue;
    const placed = placeInHit(state, action, now);
    if (placed.hit?.critical && !command.handover)
      commands.push({ ...command, action: asCritical(action, settings.criticalRule) });
    state = { ...state, ...placed };
  }
  if (!character.name) return { commands };
  const hit = state.hit && { ...state.hit, effects: character.hit?.effects ?? [] };
  return {
    commands,
    documents: { characters: withCharacter(characters, { ...character, critical: state.critical, hit }) },
  };
}
