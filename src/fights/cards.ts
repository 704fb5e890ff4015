// What a fight says in the chat.

import type { Field } from "../actions/parts";
import type { PreparedCard } from "../actions/prepared";
import { card } from "../actions/rolls";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import { describeDamage } from "../chat/announcements";
import type { TrackerState } from "../tokens/board";
import { nextRow, roundOf } from "../tokens/tracker";
import type { Encounter } from "./fight";
import { degrees } from "../rules/games/saves";
import type { Saves } from "./saves";
import { ownOrder } from "./turns";

/** A list that is too long for one field goes on in the next. */
function listed(name: string, items: string[]): Field[] {
  const values: string[] = [];
  for (const item of items) {
    const joined = `${values.at(-1)} · ${item}`;
    if (values.length > 0 && joined.length <= limits.fieldLength * 0.9) values[values.length - 1] = joined;
    else values.push(item);
  }
  return values.map((value) => ({ name, value }));
}

const fightCard = (label: string, fields: Field[]): PreparedCard => card("", label, "", fields);

export function initiativeCard(rolls: { label: string; total: number; sum: string }[]): PreparedCard {
  const inOrder = rolls.toSorted((first, second) => second.total - first.total);
  return fightCard(
    "Initiative",
    listed(
      "Order",
      inOrder.map(({ label, total, sum }) => `${label}: ${total} (${sum})`),
    ),
  );
}

export function savesCard(
  { save, difficulty, damage, rows }: Saves,
  labels: Map<string, string>,
): PreparedCard {
  const results = Object.entries(degrees).flatMap(([degree, heading]) =>
    listed(
      heading,
      rows.flatMap((row) => (row.degree === degree ? `${labels.get(row.member)} (${row.total})` : [])),
    ),
  );
  const amount = damage.length > 0 ? [{ name: "Damage", value: describeDamage(damage) }] : [];
  return fightCard(`${save} saves, DC ${difficulty}`, [...results, ...amount]);
}

export function rechargeCard(label: string, name: string, face: number, isBack: boolean): PreparedCard {
  return fightCard(shorten(`${name} ${isBack ? "recharges" : "does not recharge"}`, limits.nameLength), [
    { name: label, value: `${face} on a d6` },
  ]);
}

/** For the players, so it has only the names that they may know. */
export function orderCard(fight: Encounter): PreparedCard {
  const rows = ownOrder(fight).flatMap(({ name, initiative }) => (name ? `${name} (${initiative})` : []));
  return rows.length > 0
    ? fightCard("Turn order", listed("Order", rows))
    : refuse("Nobody has initiative yet.");
}

export function turnCard(order: TrackerState): PreparedCard {
  const fields = [
    { name: "Now", value: order.rows[order.current]?.name ?? "" },
    { name: "Next", value: nextRow(order)?.name ?? "" },
  ];
  return fightCard(
    `Round ${roundOf(order)}`,
    fields.filter(({ value }) => value),
  );
}
