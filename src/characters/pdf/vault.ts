// The export of Dungeon Master's Vault, and of OrcPub before it.

import { byAbility, fifthEditionSkills } from "../../actions/abilities";
import { timeNamed } from "../../deck/action-time";
import { attacksIn, linesOf } from "../notes";
import type { Limit, Written, WrittenCaster, WrittenCheck, WrittenFeature } from "../written";
import { upTo, type Form } from "./form";

export const isVault = (form: Form): boolean => form.has("class-level", "str-mod", "weapon-name-1");

/** "(use twice/rest)", "(lasts 1 hour, use 3 times/long rest)" */
function limitIn(text: string): Limit | undefined {
  const [, times = "", period] =
    /\buse (once|twice|\d+)(?: times)?\/(long rest|day|short rest|rest)\b/.exec(text) ?? [];
  const most = { once: 1, twice: 2 }[times] ?? Number(times);
  return period ? { most, renews: /long|day/.test(period) ? "long" : "short" } : undefined;
}

/** Each is "Name. Its text", under a rule of dashes that names its time. Today the first page's box lists equipment, which has no such form. */
function featuresIn(text: string): WrittenFeature[] {
  let time: WrittenFeature["time"];
  return linesOf(text).flatMap((line): WrittenFeature[] => {
    const [, heading] = /^-{3,}(.*?)-+$/.exec(line.trim()) ?? [];
    if (heading !== undefined) time = timeNamed(heading);
    if (/^Number of Attacks: [2-9]/.test(line)) return [{ name: "Extra Attack", kind: "class" }];
    const [, name, body = ""] = /^(?:- )?([^.:]{2,60}(?:: [^.]{2,60})?)\. (\S.*)$/.exec(line.trim()) ?? [];
    return name
      ? [{ name, text: body, time, kind: / Feat$/.test(name) ? "feat" : "class", limit: limitIn(body) }]
      : [];
  });
}

export function readVault(form: Form): Written {
  const check = (name: string): WrittenCheck => ({
    bonus: form.text(name),
    training: form.text(`${name}-check`) ? "proficient" : undefined,
  });
  const casterOn = (page = "1"): WrittenCaster => ({
    className: form.text(`spellcasting-class-${page}`),
    ability: form.text(`spellcasting-ability-${page}`),
    difficulty: form.text(`spell-save-dc-${page}`),
    attack: form.text(`spell-attack-bonus-${page}`),
  });
  const { attacks, rest } = attacksIn(form.text("attacks-and-spellcasting"));
  const traits = [form.text("features-and-traits"), form.text("features-and-traits-2")];
  return {
    filledBy: "program",
    edition: "2014",
    name: form.text("character-name"),
    species: form.text("race"),
    classes: form.text("class-level"),
    abilities: byAbility((ability) => [
      form.text(ability.slice(0, 3)),
      form.text(`${ability.slice(0, 3)}-mod`),
    ]),
    proficiency: form.text("prof-bonus"),
    saves: byAbility((ability) => check(`${ability.slice(0, 3)}-save`)),
    skills: Object.fromEntries(fifthEditionSkills.map((skill) => [skill, check(skill.replaceAll(" ", "-"))])),
    initiative: form.text("initiative"),
    armourClass: form.text("ac"),
    hitPoints: {
      max: form.text("hp-max"),
      current: form.text("hp-current"),
      temporary: form.text("hp-temp"),
    },
    attacks: [
      ...upTo(6).map((row) => ({
        name: form.text(`weapon-name-${row}`),
        bonus: form.text(`weapon-attack-bonus-${row}`),
        damage: form.text(`weapon-damage-${row}`),
      })),
      ...attacks,
    ],
    caster: casterOn(),
    spells: form.matching(/^spells-\d-\d+-\d+$/).map(({ name, text }) => {
      const [, level, , page] = name.split("-");
      return { name: text, level: Number(level), caster: casterOn(page) };
    }),
    // Further pages repeat them.
    slots: upTo(9).map((level) => form.text(`spell-slots-${level}-1`)),
    features: [...traits, rest].flatMap(featuresIn),
    defences: [...traits.join("\n").matchAll(/^Damage (Resistances|Immunities): ([^\r\n]+)/gm)].map(
      ([, kind, words = ""]) => ({
        kind: kind === "Immunities" ? "immunity" : "resistance",
        words,
      }),
    ),
  };
}
