import * as v from "valibot";
import { limits } from "../base/limits";
import { wholeNumber } from "../base/validation";

const points = v.pipe(wholeNumber, v.minValue(0), v.maxValue(limits.number));

/** Hit points. What the sheet does not have, or does not show now, is missing. */
export const healthSchema = v.object({
  current: points,
  temp: v.optional(points),
  max: v.optional(points),
  /** `current` and `max` both hold the temporary ones, as on a phone. */
  blended: v.optional(v.boolean()),
  /** The load of the page that showed it. */
  page: v.optional(v.pipe(v.string(), v.maxLength(40))),
});

export type Health = v.InferOutput<typeof healthSchema>;

/** What is known after `shown`. A blended number is taken apart only with a maximum that is sure to be current. */
export function healthAfter(known: Health | undefined, shown: Health): Health {
  const sure = known?.blended ? undefined : known;
  if (shown.max === undefined) return { ...shown, max: sure?.max };
  if (!shown.blended || sure?.max === undefined) return shown;
  const temp = shown.max - sure.max;
  const isAsBefore = temp === sure.temp && shown.current - temp === sure.current;
  return temp > 0 && temp < shown.current && (isAsBefore || sure.page === shown.page)
    ? { current: shown.current - temp, temp, max: sure.max, page: shown.page }
    : shown;
}

const total = ({ current, temp = 0 }: Health): number => current + temp;

export function damageBetween(before: Health | undefined, after: Health): number {
  return before ? Math.max(0, total(before) - total(after)) : 0;
}
