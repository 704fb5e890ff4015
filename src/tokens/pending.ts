import { timing } from "../base/limits";
import type { Creature } from "../creatures/creature";
import { withNote, withoutPrompt } from "../creatures/prompt-queue";
import type { Candidate } from "./reading";

// What the user has asked for by a roll or a command is written without a further question, and read back.

/** Another player's write at the same moment may have taken the place of ours. */
const mostTries = 2;

export function whyGivenUp(
  { at, tries = 0 }: { at: number; tries?: number },
  now: number,
): string | undefined {
  if (now - at > timing.holdAfterMs) return "It waited too long.";
  return tries >= mostTries ? "The table did not take it." : undefined;
}

/** `token` is the matched token, the reason none matched, or undefined while the user picks one. */
export function planElevation(
  creature: Creature,
  token: Candidate | string | undefined,
  wasTried: boolean,
  now: number,
): { creature: Creature; write?: number } {
  const { pendingElevation: asked } = creature;
  if (!asked) return { creature };
  const pending = { ...asked, tries: asked.tries === undefined ? 0 : asked.tries + Number(wasTried) };
  const settled = { ...creature, pendingElevation: undefined };
  if (typeof token === "object" && token.elevation === pending.value)
    return { creature: withoutPrompt(settled, "elevation") };
  const reason = (typeof token === "object" ? token.lacks.elevation : token) ?? whyGivenUp(pending, now);
  if (reason)
    return {
      creature: withNote(
        settled,
        "elevation",
        `The token's elevation is not ${pending.value}. ${reason}`,
        now,
      ),
    };
  return token
    ? { creature: { ...creature, pendingElevation: pending }, write: pending.value }
    : { creature };
}
