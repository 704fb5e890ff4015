import { saveField, siteField, spellField } from "../../actions/fields";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { nameKey } from "../../base/text";
import type { Entry } from "../../creatures/entry";
import { whenItApplies } from "../../creatures/older-notes";
import type { Check, Sheet, Weapon } from "../../creatures/sheet";
import {
  asName,
  asNote,
  distinctSpells,
  distinctWeapons,
  featuresNamed,
  ifSmall,
  physicalTypes,
  sheetFromFile,
  slotsOf,
} from "./parts";
import { at, type XmlElement } from "./xml";

// Hero Lab Classic, for Pathfinder 1e and D&D 3.5. Its numbers are final.

function numberIn(text = ""): number | undefined {
  return /^[+\-−–]?\d{1,3}$/.test(text.trim()) ? Number(text.trim().replace(/[−–]/, "-")) : undefined;
}

function situations(...elements: XmlElement[]): string | undefined {
  const texts = elements
    .flatMap((element) => at(element, "situationalmodifiers/situationalmodifier"))
    .flatMap(({ attributes }) => attributes.text ?? []);
  return asNote(whenItApplies([...new Set(texts)]));
}

function checksOf(character: XmlElement, unread: string[]): Check[] {
  const check = (
    kind: Check["kind"],
    name: string | undefined,
    written: string | undefined,
    ...sources: XmlElement[]
  ): Check[] => {
    const bonus = numberIn(written);
    if (bonus === undefined) unread.push(asName(name));
    return bonus === undefined ? [] : [{ kind, name: asName(name), bonus, note: situations(...sources) }];
  };
  const each = (path: string, read: (element: XmlElement) => Check[]): Check[] =>
    at(character, path).flatMap(read);
  return [
    ...each("initiative", (one) => check("initiative", "Initiative", one.attributes.total, one)),
    ...each("saves/save", (one) =>
      check(
        "save",
        one.attributes.name?.replace(/ save$/i, ""),
        one.attributes.save,
        one,
        ...at(character, "saves/allsaves"),
      ),
    ),
    ...each("attributes/attribute", (one) =>
      // A construct has no Constitution at all.
      /\d/.test(at(one, "attrvalue")[0]?.attributes.text ?? "0")
        ? check("ability", one.attributes.name, at(one, "attrbonus")[0]?.attributes.modified, one)
        : [],
    ),
    ...each("maneuvers", (one) => (one.attributes.cmb ? check("skill", "CMB", one.attributes.cmb, one) : [])),
    ...each("maneuvers", (all) =>
      at(all, "maneuvertype").flatMap((one) =>
        one.attributes.cmb && one.attributes.cmb !== all.attributes.cmb
          ? check("skill", one.attributes.name, one.attributes.cmb, one)
          : [],
      ),
    ),
    ...each("skills/skill", (one) =>
      one.attributes.usable === "no" ? [] : check("skill", one.attributes.name, one.attributes.value, one),
    ),
  ];
}

function weaponOf(element: XmlElement, name: string, source: Weapon["source"], attack = ""): Weapon {
  const { damage: written = "", crit, typetext = "" } = element.attributes;
  // A tiny creature's "1-1" has no dice.
  const damage = written.replace(
    /^(\d{1,3})([+-]\d{1,3})(?![\dd])/,
    (_, base: string, bonus: string) => `${Math.max(1, Number(base) + Number(bonus))}`,
  );
  // Older versions leave a weapon's powers out of its damage.
  const powers = /plus|\+\d+d/.test(damage)
    ? []
    : at(element, "itempower").map(({ attributes }) => asName(attributes.name));
  // "+5 x2" is two claws, each at +5.
  const bonuses = attack.split("/").map((bonus) => numberIn(bonus.replace(/ ?[x×]\d+$/, "")));
  const isRead = bonuses.every((bonus) => bonus !== undefined);
  const type = Object.hasOwn(physicalTypes, typetext) ? physicalTypes[typetext] : undefined;
  return {
    name,
    source,
    bonuses: isRead ? bonuses.slice(0, 10) : [],
    damage: asName(type ? damage.replace(/^\d+d\d+(?:[+-]\d+)?(?=$| plus)/, `$& ${type}`) : damage),
    // The sign is the one thing here that another code page garbles.
    critical: asName(crit).replace(/[^\d\s/–-]{1,3}(?=\d$)/, "×"),
    powers: powers.length > 0 ? powers.slice(0, 20) : undefined,
    note: asNote(!isRead && `The file gives its attack as “${asName(attack)}”.`, situations(element)),
  };
}

