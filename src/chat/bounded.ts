import { limits } from "../base/limits";
import { oneLine, shorten } from "../base/text";
import type { Amount, CardRoll, ChatCard, Content } from "./card";

export type Heading = Pick<ChatCard, "id" | "at" | "isLive" | "isOwn" | "by" | "announcement">;

const asName = (text: string | undefined): string => shorten(oneLine(text ?? ""), limits.titleLength);
const isWithin = (number: number, least: number): boolean =>
  Number.isInteger(number) && number >= least && number <= 99_999;

/** Leaves out whatever the relay would refuse, since one player's odd roll must not stop a whole report. */
export function cardOf(heading: Heading, content: Content): ChatCard[] {
  const rolls = (content.rolls ?? []).flatMap((roll): CardRoll[] => {
    // An initiative's tie-breaker is no part of its total.
    const d20s = roll.d20s.slice(0, 2).map((d20) => ({ ...d20, total: Math.floor(d20.total) }));
    return d20s.length > 0 && d20s.every(({ total }) => isWithin(total, -999))
      ? [{ ...roll, d20s, name: asName(roll.name) }]
      : [];
  });
  const amounts = (content.amounts ?? []).flatMap((one): Amount[] =>
    one.parts.length <= limits.rowsPerCard && one.parts.every(({ amount }) => isWithin(amount, 0))
      ? [{ ...one, name: asName(one.name) || undefined }]
      : [],
  );
  const demand =
    content.demand && isWithin(content.demand.difficulty, 1) && content.demand.difficulty < 100
      ? content.demand
      : undefined;
  if (rolls.length + amounts.length === 0 && !demand && !heading.announcement) return [];
  return [
    {
      ...heading,
      id: shorten(heading.id, limits.nameLength),
      by: asName(content.by) || asName(heading.by),
      title: asName(content.title),
      rolls: rolls.slice(0, limits.attacksOnCard),
      amounts: amounts.slice(0, limits.attacksOnCard),
      addsUp: content.addsUp,
      demand,
    },
  ];
}
