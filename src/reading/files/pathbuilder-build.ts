import * as z from "zod/mini";

// The parts of Pathbuilder 2e's export that are read, and the sums that all of its numbers come from.

export const small = z.int().check(z.gte(-999), z.lte(999));
const withDefault = <Value>(schema: z.ZodMiniType<Value>, missing: Value): z.ZodMiniType<Value> =>
  z.pipe(
    z.nullish(schema),
    z.transform((value) => value ?? missing),
  );
/** An empty field may come as 0 or false. */
export const text = z.pipe(
  z.nullish(z.union([z.string(), z.number(), z.boolean()], "Expected a string")),
  z.transform((value) => (value ? `${value}` : "")),
);
export const list = <Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> =>
  withDefault(z.array(item), []);
/** The text is often copied from a window that wraps it, which puts spaces into its keys. An empty object may come as `[]`. */
export const keyed = <Value>(value: z.ZodMiniType<Value>): z.ZodMiniType<Partial<Record<string, Value>>> =>
  z.pipe(
    z.pipe(
      z.transform((record) => (Array.isArray(record) ? { ...record } : record)),
      z.record(z.string(), value),
    ),
    z.transform((record) =>
      Object.fromEntries(
        Object.entries(record).map(([key, entry]) => [key.replace(/\s/g, "").toLowerCase(), entry]),
      ),
    ),
  );

const weaponSchema = z.object({
  name: text,
  display: text,
  die: text,
  str: text,
  prof: text,
  pot: z.optional(z.unknown()),
  attack: z.nullish(small),
  damageBonus: z.nullish(small),
  damageType: text,
  extraDamage: list(z.unknown()),
  increasedDice: z.nullish(z.boolean()),
});

export const buildSchema = z.object({
  name: text,
  class: text,
  ancestry: text,
  level: z.int().check(z.gte(0), z.lte(30)),
  abilities: keyed(z.unknown()),
  attributes: withDefault(keyed(z.unknown()), {}),
  proficiencies: keyed(z.unknown()),
  mods: withDefault(keyed(keyed(z.unknown())), {}),
  lores: list(z.tuple([z.string(), small], z.unknown())),
  resistances: list(z.unknown()),
  focusPoints: z.optional(z.unknown()),
  weapons: list(weaponSchema),
  armor: list(
    z.object({
      name: text,
      prof: text,
      res: text,
      mat: z.optional(z.unknown()),
      worn: z.nullish(z.boolean()),
    }),
  ),
  spellCasters: list(
    z.object({
      name: text,
      magicTradition: text,
      ability: text,
      proficiency: z.nullish(small),
      innate: z.optional(z.unknown()),
      perDay: list(z.unknown()),
      spells: list(z.object({ spellLevel: z.unknown(), list: list(text) })),
    }),
  ),
  /** By tradition, and then by ability. */
  focus: withDefault(keyed(z.unknown()), {}),
  acTotal: withDefault(keyed(z.unknown()), {}),
  specials: list(z.unknown()),
  feats: list(z.tuple([text], z.unknown())),
});

export type Build = z.infer<typeof buildSchema>;

/** NaN for whatever is missing, which spoils each sum that needs it. */
export const numberOf = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : NaN);
export const modifierOf = (build: Build, ability: string): number =>
  Math.floor(numberOf(build.abilities[ability]) / 2) - 5;
export const bonusOf = (build: Build, ability: string, rank: number): number =>
  modifierOf(build, ability) + (rank === 0 ? 0 : rank + build.level);
