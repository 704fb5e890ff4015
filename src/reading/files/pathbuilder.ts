import { abilities } from "../../actions/abilities";
import { limits } from "../../base/limits";
import { validated } from "../../base/validation";
import type { Check, Factor, Sheet, Weapon } from "../../creatures/sheet";
import {
  asName,
  asNote,
  distinctWeapons,
  featuresNamed,
  ifSmall,
  physicalTypes,
  sheetFromFile,
} from "./parts";
import { bonusOf, buildSchema, modifierOf, numberOf, type Build } from "./pathbuilder-build";
import { castingIn } from "./pathbuilder-spells";

// Pathbuilder 2e. Its weapons are final, and a check is ability, rank and level.

const saves = { Fortitude: "con", Reflex: "dex", Will: "wis" };
const skills = {
  Perception: "wis",
  Acrobatics: "dex",
  Arcana: "int",
  Athletics: "str",
  Crafting: "int",
  Deception: "cha",
  Diplomacy: "cha",
  Intimidation: "cha",
  Medicine: "wis",
  Nature: "wis",
  Occultism: "int",
  Performance: "cha",
  Religion: "wis",
  Society: "int",
  Stealth: "dex",
  Survival: "wis",
  Thievery: "dex",
};
const strikingDice: Record<string, number> = {
  "": 1,
  striking: 2,
  greaterstriking: 3,
  majorstriking: 4,
  mythicstriking: 5,
};

const runeGrades = new Map([
  ["resilient", 1],
  ["greaterresilient", 2],
  ["majorresilient", 3],
  ["mythicresilient", 4],
]);
const improvising = /^(Untrained Improvisation|Eclectic Skill|Clever Improviser|Pathfinder Agent Dedication)/;

/** `mods` is keyed by the names of `modified`. Item bonuses do not add up. */
function checkOf(
  build: Build,
  kind: Check["kind"],
  name: string,
  ability: string,
  rank = numberOf(build.proficiencies[name.toLowerCase()]),
  modified = [name],
): Check {
  const mods = modified.flatMap((one) =>
    Object.entries(build.mods[one.replace(/\s/g, "").toLowerCase()] ?? {}),
  );
  const worn = build.armor.filter((armor) => armor.worn && armor.prof !== "shield");
  const runes = kind === "save" ? worn.flatMap(({ res }) => res || []) : [];
  const gradeOf = (rune: string): number | undefined =>
    runeGrades.get(rune.replace(/[\s()]/g, "").toLowerCase());
  const items = mods.flatMap(([what, value]) => (what === "itembonus" ? numberOf(value) : []));
  const isSkill = kind === "skill" && name !== "Perception";
  const [feat] = (isSkill && rank === 0 && build.feats.find(([one]) => improvising.test(one))) || [];
  const factors: Factor[] = [
    ...mods.flatMap(([what, value]) => (what === "itembonus" ? [] : modifierFactor(what, numberOf(value)))),
    ...(isSkill && /str|dex/.test(ability) ? worn : []).flatMap(({ name: armour, prof, mat }): Factor | [] =>
      prof === "unarmored" ? [] : { kind: "armour", name: asName(armour), isAltered: !!mat || undefined },
    ),
    ...runes.flatMap((rune): Factor | [] =>
      gradeOf(rune) || items.length > 0 ? [] : { kind: "resilient", name: asName(rune) },
    ),
    ...(feat ? [{ kind: "untrained" as const, name: asName(feat) }] : []),
  ];
  const item = Math.max(...items, ...runes.flatMap((rune) => gradeOf(rune) ?? []));
  return {
    kind,
    name,
    bonus: bonusOf(build, ability, rank) + (item === -Infinity ? 0 : item),
    factors: factors.length > 0 ? factors.slice(0, 9) : undefined,
    note: asNote(name === "Reflex" && worn.some((armour) => /^full plate$/i.test(armour.name)) && bulwark),
  };
}

const bulwark = "Bulwark: against damage, add +3 instead of your Dexterity modifier.";

function modifierFactor(what: string, value: number): Factor | [] {
  if (!value || Math.abs(value) > 99) return [];
  const name = asName(what.replace(/(bonus|penalty)$/, " $1"));
  return { kind: "modifier", name, value: what.endsWith("penalty") ? -Math.abs(value) : value };
}

