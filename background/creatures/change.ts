import { whoOf, type Identity } from "../../src/actions/identity";
import { refuse } from "../../src/base/refusal";
import type { Creature } from "../../src/creatures/creature";
import { candidatesFor, creatureFor, withCreature } from "../../src/creatures/lookup";
import type { Documents } from "../../src/library/documents";
import { sheetOf } from "../../src/rules/creature-effects";
import { isPendingCritical } from "../../src/rules/hits";
import type { Context, Origin } from "../context";
import { hitsOf } from "./hits";

/** A page speaks only for its own site's creatures. The popup says which site it means. */
export function whoIn(request: Identity, { site = request.site }: Origin): Identity {
  return { ...whoOf(request), site };
}

/** A page without ids cannot tell namesakes apart, which matters once they would roll or be routed differently. */
export function oneCreature(documents: Documents, who: Identity): Creature {
  const states = candidatesFor(documents.creatures, who).map((creature) => {
    const { classes, species, subclasses } = sheetOf(creature, documents).profile ?? {};
    const isCritical = hitsOf(creature, documents).some(isPendingCritical);
    return JSON.stringify([
      creature.campaign,
      creature.mode,
      isCritical,
      creature.effects.filter(({ on }) => on),
      classes,
      species,
      subclasses,
    ]);
  });
  if (new Set(states).size > 1)
    refuse(
      `You have several characters named “${who.character}”, and this page does not say which this is. Use its own sheet.`,
    );
  return creatureFor(documents.creatures, who);
}

export function changeCreature(
  { store }: Context,
  who: Identity,
  edit: (creature: Creature) => Partial<Creature>,
): Promise<void> {
  const creature = oneCreature(store.documents, who);
  return store.commit({
    documents: { creatures: withCreature(store.documents.creatures, { ...creature, ...edit(creature) }) },
  });
}

const repeatsKept = 5;

/** Notes a request's id on the creature or the fight that it changes, so that a repeat of `-7` does not wound twice. */
export const answering = <One extends { answered?: string[] }>(changed: One, id: string): One => ({
  ...changed,
  answered: [...(changed.answered ?? []), id].slice(-repeatsKept),
});
