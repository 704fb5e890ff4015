import { whoOf } from "../../src/actions/identity";
import type { PreparedRoll } from "../../src/actions/prepared";
import { subjects } from "../../src/actions/rolls";
import type { Creature } from "../../src/creatures/creature";
import type { Hit } from "../../src/creatures/hit";
import { withNote, withoutPrompt, withPrompt } from "../../src/creatures/prompt-queue";
import { isHidden } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { missingCriticalDice } from "../../src/rules/critical";
import { withHit } from "../../src/rules/hits";
import type { Result } from "../../src/rules/result";
import { tabletopOf } from "../../src/tabletops/lookup";
import { initiativePrompt } from "../../src/tokens/initiative";
import type { Context } from "../context";
import type { Consequences } from "./consequences";

// What a roll's result changes for its creature.

/** Damage that was rolled together with its attack, where the card can have no button for a critical hit's extra dice. */
function postedTogether({ id, action, audience, campaign }: Command): NonNullable<Hit["postedEarly"]> {
  if (action.kind !== "attack" || !action.together || tabletopOf(campaign)?.can.buttons) return [];
  if (!action.damage || !action.buttons?.some(({ role }) => role === "critical")) return [];
  const { name, game, speaker, damage: rolls } = action;
  const roll = { ...subjects.damage(name), ...whoOf(action), game, speaker, rolls };
  return [{ id, roll, hidden: isHidden(audience) }];
}

/** Offers the dice that a critical hit's damage was rolled without. */
export function withMissingDice(
  { store, now }: Context,
  creature: Creature,
  { id, roll, hidden }: NonNullable<Hit["postedEarly"]>[number],
  campaign: string | null,
): Creature {
  return withPrompt(creature, {
    kind: "missingDice",
    id: `missing ${id}`,
    at: now,
    text: `Critical hit! ${roll.label} was posted before that was known.`,
    roll: missingCriticalDice(roll, store.documents.settings.criticalRule),
    hidden,
    campaign,
  });
}

/** Tells the hit what its attack came to, and offers the dice that its early damage lacks. */
export function settleHit(consequences: Consequences, attack: Command, result: Result): void {
  const lines = attack.action.kind === "attack" ? attack.action.lines : undefined;
  for (const [index, { total, natural, critical }] of (result.lines ?? [result]).entries()) {
    const stored = consequences.hits.find(({ id }) => id === (lines?.[index]?.hit ?? attack.id));
    const hit = stored && lines ? { ...stored, thrown: { total, natural } } : stored;
    if (hit && lines) consequences.hits = withHit(consequences.hits, hit);
    if (hit?.critical !== "unknown") continue;
    consequences.hits = withHit(consequences.hits, {
      ...hit,
      critical: critical ? "yes" : "no",
      postedEarly: undefined,
    });
    const undoubled = critical ? [...postedTogether(attack), ...(hit.postedEarly ?? [])] : [];
    for (const early of undoubled)
      consequences.edit(early.roll, (creature) =>
        withMissingDice(consequences.context, creature, early, attack.campaign),
      );
  }
}

/** Sends each total of a delivered initiative roll on its way to the tracker. `totals` has one for each row. */
export function afterInitiative(
  consequences: Consequences,
  action: PreparedRoll,
  campaign: string | null,
  totals: number[],
): void {
  const { context } = consequences;
  const { kind, members } = action.group ?? { kind: action.kind, members: [whoOf(action)] };
  if (kind !== "initiative" || !tabletopOf(campaign)?.tokens) return;
  members.forEach((who, index) => {
    // One that is synced is checked even where the tabletop has entered it.
    if (!action.group && !action.forToken && !consequences.creature(who).isSynced) return;
    const value = totals.length === members.length ? totals[index] : undefined;
    consequences.edit(who, (creature) =>
      value === undefined
        ? withNote(
            creature,
            initiativePrompt,
            "The total of that initiative roll could not be read, so it is not in the tracker.",
            context.now,
          )
        : {
            ...withoutPrompt(creature, initiativePrompt),
            pendingInitiative: { value, at: context.now, campaign },
          },
    );
  });
}
