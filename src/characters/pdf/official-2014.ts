// The form of 2014 by Wizards of the Coast. D&D Beyond's export has the same names on its first page.

import { byAbility, fifthEditionSkills } from "../../actions/abilities";
import { attacksIn, featuresIn } from "../notes";
import type { Training, Written, WrittenCaster, WrittenCheck, WrittenSpell } from "../written";
import { boxKey, upTo, type Box, type Form } from "./form";

export const isOfficial2014 = (form: Form): boolean =>
  form.has("ClassLevel", "STR", "STRmod", "ST Strength", "Wpn Name");

type FirstPage = Pick<
  Written,
  | "name"
  | "species"
  | "classes"
  | "abilities"
  | "proficiency"
  | "saves"
  | "skills"
  | "armourClass"
  | "attacks"
>;

/** `trainingOf` gets a save's ability or a skill's name, with its box. */
export function firstPage(
  form: Form,
  trainingOf: (name: string, box: Box | undefined) => Training | undefined,
): FirstPage {
  const check = (name: string, box: string): WrittenCheck => ({
    bonus: form.text(box),
    training: trainingOf(name, form.box(box)),
  });
  return {
    name: form.text("CharacterName") || form.text("CharacterName 2"),
    species: form.text("Race") || form.text("Species"),
    classes: form.text("ClassLevel"),
    abilities: byAbility((ability) => [
      form.text(ability.slice(0, 3)),
      form.text(`${ability.slice(0, 3)}mod`),
    ]),
    proficiency: form.text("ProfBonus"),
    saves: byAbility((ability) => check(ability.slice(0, 3), `ST ${ability}`)),
    skills: Object.fromEntries(
      fifthEditionSkills.map((skill) => [
        skill,
        check(skill, form.has(skill) ? skill : skill.replace(" Handling", "")),
      ]),
    ),
    armourClass: form.text("AC"),
    attacks: upTo(12).map((row) => ({
      name: form.text(row === 1 ? "Wpn Name" : `Wpn Name ${row}`),
      bonus: form.text(`Wpn${row} AtkBonus`),
      damage: form.text(`Wpn${row} Damage`),
      notes: form.text(`Wpn Notes ${row}`),
    })),
  };
}

function casterOn(form: Form, page: number): WrittenCaster {
  const textOf = (pattern: RegExp): string | undefined =>
    form.matching(pattern).find((box) => box.page === page)?.text;
  return {
    className: textOf(/spellcastingclass/),
    ability: textOf(/spellcastingability/),
    difficulty: textOf(/spellsavedc/),
    attack: textOf(/spellatkbonus/),
  };
}

const levelOfSlots = ({ name }: Box): number => Number(/slotstotal(\d\d)/.exec(boxKey(name))?.[1]) - 18;

/** The rows are numbered in no order. A row's level is that of the slots above it in its column. */
function spellsOn(form: Form): WrittenSpell[] {
  const headings = form.matching(/slotstotal\d\d/);
  const casters = new Map<number, WrittenCaster>();
  return form
    .matching(/spells1\d+/)
    .filter(({ text }) => text.trim())
    .map(({ text, page, left, top }) => {
      const heading = headings.findLast(
        (box) => box.page === page && Math.abs(box.left - left) < 60 && box.top > top,
      );
      const caster = casters.get(page) ?? casterOn(form, page);
      casters.set(page, caster);
      return { name: text, level: heading ? levelOfSlots(heading) : 0, caster };
    });
}

export function readOfficial2014(form: Form): Written {
  const page = firstPage(form, (_name, box) => form.trainingBefore(box));
  const { attacks, rest } = attacksIn(form.text("AttacksSpellcasting"));
  return {
    ...page,
    filledBy: "hand",
    edition: "2014",
    initiative: form.text("Initiative"),
    hitPoints: { max: form.text("HPMax"), current: form.text("HPCurrent"), temporary: form.text("HPTemp") },
    attacks: [...page.attacks, ...attacks],
    caster: casterOn(form, form.box("SpellSaveDC 2")?.page ?? 0),
    spells: spellsOn(form),
    slots: upTo(9).map((level) => form.text(`SlotsTotal ${18 + level}`)),
    features: [
      ...featuresIn(`${form.text("Features and Traits")}\n${form.text("Feat+Traits")}`, "class"),
      ...(rest ? [{ name: "Notes on attacks", text: rest }] : []),
    ],
  };
}
