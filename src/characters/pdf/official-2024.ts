// The form of 2024 by Wizards of the Coast. Its boxes have only numbers for names and copies rename them, so they are known by their places.

import { byAbility, type Ability } from "../../actions/abilities";
import { featuresIn } from "../notes";
import { spellIn } from "../spell-names";
import type { Written, WrittenCaster, WrittenCheck, WrittenSpell } from "../written";
import { upTo, type Box, type Form } from "./form";

/** The lower left corner of a box. */
type Corner = [x: number, y: number];

const abilityBoxes: Record<Ability, { score: Corner; modifier: Corner; save: Corner }> = {
  Strength: { score: [64, 547], modifier: [29, 550], save: [28, 515] },
  Dexterity: { score: [66, 428], modifier: [30, 430], save: [28, 396] },
  Constitution: { score: [63, 280], modifier: [30, 282], save: [28, 247] },
  Intelligence: { score: [172, 626], modifier: [138, 628], save: [136, 594] },
  Wisdom: { score: [172, 450], modifier: [137, 452], save: [136, 417] },
  Charisma: { score: [170, 273], modifier: [137, 276], save: [136, 241] },
};

const skillBoxes: Record<string, Corner> = {
  Athletics: [28, 495],
  Acrobatics: [28, 376],
  "Sleight of Hand": [28, 362],
  Stealth: [28, 347],
  Arcana: [136, 574],
  History: [136, 560],
  Investigation: [136, 545],
  Nature: [136, 531],
  Religion: [136, 517],
  "Animal Handling": [136, 397],
  Insight: [136, 383],
  Medicine: [136, 369],
  Perception: [136, 355],
  Survival: [136, 341],
  Deception: [136, 221],
  Intimidation: [136, 207],
  Performance: [136, 192],
  Persuasion: [136, 178],
};

const slotBoxes = [184, 274, 353].flatMap((x) => [693, 678, 664].map((y): Corner => [x, y]));
const spellRows = upTo(30).map((row) => 593 - ((row - 1) * 572) / 29);

const boxAt = (form: Form, page: number, [x, y]: Corner): Box | undefined => form.at(page, x + 7, y + 6);

/** The pages on which nearly each of these places has a box of its own. */
function pagesWith(form: Form, corners: Corner[]): number[] {
  return [...new Set(form.boxes.map(({ page }) => page))].filter((page) => {
    const found = new Set(corners.flatMap((corner) => boxAt(form, page, corner) ?? []));
    return found.size >= corners.length - 1;
  });
}

const frontPages = (form: Form): number[] =>
  pagesWith(form, [
    ...Object.values(abilityBoxes).flatMap((boxes) => Object.values<Corner>(boxes)),
    ...Object.values(skillBoxes),
  ]);

export const isOfficial2024 = (form: Form): boolean => frontPages(form).length > 0;

function casterOn(form: Form, page: number): WrittenCaster {
  const textAt = (...corner: Corner): string | undefined => boxAt(form, page, corner)?.text;
  return {
    ability: textAt(25, 755),
    modifier: textAt(14, 716),
    difficulty: textAt(13, 688),
    attack: textAt(13, 660),
  };
}

function spellsOn(form: Form, page: number): WrittenSpell[] {
  const caster = casterOn(form, page);
  return spellRows.map((y) => {
    const level = boxAt(form, page, [18, y])?.text.trim() ?? "";
    const name = boxAt(form, page, [43, y])?.text ?? "";
    return {
      name,
      caster,
      level: /^\d(?!\d)/.test(level) ? Number(level[0]) : /^(c|-)/i.test(level) ? 0 : undefined,
    };
  });
}

export function readOfficial2024(form: Form): Written {
  const [front = 1] = frontPages(form);
  const backs = pagesWith(form, [...slotBoxes, ...spellRows.map((y): Corner => [43, y])]);
  const [back = 0] = backs;
  const textAt = (...corner: Corner): string => boxAt(form, front, corner)?.text ?? "";
  const check = (corner: Corner): WrittenCheck => ({
    bonus: textAt(...corner),
    training: form.trainingBefore(boxAt(form, front, corner)),
  });
  const caster = casterOn(form, back);
  // People add pages of other forms for more spells. There, only a spell that the table knows is sure to be one.
  const onAddedPages = form.boxes.filter(
    ({ page, text }) =>
      page !== front && !backs.includes(page) && text.length < 120 && spellIn(text, "2024").mechanics,
  );
  return {
    filledBy: "hand",
    edition: "2024",
    name: textAt(27, 758),
    species: textAt(25, 715),
    classes: textAt(151, 737),
    subclass: textAt(151, 715),
    level: textAt(266, 741),
    abilities: byAbility((ability) => [
      textAt(...abilityBoxes[ability].score),
      textAt(...abilityBoxes[ability].modifier),
    ]),
    proficiency: textAt(43, 619),
    saves: byAbility((ability) => check(abilityBoxes[ability].save)),
    skills: Object.fromEntries(Object.entries(skillBoxes).map(([skill, corner]) => [skill, check(corner)])),
    initiative: textAt(245, 635),
    armourClass: textAt(326, 729),
    hitPoints: { max: textAt(445, 716), current: textAt(384, 716), temporary: textAt(445, 738) },
    attacks: [573, 553, 533, 514, 494, 474].map((y) => ({
      name: textAt(232, y),
      bonus: textAt(342, y),
      damage: textAt(390, y),
      notes: textAt(469, y),
    })),
    caster,
    spells: [
      ...backs.flatMap((page) => spellsOn(form, page)),
      ...onAddedPages.map(({ text }) => ({ name: text, caster })),
    ],
    slots: slotBoxes.map((corner) => boxAt(form, back, corner)?.text ?? ""),
    features: [
      ...featuresIn(`${textAt(232, 228)}\n${textAt(418, 229)}`, "class"),
      ...featuresIn(textAt(232, 22), "species"),
      ...featuresIn(textAt(419, 21), "feat"),
    ],
  };
}
