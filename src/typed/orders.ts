import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { oneLine, plural, withCommas } from "../base/text";
import { unquoted } from "../reading/macro/lines";

/** A command that changes the character, and posts nothing. Without rounds, a status is ended. */
export type Order = { status: string; rounds?: number } | { elevation: number };

export function statusOrder(rest: string): Order {
  const [, off] = /^off (.+)$/i.exec(oneLine(rest)) ?? [];
  const [, named, count] = /^(.+) (\d+)$/.exec(oneLine(rest)) ?? [];
  const status = unquoted(off ?? named ?? "").trim();
  if (!status) refuse("Write /status Haste 10, or /status off Haste.");
  if (status.length > limits.titleLength) refuse(`A name is longer than ${limits.titleLength} characters.`);
  if (off) return { status };
  const rounds = Number(count);
  return rounds >= 1 && rounds <= limits.rounds
    ? { status, rounds }
    : refuse(`A status lasts from 1 to ${withCommas(limits.rounds)} rounds.`);
}

export function elevationOrder(rest: string): Order {
  const [, height] = /^([+-]?\d{1,5}(?:\.\d)?) ?(?:ft|m)?\.?$/i.exec(rest.replace("−", "-")) ?? [];
  return height
    ? { elevation: Number(height) || 0 }
    : refuse("Write /elevation 30, or /elevation 0 to land.");
}

export function describeOrder(order: Order): string {
  if ("elevation" in order) return `Elevation ${order.elevation}`;
  return `${order.status} ${order.rounds ? `for ${plural(order.rounds, "round")}` : "ends"}`;
}
