import { whoOf } from "../../src/actions/identity";
import type { PreparedRoll } from "../../src/actions/prepared";
import { withNote, withoutPrompt, withPrompt } from "../../src/creatures/prompt-queue";
import type { Command } from "../../src/delivery/command";
import { missingCriticalDice } from "../../src/rules/critical";
import { withHit } from "../../src/rules/hits";
import type { Result } from "../../src/rules/result";
import { tabletopOf } from "../../src/tabletops/lookup";
import { initiativePrompt } from "../../src/tokens/initiative";
import type { Consequences } from "./consequences";

// What a roll's result changes for its creature.

/** Tells the hit what its attack came to, and offers the dice that its early damage lacks. */
export function settleHit(consequences: Consequences, attack: Command, { critical }: Result): void {
  const { store, now } = consequences.context;
  const hit = consequences.hits.find(({ id }) => id === attack.id);
  if (hit?.critical !== "unknown") return;
  consequences.hits = withHit(consequences.hits, {
    ...hit,
    critical: critical ? "yes" : "no",
    postedEarly: undefined,
  });
  for (const { id, roll, hidden } of critical ? (hit.postedEarly ?? []) : []) {
    const text = `Critical hit! ${roll.label} was posted before that was known.`;
    const missing = missingCriticalDice(roll, store.documents.settings.criticalRule);
    consequences.edit(roll, (creature) =>
      withPrompt(creature, {
        kind: "missingDice",
        id: `missing ${id}`,
        at: now,
        text,
        roll: missing,
        hidden,
        campaign: attack.campaign,
      }),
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
    // One that is kept in step is checked even where the tabletop has entered it.
    if (!action.group && !action.forToken && !consequences.creature(who).inStep) return;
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
