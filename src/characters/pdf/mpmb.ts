// MorePurpleMoreBetter's Character Record Sheet, whose own scripts have worked its numbers out.

import {
  abilities,
  abilityOfSkill,
  byAbility,
  fifthEditionSkills,
  type Ability,
} from "../../actions/abilities";
import type { Edition } from "../../creatures/profile";
import { classesNamed } from "../classes";
import { figureIn } from "../figures";
import { featuresIn, linesOf } from "../notes";
import { spellIn } from "../spell-names";
import type { Limit, Written, WrittenCaster, WrittenCheck, WrittenFeature, WrittenSpell } from "../written";
import { upTo, type Form } from "./form";

export const isMpmb = (form: Form): boolean => form.has("PC Name", "Str Mod", "Str ST Mod");

const skillBoxes = "Acr Ani Arc Ath Dec His Ins Inti Inv Med Nat Perc Perf Pers Rel Sle Ste Sur".split(" ");

/** The sheet can list its skills by ability, and its boxes then keep the names of the alphabetical list. The numbers tell which it is. */
function skillsOf(form: Form): Written["skills"] {
  const checks = skillBoxes.map((box): WrittenCheck => ({
    bonus: form.text(box),
    training: form.text(`${box} Exp`) ? "expert" : form.text(`${box} Prof`) ? "proficient" : undefined,
  }));
  const abilityOf = (skill: string): Ability => abilityOfSkill(skill) as Ability;
  const variety = (order: string[]): number =>
    new Set(
      checks.map(
        ({ bonus, training }, index) =>
          `${training} ${Number(bonus) - Number(form.text(`${abilityOf(order[index] ?? "").slice(0, 3)} Mod`))}`,
      ),
    ).size;
  const sorted = abilities.flatMap((ability) =>
    fifthEditionSkills.filter((skill) => abilityOf(skill) === ability),
  );
  const order = variety(sorted) < variety(fifthEditionSkills) ? sorted : fifthEditionSkills;
  return Object.fromEntries(order.map((skill, index) => [skill, checks[index] as WrittenCheck]));
}

