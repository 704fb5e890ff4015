// D&D Beyond's export. Its layouts of 2014 and 2024 have the same names.

import type { Sheet } from "../../creatures/sheet";
import { timeNamed } from "../../deck/action-time";
import { linesOf } from "../notes";
import type { Limit, Training, Written, WrittenCaster, WrittenFeature, WrittenSpell } from "../written";
import { boxKey, upTo, type Box, type Form } from "./form";
import { firstPage, isOfficial2014 } from "./official-2014";

export const isDndBeyond = (form: Form): boolean => isOfficial2014(form) && form.has("MaxHP", "Init");

const trainings: Record<string, Training> = { "•": "proficient", P: "proficient", E: "expert", H: "half" };

/** A text runs on from one box into the next, often in the middle of a sentence. */
function joined(form: Form, pattern: RegExp): string[] {
  const numberOf = ({ name }: Box): number => Number(/\d+$/.exec(boxKey(name))?.[0]);
  const boxes = form
    .matching(pattern)
    .sort((first, second) => first.page - second.page || numberOf(first) - numberOf(second));
  return linesOf(
    boxes.map(({ text }) => (/^(\s*[*|]|===| {3}|.* • )/.test(text) ? `\n${text}` : ` ${text}`)).join(""),
  );
}

function limitIn(text: string): Limit | undefined {
  const [, most, rest = ""] = /(\d+) ?\/ ?(short|long|SR\b|LR\b)/i.exec(text) ?? [];
  return most ? { most: Number(most), renews: /^s/i.test(rest) ? "short" : "long" } : undefined;
}

const withLine = (feature: WrittenFeature | undefined, line: string): void => {
  if (feature && line.trim()) feature.text = [feature.text, line.trim()].filter(Boolean).join("\n");
};

/** How often and with what action: "2 / Long Rest • 1 Action". */
const usage = /(?:^|: )(\d+ \/ .*|\d* ?(?:(?:Bonus |No )?Actions?|Reactions?|Special|Minutes?|Hours?))$/;

/** "* Name • PHB 57" begins a feature, and "| Name" one of its choices or actions. */
function featuresOf(form: Form): WrittenFeature[] {
  const features: WrittenFeature[] = [];
  let kind: WrittenFeature["kind"];
  let parent: WrittenFeature | undefined;
  for (const line of joined(form, /^featurestraits\d+$/)) {
    const [, heading] = /^\s*=== (.*) ===/.exec(line) ?? [];
    const [, mark, rest = ""] = /^\s*([*|]) (.*?)\s*$/.exec(line) ?? [];
    const [, used = ""] = (mark === "|" && usage.exec(rest)) || [];
    const [name = "", book] = rest
      .slice(0, rest.length - used.length)
      .replace(/: $/, "")
      .split(/ •\s*/);
    const details = { limit: limitIn(used), time: /^no/i.test(used) ? undefined : timeNamed(used) };
    if (heading) kind = /FEATS$/.test(heading) ? "feat" : /TRAITS$/.test(heading) ? "species" : "class";
    else if (mark === "*") features.push((parent = { name, kind, book }));
    else if (!mark) withLine(features.at(-1), line);
    else if (parent && !name) Object.assign(parent, details);
    else if (parent && used) features.push({ name, kind, book: parent.book, ...details });
    else if (parent) {
      parent.choices = [...(parent.choices ?? []), name];
      if (book !== undefined) features.push({ name, kind, book: book || parent.book });
    }
  }
  return features;
}

/** Under a heading for its time, an action's name stands at the margin and its text is indented. */
function actionsOf(form: Form): WrittenFeature[] {
  const actions: WrittenFeature[] = [];
  let time: WrittenFeature["time"];
  const lines = joined(form, /^actions\d+$/);
  for (const [index, line] of lines.entries()) {
    const [, heading] = /^\s*=== (.*) ===/.exec(line) ?? [];
    const [name = "", used] = line.trim().split(" • ");
    const isName =
      !/^ {3}/.test(line) && name && (used !== undefined || /^ {3}/.test(lines[index + 1] ?? ""));
    if (heading) time = timeNamed(heading);
    else if (isName) actions.push({ name, kind: "class", time, limit: limitIn(used ?? "") });
    else withLine(actions.at(-1), line);
  }
  return actions.filter(({ name }) => name !== "Standard Actions");
}

