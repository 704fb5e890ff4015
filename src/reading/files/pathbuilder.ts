import * as z from "zod/mini";
import { abilities } from "../../actions/abilities";
import { ifValid, validated } from "../../base/validation";
import type { Check, Sheet, Weapon } from "../../creatures/sheet";
import { capitalised } from "../stat-blocks/page-text";
import { asName, asNote, distinctWeapons, physicalTypes, sheetFromFile } from "./parts";

// Pathbuilder 2e. Its weapons are final, and a check is ability, rank and level.

const small = z.int().check(z.gte(-999), z.lte(999));
const withDefault = <Value>(schema: z.ZodMiniType<Value>, missing: Value): z.ZodMiniType<Value> =>
  z.pipe(
    z.nullish(schema),
    z.transform((value) => value ?? missing),
  );
/** An empty field may come as 0 or false. */
const text = z.pipe(
  z.nullish(z.union([z.string(), z.number(), z.boolean()], "Expected a string")),
  z.transform((value) => (value ? `${value}` : "")),
);
const list = <Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> => withDefault(z.array(item), []);
/** The text is often copied from a window that wraps it, which puts spaces into its keys. An empty object may come as `[]`. */
const keyed = <Value>(value: z.ZodMiniType<Value>): z.ZodMiniType<Partial<Record<string, Value>>> =>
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
  attack: z.nullish(small),
  damageBonus: z.nullish(small),
  damageType: text,
  extraDamage: list(z.unknown()),
  increasedDice: z.nullish(z.boolean()),
});

const buildSchema = z.object({
  name: text,
  class: text,
  ancestry: text,
  level: z.int().check(z.gte(0), z.lte(30)),
  abilities: keyed(z.unknown()),
  attributes: withDefault(keyed(z.unknown()), {}),
  proficiencies: keyed(z.unknown()),
  mods: withDefault(keyed(keyed(z.unknown())), {}),
  lores: list(z.tuple([z.string(), small], z.unknown())),
  weapons: list(weaponSchema),
  armor: list(z.object({ name: text, prof: text, res: text, worn: z.nullish(z.boolean()) })),
  spellCasters: list(
    z.object({ name: text, magicTradition: text, ability: text, proficiency: z.nullish(small) }),
  ),
  /** By tradition, and then by ability. */
  focus: withDefault(keyed(z.unknown()), {}),
  specials: list(z.unknown()),
  feats: list(z.tuple([text], z.unknown())),
});

type Build = z.infer<typeof buildSchema>;

const saves = { Fortitude: "con", Reflex: "dex", Will: "wis" };
const skills = {
  ...{
    Perception: "wis",
    Acrobatics: "dex",
    Arcana: "int",
    Athletics: "str",
    Crafting: "int",
    Deception: "cha",
  },
  ...{
    Diplomacy: "cha",
    Intimidation: "cha",
    Medicine: "wis",
    Nature: "wis",
    Occultism: "int",
    Performance: "cha",
  },
  ...{ Religion: "wis", Society: "int", Stealth: "dex", Survival: "wis", Thievery: "dex" },
};
const strikingDice: Record<string, number> = {
  "": 1,
  striking: 2,
  greaterstriking: 3,
  majorstriking: 4,
  mythicstriking: 5,
};

const mayRaiseInitiative =
  /initiative|^(Battlefield Surveyor|Elven Instincts|Ambush Awareness|Ten Paces|Duelist.s Edge|Precognitive Reflexes)$/i;

/** NaN for whatever is missing, which spoils each sum that needs it. */
const numberOf = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : NaN);
const modifierOf = (build: Build, ability: string): number =>
  Math.floor(numberOf(build.abilities[ability]) / 2) - 5;
const bonusOf = (build: Build, ability: string, rank: number): number =>
  modifierOf(build, ability) + (rank === 0 ? 0 : rank + build.level);

function checkOf(
  build: Build,
  kind: Check["kind"],
  name: string,
  ability: string,
  rank = numberOf(build.proficiencies[name.toLowerCase()]),
): Check {
  const { itembonus: item, ...others } = build.mods[name.replace(/\s/g, "").toLowerCase()] ?? {};
  const worn = build.armor.filter((armor) => armor.worn && !/shield|unarmored/.test(armor.prof));
  const isSkill = kind === "skill" && name !== "Perception";
  const open = [
    ...Object.entries(others).flatMap(([what, value]) =>
      value ? `${what.replace(/(bonus|penalty)$/, " $1")} of ${numberOf(value)}` : [],
    ),
    ...(isSkill && /str|dex/.test(ability) ? worn.map((armor) => `any check penalty of ${armor.name}`) : []),
    ...(kind === "save" && item === undefined && build.armor.some(({ worn: isWorn, res }) => isWorn && res)
      ? ["the resilient rune"]
      : []),
    ...(isSkill && rank === 0
      ? build.feats.flatMap(([feat]) =>
          /^(Untrained Improvisation|Eclectic Skill|Clever Improviser)/.test(feat) ? feat : [],
        )
      : []),
  ];
  return {
    kind,
    name,
    bonus: bonusOf(build, ability, rank) + numberOf(item ?? 0),
    note: asNote(open.length > 0 && `Not included: ${open.join("; ")}.`),
  };
}

