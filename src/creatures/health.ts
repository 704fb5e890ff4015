import * as z from "zod/mini";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";

const points = z.int().check(z.gte(0), z.lte(limits.number));

/** Hit points. What the sheet does not have, or does not show now, is missing. */
export const healthSchema = z.object({
  current: points,
  temp: z.optional(points),
  max: z.optional(points),
  /** `current` and `max` both hold the temporary ones, as on a phone. */
  blended: z.optional(z.boolean()),
  /** The load of the page that showed it. */
  page: z.optional(z.string().check(z.maxLength(40))),
});

export type Health = z.infer<typeof healthSchema>;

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

/** The hit points that were lost. It is in doubt where the same numbers follow from something ending, such as Aid. */
export function lossBetween(before: Health | undefined, after: Health): { points: number; doubt: boolean } {
  if (!before) return { points: 0, doubt: false };
  const onlyTempCleared = before.current === after.current && !after.temp;
  const maxFell = after.max !== undefined && after.max < (before.max ?? 0);
  return { points: Math.max(0, total(before) - total(after)), doubt: onlyTempCleared || maxFell };
}

/** What the user types in a field of hit points: `-5` is damage, `+5` is healing, and `20` is the number itself. */
export function healthAsTyped(health: Health, typed: string): Health {
  // "34-5" is what a field that showed 34 holds after typing at its end.
  const written = typed.trim().replace(new RegExp(`^${health.current} ?(?=[-−+])`), "");
  const [, sign, digits] =
    /^([-−+]?) ?(\d{1,5})$/.exec(written) ??
    refuse("Type the hit points, or -5 for damage, or +5 for healing.");
  const [points, { current, temp = 0, max = Infinity }] = [Number(digits), health];
  if (!sign) return { ...health, current: points };
  if (sign === "+") return { ...health, current: Math.max(current, Math.min(max, current + points)) };
  const absorbed = Math.min(temp, points);
  return {
    ...health,
    temp: health.temp && temp - absorbed,
    current: Math.max(0, current - points + absorbed),
  };
}
