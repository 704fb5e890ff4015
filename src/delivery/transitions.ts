import { timing } from "../base/limits";
import { isHidden } from "./audience";
import type { Command, Handover, HistoryEntry } from "./command";
import { isDone } from "./done";

// The states of a command and every way between them.

/** The name under which it is posted. */
export const speakerOf = (action: Command["action"]): string =>
  action.kind === "line" ? action.character : (action.speaker ?? action.character);

/** Names one attempt. It changes only when the user asks to send again. */
export function tokenOf({ id, resends }: Command): string {
  return `${id}.${resends}`;
}

export function nonceOf({ id, resends }: Command): string {
  return `w${id.slice(-6)}${resends}`;
}

/** When time alone will change the command's state. */
export function dueAt({ state, queuedAt, handover }: Command): number {
  if (state === "waiting") return queuedAt + timing.holdAfterMs;
  return state === "sending" && handover && !handover.awaits
    ? handover.at + (handover.proof.withinMs ?? timing.echoWithinMs)
    : Infinity;
}

export function aged(command: Command, now: number): Command {
  if (now < dueAt(command)) return command;
  return { ...command, state: command.state === "waiting" ? "held" : "unconfirmed" };
}

export function handedOver(command: Command, handover: Omit<Handover, "pressed" | "overtaken">): Command {
  return { ...command, state: "sending", handover: { ...handover, pressed: false, overtaken: false } };
}

/** While the tabletop waits for the player there is no deadline. It starts anew when they have acted. */
export function awaitingPlayer(command: Command, awaits: Handover["awaits"], now: number): Command[] {
  const { handover } = command;
  return handover && !handover.overtaken
    ? [{ ...command, state: "sending", handover: { ...handover, awaits, at: now } }]
    : [];
}

export function overtaken(command: Command, handover: Handover): Command {
  return { ...command, handover: { ...handover, overtaken: true } };
}

/** Its game tab is idle again without having reported, so its ledger decides. */
export function settledByLedger(
  command: Command,
  handover: Handover,
  pressed: boolean,
  now: number,
): Command {
  if (pressed) return { ...command, state: "unconfirmed", handover: { ...handover, pressed } };
  // Posting it unasked after a later roll would break click order.
  return aged({ ...command, state: handover.overtaken ? "held" : "waiting", handover: undefined }, now);
}

/** It is sure not to have been posted, or safe to hand over again, and keeps its place in the line. */
export function waitingAgain(command: Command): Command {
  return { ...command, state: "waiting", handover: undefined, note: undefined };
}

export function requeued(command: Command, campaign: string | null, now: number): Command {
  const resends = command.resends + 1;
  return {
    ...command,
    state: "waiting",
    campaign,
    needsChoice: undefined,
    queuedAt: now,
    resends,
    handover: undefined,
    note: undefined,
  };
}

export function heldBecause(command: Command, note: string): Command {
  return { ...command, state: "held", handover: undefined, note };
}

export function finished(
  { id, action, audience, campaign, warning }: Command,
  outcome: Pick<HistoryEntry, "state" | "note" | "result" | "quotesTabletop" | "text">,
  now: number,
): HistoryEntry {
  return {
    id,
    character: speakerOf(action) || action.character,
    label: action.label,
    hidden: isHidden(audience),
    campaign,
    finishedAt: now,
    ...outcome,
    note: [outcome.note, isDone(outcome) && warning].filter(Boolean).join(" ") || undefined,
  };
}

/** A record of something that was refused where no page could say so. */
export function failedUnqueued(id: string, label: string, note: string, now: number): HistoryEntry {
  return { id, character: "", label, hidden: false, campaign: null, state: "failed", finishedAt: now, note };
}