/** With several classes, each of these boxes lists one value for each: "WIS / CHA". */
function castersOf(form: Form): WrittenCaster[] {
  const listed = (name: string): string[] => form.text(`${name}0`).split("/");
  return listed("spellCastingClass").map((className, index) => ({
    className: className.trim(),
    ability: listed("spellCastingAbility")[index],
    difficulty: listed("spellSaveDC")[index],
    attack: listed("spellAtkBonus")[index],
  }));
}

/** Rows are numbered anew on each page, so a spell's level and numbers are known by their places. */
function spellsOf(form: Form, casters: WrittenCaster[]): Pick<Written, "spells" | "slots"> {
  const spells: WrittenSpell[] = [];
  const slots = new Map<number, number>();
  let pact: [level: number, count: number] | undefined;
  let level: number | undefined;
  for (const box of form.matching(/^(spell)?(header|name)\d+$/).filter(({ text }) => text.trim())) {
    const cell = (pattern: RegExp): string =>
      form.beside(box).find(({ name, text }) => text && pattern.test(boxKey(name)))?.text ?? "";
    if (box.text.includes("===")) {
      level = Number(/\d/.exec(box.text)?.[0] ?? 0);
      const [, count] = /(\d+) Slot/i.exec(cell(/slotheader/)) ?? [];
      const [, pactCount] = /(\d+) Pact/i.exec(cell(/slotheader/)) ?? [];
      if (count) slots.set(level, Number(count));
      if (pactCount) pact = [level, Number(pactCount)];
    } else if (level !== undefined) {
      const [, attack, difficulty] = /^([+-]\d+)$|^[A-Z]{3} (\d+)$/.exec(cell(/savehit\d/).trim()) ?? [];
      const usual =
        casters.find(({ className }) => className && cell(/source\d/).startsWith(className)) ??
        casters.find((one) =>
          [attack, difficulty].some(
            (own) => own && [one.attack?.trim(), one.difficulty?.trim()].includes(own),
          ),
        ) ??
        casters[0];
      const caster = {
        ...usual,
        attack: attack ?? usual?.attack,
        difficulty: difficulty ?? usual?.difficulty,
      };
      const notes = cell(/notes\d/);
      spells.push({
        name: box.text,
        level,
        caster,
        free: limitIn(notes) ?? (/\bat will\b/i.test(notes) ? "atWill" : undefined),
      });
    }
  }
  return {
    spells,
    slots: upTo(9).map((one) => `${(slots.get(one) ?? 0) + (pact?.[0] === one ? pact[1] : 0) || ""}`),
  };
}

function defencesOf(form: Form): Sheet["defences"] {
  const kinds = { resistances: "resistance", immunities: "immunity", vulnerabilities: "weakness" } as const;
  return [...form.text("Defenses").matchAll(/(Resistances|Immunities|Vulnerabilities) - ([^\r\n]+)/g)].map(
    ([, kind = "", words = ""]) => ({
      kind: kinds[kind.toLowerCase() as keyof typeof kinds],
      words: words.trim(),
    }),
  );
}

export function readDndBeyond(form: Form): Written {
  const features = featuresOf(form);
  const casters = castersOf(form);
  return {
    ...firstPage(form, (name) => trainings[form.text(`${name}Prof`).trim()]),
    ...spellsOf(form, casters),
    filledBy: "program",
    edition: features.some(({ name }) => /^Core .+ Traits$/.test(name)) ? "2024" : "2014",
    initiative: form.text("Init"),
    hitPoints: { max: form.text("MaxHP"), current: form.text("CurrentHP"), temporary: form.text("TempHP") },
    caster: casters[0] ?? {},
    features: [...features, ...actionsOf(form)],
    listsAllUses: features.length > 0,
    defences: defencesOf(form),
  };
}