function checksOf(build: Build): Check[] {
  const perception = checkOf(build, "skill", "Perception", "wis");
  const quickening = [...build.feats.map(([feat]) => feat), ...build.specials].filter(
    (name) => typeof name === "string" && mayRaiseInitiative.test(name),
  );
  return [
    {
      ...perception,
      kind: "initiative",
      name: "Initiative",
      note: asNote(
        "By Perception.",
        perception.note,
        quickening.length > 0 && `Not included: ${quickening.join("; ")}.`,
      ),
    },
    ...Object.entries(saves).map(([name, ability]) => checkOf(build, "save", name, ability)),
    ...abilities.map((name): Check => ({
      kind: "ability",
      name,
      bonus: modifierOf(build, name.slice(0, 3).toLowerCase()),
    })),
    ...Object.entries(skills).map(([name, ability]) => checkOf(build, "skill", name, ability)),
    ...build.lores.map(([topic, rank]) =>
      checkOf(build, "skill", asName(`${topic.replace(/\s*Lore$/i, "")} Lore`), "int", rank),
    ),
  ];
}

function weaponOf({
  name,
  display,
  die,
  str,
  attack,
  damageBonus,
  damageType,
  extraDamage,
  increasedDice,
}: Build["weapons"][number]): Weapon {
  const count = strikingDice[str.replace(/\s/g, "").toLowerCase()];
  const isComplete = /^d\d{1,2}$/.test(die) && typeof damageBonus === "number";
  const extras = extraDamage.map((extra) => (typeof extra === "string" ? extra : "more damage"));
  const isAmount = (extra: string): boolean => /^\+?\d+(d\d+)?\b/.test(extra.trim());
  // The file lists precision damage without the condition that it has.
  const worded = (extra: string): string =>
    extra
      .trim()
      .replace("+", "")
      .replace(/precision$/i, "$& if it applies");
  const own = `${count}${die}${damageBonus ? `${damageBonus > 0 ? "+" : ""}${damageBonus}` : ""} ${Object.hasOwn(physicalTypes, damageType) ? physicalTypes[damageType] : ""}`;
  const open = extras.filter((extra) => !isAmount(extra));
  return {
    name: asName(display || name),
    source: "weapon",
    bonuses: typeof attack === "number" ? [attack] : [],
    damage:
      isComplete && count ? asName([own.trim(), ...extras.filter(isAmount).map(worded)].join(" plus ")) : "",
    note: asNote(
      isComplete &&
        !count &&
        `Dicewire does not know how many dice the rune “${str}” gives, so there is no damage.`,
      (typeof attack !== "number" || !isComplete) &&
        "This file lacks its attack or its damage. Export it again from today's Pathbuilder.",
      open.length > 0 && `Not included: ${open.join("; ")}.`,
      !!increasedDice &&
        `Its die is marked as increased, and the file does not say whether ${die} already is.`,
    ),
  };
}

const focusSchema = keyed(z.object({ proficiency: z.nullish(small), itemBonus: z.nullish(small) }));
const isReadable = (name: string): boolean =>
  !!name.trim() && !/^[\da-f]{8}-[\da-f-]{20,}$/i.test(name.trim());

/** One for each list of spells, and for focus spells whose bonus is none of those. */
function spellAttacksOf(build: Build): Weapon[] {
  const listed = build.spellCasters.map(({ name, magicTradition, ability, proficiency }) => ({
    name: isReadable(name) ? name : capitalised(magicTradition || "Magic"),
    bonus: bonusOf(build, ability, proficiency || NaN),
  }));
  const focus = Object.entries(build.focus).flatMap(([tradition, byAbility]) =>
    Object.entries(ifValid(focusSchema, byAbility) ?? {}).map(([ability, own]) => ({
      name: `${capitalised(tradition)} focus`,
      bonus: bonusOf(build, ability, own?.proficiency || NaN) + (own?.itemBonus ?? 0),
    })),
  );
  return [...listed, ...focus.filter(({ bonus }) => !listed.some((one) => one.bonus === bonus))].flatMap(
    ({ name, bonus }) =>
      Number.isNaN(bonus)
        ? []
        : { name: asName(`${name} spell`), source: "spellAttack", bonuses: [bonus], damage: "" },
  );
}

export function readPathbuilder(given: unknown): Sheet {
  const build = validated(buildSchema, given, true);
  const { level, attributes } = build;
  const [checks, part] = [checksOf(build), (key: string): number => numberOf(attributes[key])];
  const max =
    part("ancestryhp") +
    part("bonushp") +
    level * (part("classhp") + part("bonushpperlevel") + modifierOf(build, "con"));
  const unread = [
    ...checks.filter(({ bonus }) => Number.isNaN(bonus)).map(({ name }) => name),
    ...(max > 0 ? [] : ["hit points"]),
  ];
  return sheetFromFile({
    name: build.name,
    program: "Pathbuilder",
    game: "pathfinder2",
    summary: asName(`${build.ancestry} ${build.class} ${level}`),
    health: max > 0 ? { current: max, max } : undefined,
    checks: checks.filter(({ bonus }) => !Number.isNaN(bonus)),
    weapons: distinctWeapons([...build.weapons.map(weaponOf), ...spellAttacksOf(build)]),
    notes: [
      "The file has no weapon traits. So later attacks are offered both ways, and a critical hit has no deadly or fatal dice.",
      ...(unread.length > 0 ? [asNote(`The file has no number for: ${unread.join(", ")}.`) ?? ""] : []),
    ],
  });
}