function weaponsOf(character: XmlElement): Weapon[] {
  const rangedAttack = (weapon: XmlElement): string | undefined =>
    at(weapon, "rangedattack")[0]?.attributes.attack;
  const melee = at(character, "melee/weapon").flatMap((weapon) => {
    const name = asName(weapon.attributes.name);
    const thrown = rangedAttack(weapon);
    return [
      weaponOf(weapon, name, "melee", weapon.attributes.attack),
      ...(thrown ? [weaponOf(weapon, `${name} thrown`, "ranged", thrown)] : []),
    ];
  });
  const ranged = at(character, "ranged/weapon").map((weapon) =>
    weaponOf(
      weapon,
      asName(weapon.attributes.name),
      "ranged",
      rangedAttack(weapon) ?? weapon.attributes.attack,
    ),
  );
  return distinctWeapons([...melee, ...ranged]);
}

function spellsOf(character: XmlElement): Entry[] {
  const lists = ["spellsmemorized", "spellsknown", "spellbook"].flatMap((list) =>
    at(character, `${list}/spell`),
  );
  const spells = lists.map(({ attributes: { name, level: written, dc, save = "", ...more } }): Entry => {
    const level = numberIn(written);
    const difficulty = ifSmall(numberIn(dc));
    const isLevel = level !== undefined && level >= 0 && level <= 9;
    const told = { "Casting Time": more.casttime, Range: more.range, Duration: more.duration };
    const fields = [
      spellField(asName(`${more.schooltext ?? ""} ${isLevel ? level : ""}`) || "Spell"),
      ...(difficulty && !/^(none|no)?$/i.test(save) ? [saveField(asName(save), `${difficulty}`)] : []),
      ...Object.entries(told).flatMap(([label, value]) => (value ? siteField(label, asName(value)) : [])),
    ];
    return {
      kind: "spell",
      name: asName(name),
      fields,
      spell: isLevel ? { level, takesSlot: level > 0 } : {},
    };
  });
  return distinctSpells(spells);
}

function defencesOf(character: XmlElement): Sheet["defences"] {
  const lists = { immunities: "immunity", resistances: "resistance", weaknesses: "weakness" } as const;
  const all = Object.entries(lists).flatMap(([list, kind]) =>
    at(character, `${list}/special`).map(({ attributes: { name, shortname = name } }) => ({
      kind,
      words: asName(shortname),
    })),
  );
  return all.slice(0, limits.sheetFeatures);
}

function sheetOf(character: XmlElement): Sheet {
  const unread: string[] = [];
  const { name } = character.attributes;
  const checks = checksOf(character, unread);
  if (!checks.some((check) => check.kind === "save" && nameKey(check.name) === "will"))
    refuse(
      `“${asName(name) || "Unnamed hero"}” is a Hero Lab character for another game. Dicewire reads those for Pathfinder 1e and D&D 3.5.`,
    );
  const first = (path: string): XmlElement["attributes"] => at(character, path)[0]?.attributes ?? {};
  const [max, current] = [first("health").hitpoints, first("health").currenthp].map((text = "") =>
    /^-?\d{1,6}$/.test(text) ? Math.max(0, Number(text)) : undefined,
  );
  return sheetFromFile({
    name,
    program: "Hero Lab",
    game: "pathfinder1",
    summary: asName(`${first("race").name ?? ""} ${first("classes").summary ?? ""}`),
    health: max === undefined ? undefined : { current: current ?? max, max },
    checks,
    weapons: weaponsOf(character),
    entries: [
      ...spellsOf(character),
      ...featuresNamed(at(character, "feats/feat").map((feat) => feat.attributes.name)),
    ],
    slots: slotsOf(
      at(character, "spellclasses/spellclass/spelllevel").map(({ attributes }) => [
        numberIn(attributes.level) ?? 0,
        numberIn(attributes.maxcasts) ?? 0,
      ]),
    ),
    armourClass: numberIn(first("armorclass").ac),
    defences: defencesOf(character),
    notes: [
      "The numbers are as Hero Lab had them, with whatever was turned on there.",
      ...(unread.length > 0 ? [asNote(`The file has no number for: ${unread.join(", ")}.`) ?? ""] : []),
    ],
  });
}

/** Companions and familiars stand inside their master. */
const withMinions = (character: XmlElement): XmlElement[] => [
  character,
  ...at(character, "minions/character").flatMap(withMinions),
];

export function readHeroLab(root: XmlElement): Sheet[] {
  return at(root, "document/public/character").flatMap(withMinions).map(sheetOf);
}
