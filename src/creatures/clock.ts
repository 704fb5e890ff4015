import * as z from "zod/mini";

/** Counts rounds from the turn in which it was started. */
export const clockSchema = z.object({
  passed: z.int(),
  /** The tracker's row that had the turn then. It is known once that turn has ended. */
  anchor: z.optional(z.string()),
});

export type Clock = z.infer<typeof clockSchema>;

/** The turn passes from one row of the tracker to the next, or back to the one before. */
export interface Step {
  from: string;
  to: string;
  back?: boolean;
}

export function ticked({ passed, anchor }: Clock, { from, to, back }: Step): Clock {
  const row = anchor ?? from;
  return { passed: back ? passed - Number(from === row) : passed + Number(to === row), anchor: row };
}

/** A row that has left the tracker hands its clocks to the one that followed it. One that was renamed keeps them. */
export function anchoredIn(clock: Clock, before: string[], after: string[]): Clock {
  const start = before.indexOf(clock.anchor ?? "");
  if (clock.anchor === undefined || after.includes(clock.anchor)) return clock;
  const successor = before.length === after.length ? after[start] : undefined;
  if (successor !== undefined && !before.includes(successor)) return { ...clock, anchor: successor };
  const following = [...before.slice(start + 1), ...before.slice(0, start + 1)];
  return { passed: clock.passed, anchor: following.find((row) => after.includes(row)) };
}