/** Its box of classes may name only a subclass. Each class's features begin "Samurai, level 15:", and cite "(Fighter 1, PHB 72)". */
function classesOf(form: Form): string {
  const blocks = form.text("Class Features").split(/^(?=.*, level \d+:)/m);
  const cited = blocks.flatMap((block) => {
    const [, title = "", level] = /^(.*), level (\d+):/.exec(block) ?? [];
    const [name = title] = [title, ...(block.match(/\([^(),]+ \d+,/g) ?? [])].flatMap(classesNamed);
    return level ? { text: `${name} ${level}`, level: Number(level) } : [];
  });
  const isWhole =
    cited.reduce((sum, { level }) => sum + level, 0) === figureIn(form.text("Character Level"))?.value;
  return isWhole ? cited.map(({ text }) => text).join(" / ") : form.text("Class and Levels");
}

function limitOf(most: string, recovery: string): Limit | undefined {
  const isAtRest = /rest|dawn|day|dusk/i.test(recovery);
  return /^[1-9]\d*$/.test(most.trim()) && isAtRest
    ? { most: Number(most), renews: /short/i.test(recovery) ? "short" : "long" }
    : undefined;
}

/** "◆ Second Wind (Fighter 1, PHB 72) [1d10+1, 1× per short rest]", with its text on indented lines. */
function listedIn(text: string): WrittenFeature[] {
  const features: WrittenFeature[] = [];
  let isOpen = false;
  for (const line of linesOf(text)) {
    const [, name] = /^[◆#] (.+?)(?: [([]|\s*$)/.exec(line) ?? [];
    const [, numbers] = /\[([^\]]*)/.exec(line) ?? [];
    const last = features.at(-1);
    isOpen = !!name || (isOpen && /^\s+\S/.test(line));
    if (name) features.push({ name, kind: "class", text: numbers });
    else if (last && isOpen) last.text = [last.text, line.trim()].filter(Boolean).join("\n");
  }
  return features;
}

function featuresOf(form: Form): WrittenFeature[] {
  const limited = upTo(16).map((row): WrittenFeature => ({
    name: form.text(`Limited Feature ${row}`).replace(/ \(.*/, ""),
    kind: "class",
    limit: limitOf(
      form.text(`Limited Feature Max Usages ${row}`),
      form.text(`Limited Feature Recovery ${row}`),
    ),
  }));
  const feats = upTo(12).map((row): WrittenFeature => ({
    name: form.text(`Feat Name ${row}`).replace("[", "(").replace("]", ")"),
    kind: "feat",
    text: form.text(`Feat Description ${row}`),
  }));
  // Its first line repeats the species.
  const traits = featuresIn(linesOf(form.text("Racial Traits")).slice(1).join("\n"), "species");
  return [
    ...listedIn(`${form.text("Class Features")}\n${form.text("Extra.Notes")}`),
    ...feats,
    ...traits,
    ...limited,
  ].filter(({ name }) => name.trim());
}

function casterAt(form: Form, page: string, place: string): WrittenCaster {
  const head = (part: string): string => form.text(`${page}spellshead.${part}.${place}`);
  return {
    className: head("class"),
    ability: head("ability"),
    attack: head("attack"),
    difficulty: head("dc") || form.text("Spell save DC 1"),
  };
}

/** The level of the first spell that the table knows, before the next heading. */
function levelOfGroup(names: string[], edition: Edition): number | undefined {
  const first = names.find((name) => name === "SPELL" || spellIn(name, edition).mechanics);
  return spellIn(first ?? "", edition).mechanics?.level;
}

/** Beside each row, a hidden box says what the row is: a spell's full name, a class's heading, or the rule above a level. */
function spellsOf(form: Form, edition: Edition): WrittenSpell[] {
  const rows = form
    .matching(/^p\d+\.ss\w+\.spells\.name\.\d+$/)
    .map(({ name }) => /^(P(\d+)\.\w+\.).*\.(\d+)$/i.exec(name) ?? [])
    .sort((first, second) => Number(first[2]) - Number(second[2]) || Number(first[3]) - Number(second[3]));
  let caster = casterAt(form, rows[0]?.[1] ?? "", "0");
  let level: number | undefined = 0;
  const hasRules = rows.some(([, page, , row]) => form.text(`${page}spells.remember.${row}`));
  const shownAt = rows.map(([, page, , row]) => form.text(`${page}spells.name.${row}`).trim());
  return rows.flatMap(([, page = "", , row], index): WrittenSpell[] => {
    const shown = shownAt[index] ?? "";
    if (shown === "SPELL" && !hasRules) level = levelOfGroup(shownAt.slice(index + 1), edition);
    const [key = "", detail = "", place = "0", caption] = form
      .text(`${page}spells.remember.${row}`)
      .split("##");
    if (key === "setheader") caster = casterAt(form, page, place);
    // A rule with a caption of the user's own need not stand above a level.
    if (key === "setdivider")
      level = /^\d$/.test(detail) && (!caption || caption.startsWith(detail)) ? Number(detail) : undefined;
    if (/^(set|hidethisline|___)/.test(key) || /^(SPELL|POWER|PSIONIC.*)?$/.test(shown)) return [];
    const name = spellIn(shown, edition).mechanics ? shown : (spellIn(key, edition).mechanics?.name ?? shown);
    const free =
      detail === "atwill"
        ? "atWill"
        : /^once[ls]r$/.test(detail)
          ? limitOf("1", detail === "oncesr" ? "short rest" : "long rest")
          : undefined;
    return [{ name, level, caster, free }];
  });
}

export function readMpmb(form: Form): Written {
  const edition = /2024/.test(form.text("SheetInformation")) ? "2024" : "2014";
  const spells = spellsOf(form, edition);
  const features = featuresOf(form);
  return {
    filledBy: "program",
    edition,
    name: form.text("PC Name"),
    species: form.text("Race"),
    classes: classesOf(form),
    subclass: form.text("Class and Levels"),
    level: form.text("Character Level"),
    abilities: byAbility((ability) => [
      form.text(ability.slice(0, 3)),
      form.text(`${ability.slice(0, 3)} Mod`),
    ]),
    proficiency: form.text("Proficiency Bonus"),
    saves: byAbility((ability) => ({
      bonus: form.text(`${ability.slice(0, 3)} ST Mod`),
      training: form.text(`${ability.slice(0, 3)} ST Prof`) ? "proficient" : undefined,
    })),
    skills: skillsOf(form),
    hasLoudArmour: !!form.text("AC Stealth Disadvantage"),
    initiative: form.text("Initiative bonus"),
    armourClass: form.text("AC"),
    hitPoints: {
      max: form.text("HP Max"),
      current: form.text("HP Current"),
      temporary: form.text("HP Temp"),
    },
    attacks: upTo(6).map((row) => {
      const part = (name: string): string => form.text(`Attack.${row}.${name}`).trim();
      return {
        name: part("Weapon Selection") || part("Weapon"),
        bonus: part("To Hit"),
        damage: part("Damage") && `${part("Damage")} ${part("Damage Type")}`,
        notes: [part("Range"), part("Description")].filter(Boolean).join("; "),
      };
    }),
    caster: spells[0]?.caster ?? {
      ability: form.text("Spell DC 1 Mod"),
      difficulty: form.text("Spell save DC 1"),
    },
    spells,
    slots: upTo(9).map(
      (level) =>
        form.text(`SpellSlots.CheckboxesSet.lvl${level}`) ||
        (form.matching(new RegExp(`checkboxesset\\.lvl${level}$`))[0]?.text ?? ""),
    ),
    features,
    listsAllUses: features.some(({ limit }) => limit),
    defences: upTo(6).flatMap((row) => {
      const words = form.text(`Resistance Damage Type ${row}`).trim();
      // Rage brings its own while it is on.
      return words && !/\brage\b/.test(words) ? { kind: "resistance", words } : [];
    }),
  };
}
