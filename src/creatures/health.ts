import * as z from "zod/mini";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { plural } from "../base/text";

const points = z.int().check(z.gte(0), z.lte(limits.number));

/** Hit points. What the sheet does not have, or does not show now, is missing. */
export const healthSchema = z.object({
  current: points,
  temp: z.optional(points),
  max: z.optional(points),
  /** `current` and `max` both hold the temporary ones, as on a phone. */
  blended: z.optional(z.boolean()),
});

/** `page` is the load of the page that showed them. */
export const shownHealthSchema = z.object({
  ...healthSchema.shape,
  page: z.optional(z.string().check(z.maxLength(40))),
});

export type Health = z.infer<typeof healthSchema>;
export type ShownHealth = z.infer<typeof shownHealthSchema>;

/** What is known after `shown`. A blended number is taken apart only with a maximum that is sure to be current. */
export function healthAfter(known: ShownHealth | undefined, shown: ShownHealth): ShownHealth {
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

const pointsDiffer = (first: Health, second: Health): boolean =>
  first.current !== second.current || (first.temp ?? 0) !== (second.temp ?? 0);

/**
 * Dicewire's hit points once a site that showed `agreed` shows `shown`. A change on one side alone is taken, and equal
 * changes settle. Where both have changed differently, Dicewire's stay and the user must say.
 */
export function mergedHealth(
  own: Health | undefined,
  agreed: Health | undefined,
  { current, temp, max, blended }: Health,
): { health: Health; isDisputed: boolean } {
  const shown = { current, temp, max, blended };
  if (!own || !agreed) return { health: shown, isDisputed: false };
  const newMax = max === agreed.max ? own.max : max;
  if (!pointsDiffer(own, agreed) || !pointsDiffer(own, shown))
    return { health: { ...shown, max: newMax }, isDisputed: false };
  return { health: blended ? own : { ...own, max: newMax }, isDisputed: pointsDiffer(agreed, shown) };
}

/** "22 hit points (+3 temporary)", if the site does not show that yet. */
export const unmarkedHealth = (own: Health | undefined, onSheet: Health | undefined): string[] =>
  own && onSheet && pointsDiffer(own, onSheet) ? [describeHealth(own)] : [];

export const describeHealth = ({ current, temp }: Health): string =>
  plural(current, "hit point") + (temp ? ` and ${temp} temporary` : "");

/** The hit points that were lost. It is in doubt where the same numbers follow from something ending, such as Aid. */
export function lossBetween(before: Health | undefined, after: Health): { points: number; doubt: boolean } {
  if (!before) return { points: 0, doubt: false };
  const onlyTempCleared = before.current === after.current && !after.temp;
  const maxFell = after.max !== undefined && after.max < (before.max ?? 0);
  return { points: Math.max(0, total(before) - total(after)), doubt: onlyTempCleared || maxFell };
}

/** `-5` is damage, `+5` is healing, `20` is the number itself, and `20/30` sets the maximum too. */
export function healthAsTyped(health: Health, typed: string): Health {
  const [, sign, digits, most] =
    /^([-−+]?) ?(\d{1,5})(?<![-−+] ?\d+(?= ?\/))(?: ?\/ ?([1-9]\d{0,4}))?$/.exec(typed.trim()) ??
    refuse("Type the hit points, or -5 for damage, or +5 for healing.");
  const points = Number(digits);
  const { current, temp = 0 } = health;
  const max = most ? Number(most) : health.max;
  if (!sign && points > (max ?? Infinity))
    refuse(`The maximum is ${max}. To raise it, type ${points}/${points}.`);
  if (!sign) return { ...health, current: points, max };
  if (sign === "+")
    return { ...health, current: Math.max(current, Math.min(max ?? limits.number, current + points)) };
  const absorbed = Math.min(temp, points);
  return {
    ...health,
    temp: health.temp && temp - absorbed,
    current: Math.max(0, current - points + absorbed),
  };
}

export const isDown = ({ health }: { health?: Health }): boolean => health?.current === 0;