function checksOf(build: Build): Check[] {
  const rank = numberOf(build.proficiencies.perception);
  return [
    {
      ...checkOf(build, "initiative", "Initiative", "wis", rank, ["Perception", "Initiative"]),
      note: "By Perception.",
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

const rangedNames =
  /bow\b|\b(sling|dart|javelin|blowgun|shuriken|bolas?|bomb|pistol|musket|arquebus|blunderbuss|cannon)\b/i;

/** What is left of the attack without level, rank and rune is an ability's modifier. */
function attackAbility(
  build: Build,
  { attack, prof, pot }: Build["weapons"][number],
  isRanged: boolean,
): Weapon["ability"] {
  const rank = numberOf(build.proficiencies[prof]);
  const rest = numberOf(attack) - numberOf(pot) - (rank && rank + build.level);
  const [isStrength, isDexterity] = ["str", "dex"].map((ability) => modifierOf(build, ability) === rest);
  return isRanged ? "Dexterity" : isStrength ? "Strength" : isDexterity ? "Dexterity" : undefined;
}

function weaponOf(build: Build, weapon: Build["weapons"][number]): Weapon {
  const { name, display, die, str, attack, damageBonus, damageType, extraDamage, increasedDice } = weapon;
  const isRanged = rangedNames.test(name);
  const count = strikingDice[str.replace(/\s/g, "").toLowerCase()];
  const isComplete = /^d\d{1,2}$/.test(die) && typeof damageBonus === "number";
  // A rogue's precision dice are Sneak Attack, which is an effect. A second button could add them twice.
  const sneak = extraDamage.findIndex(
    (extra) => /^rogue$/i.test(build.class) && /d6 precision$/i.test(String(extra)),
  );
  const extras = extraDamage
    .filter((_, index) => index !== sneak)
    .map((extra) => (typeof extra === "string" ? extra : "more damage"));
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
    base: asName(name) || undefined,
    source: isRanged ? "ranged" : "weapon",
    ability: attackAbility(build, weapon, isRanged),
    bonuses: typeof attack === "number" ? [attack] : [],
    damage:
      isComplete && count ? asName([own.trim(), ...extras.filter(isAmount).map(worded)].join(" plus ")) : "",
    powers: open.length > 0 ? open.slice(0, 20).map(asName) : undefined,
    isDieInDoubt: !!increasedDice || undefined,
    note: asNote(
      isComplete &&
        !count &&
        `Dicewire does not know how many dice the rune “${str}” gives, so there is no damage.`,
      (typeof attack !== "number" || !isComplete) &&
        "This file lacks its attack or its damage. Export it again from today's Pathbuilder.",
    ),
  };
}

export function readPathbuilder(given: unknown): Sheet {
  const build = validated(buildSchema, given, true);
  const { level, attributes } = build;
  const checks = checksOf(build);
  const part = (key: string): number => numberOf(attributes[key]);
  const max =
    part("ancestryhp") +
    part("bonushp") +
    level * (part("classhp") + part("bonushpperlevel") + modifierOf(build, "con"));
  const unread = [
    ...checks.filter(({ bonus }) => Number.isNaN(bonus)).map(({ name }) => name),
    ...(max > 0 ? [] : ["hit points"]),
  ];
  const { attacks, spells, slots } = castingIn(build);
  const focus = Math.min(3, numberOf(build.focusPoints ?? build.focus.focusPoints));
  const specials = build.specials.filter((special) => typeof special === "string");
  const features = featuresNamed([...build.feats.map(([feat]) => feat), ...specials]);
  const modifiers = abilities
    .map((name) => [name, modifierOf(build, name.slice(0, 3).toLowerCase())] as const)
    .filter(([, modifier]) => Math.abs(modifier) <= 20);
  return sheetFromFile({
    name: build.name,
    program: "Pathbuilder",
    game: "pathfinder2",
    summary: asName(`${build.ancestry} ${build.class} ${level}`),
    health: max > 0 ? { current: max, max } : undefined,
    checks: checks.filter(({ bonus }) => !Number.isNaN(bonus)),
    weapons: distinctWeapons([...build.weapons.map((weapon) => weaponOf(build, weapon)), ...attacks]),
    entries: [...spells, ...features],
    slots,
    uses: focus > 0 ? [{ name: "Focus points", left: focus, most: focus, renews: "long" }] : undefined,
    armourClass: ifSmall(build.acTotal.actotal),
    defences: build.resistances
      .slice(0, limits.sheetFeatures)
      .flatMap((words) =>
        typeof words === "string" ? { kind: "resistance" as const, words: asName(words) } : [],
      ),
    profile: {
      classes: asName(`${build.class} ${level}`),
      modifiers: Object.fromEntries(modifiers),
      features: features.map(({ name }) => ({ name })),
      complete: true,
    },
    notes: [
      ...(unread.length > 0 ? [asNote(`The file has no number for: ${unread.join(", ")}.`) ?? ""] : []),
    ],
  });
}
