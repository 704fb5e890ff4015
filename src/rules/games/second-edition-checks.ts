import type { OpenQuestion } from "../../actions/open-question";
import { amountOptions, yesOrNo } from "../../actions/question-options";
import { featureKey } from "../../creatures/feature-key";
import { levelsIn, type Profile } from "../../creatures/profile";
import type { Check, Factor } from "../../creatures/sheet";

// What Pathfinder 2e's armour, runes and feats do to a check, which Pathbuilder's file leaves to its reader.

interface Worked {
  add?: number;
  question?: OpenQuestion;
  note?: string;
}

interface Armour {
  penalty: number;
  /** The Strength modifier from which the penalty no longer applies. */
  strength: number;
  isFlexible?: boolean;
  isNoisy?: boolean;
}

const armours = new Map<string, Armour>([
  ["padded", { penalty: 0, strength: 0 }],
  ["leather", { penalty: -1, strength: 0 }],
  ["studded leather", { penalty: -1, strength: 1 }],
  ["chain shirt", { penalty: -1, strength: 1, isFlexible: true, isNoisy: true }],
  ["hide", { penalty: -2, strength: 2 }],
  ["scale mail", { penalty: -2, strength: 2 }],
  ["chain mail", { penalty: -2, strength: 3, isFlexible: true, isNoisy: true }],
  ["breastplate", { penalty: -2, strength: 3 }],
  ["splint mail", { penalty: -3, strength: 3 }],
  ["half plate", { penalty: -3, strength: 3 }],
  ["full plate", { penalty: -3, strength: 4 }],
]);

const has = (profile: Profile | undefined, name: RegExp): boolean =>
  !!profile?.features?.some((feature) => name.test(feature.name));

function penaltyOf(
  { name, isAltered }: Factor,
  skill: string,
  profile: Profile | undefined,
): number | undefined {
  const armour = armours.get(featureKey(name).replace(/ armou?r$/, ""));
  const strength = profile?.modifiers?.Strength;
  if (!armour || strength === undefined) return undefined;
  const isWaived = strength >= armour.strength && !(armour.isNoisy && skill === "Stealth");
  if (armour.penalty === 0 || isWaived || (armour.isFlexible && /^(Acrobatics|Athletics)$/.test(skill)))
    return 0;
  // A material or a feat can only lessen it.
  const mayBeLess = isAltered || (skill === "Stealth" && has(profile, /^Armou?red Stealth$/i));
  return mayBeLess ? undefined : armour.penalty;
}

function forArmour(factor: Factor, { name: skill }: Check, profile: Profile | undefined): Worked {
  const add = penaltyOf(factor, skill, profile);
  const note =
    add !== 0 && skill === "Athletics"
      ? `An attack, such as Grapple or Trip, does not take the check penalty of ${factor.name}.`
      : undefined;
  if (add !== undefined) return { add, note };
  const question = {
    id: `check penalty ${featureKey(factor.name)} ${skill} at Strength ${profile?.modifiers?.Strength}`,
    text: `What check penalty do you take on ${skill} in ${factor.name}?`,
    options: amountOptions(0, -1, -2, -3, -4),
  };
  return { question, note };
}

/** The remaster changed Untrained Improvisation, and a file does not say which book its table uses. */
function forUntrained({ name }: Factor, profile: Profile | undefined): Worked {
  const level = [...(profile ? levelsIn(profile).values() : [])].reduce((sum, one) => sum + one, 0);
  if (level >= 7 || has(profile, /^(Eclectic Skill|Pathfinder Agent Dedication)/i)) return { add: level };
  const remastered = level - (level >= 5 ? 1 : 2);
  const original = Math.floor(level / 2);
  if (remastered === original) return { add: original };
  const options = [
    { value: "remaster", caption: `Player Core: ${remastered}`, add: remastered },
    { value: "original", caption: `Core Rulebook: ${original}`, add: original },
  ];
  return { question: { id: "untrained improvisation", text: `Which book's ${name} do you use?`, options } };
}

function worked(factor: Factor, check: Check, profile: Profile | undefined): Worked {
  const { kind, name, value } = factor;
  if (kind === "armour") return forArmour(factor, check, profile);
  if (kind === "untrained") return forUntrained(factor, profile);
  if (kind === "resilient") {
    const text = "What does your armour's resilient rune add to your saves?";
    return { question: { id: `resilient ${featureKey(name)}`, text, options: amountOptions(1, 2, 3, 4) } };
  }
  const text = `The file lists a ${name} of ${value} on ${check.name}. Does it always hold?`;
  return { question: { id: `${name} ${check.name}`, text, options: yesOrNo({ add: value }) } };
}

function withWorked(check: Check, all: Worked[]): Check {
  const questions = all.flatMap(({ question }) => question ?? []);
  return {
    ...check,
    bonus: all.reduce((sum, { add = 0 }) => sum + add, check.bonus),
    questions: questions.length > 0 ? questions : undefined,
    note: [check.note, ...all.map(({ note }) => note)].filter(Boolean).join(" ") || undefined,
  };
}

const forAnyInitiative = /^(Incredible Initiative|Ten Paces)$/i;
const forPerception = /^(Battlefield Surveyor|Elven Instincts|Ambush Awareness)$/i;
const mayRaiseInitiative = /initiative|^(Duelist.s Edge|Precognitive Reflexes|Proximity Alert)$/i;

/** These are circumstance bonuses, so they do not add up. */
export function initiativeBonus(profile: Profile | undefined, isByPerception: boolean): Worked {
  if (has(profile, forAnyInitiative) || (isByPerception && has(profile, forPerception))) return { add: 2 };
  const names = (profile?.features ?? [])
    .map(({ name }) => name)
    .filter((name) => mayRaiseInitiative.test(name));
  if (names.length === 0) return {};
  const question = {
    id: `initiative ${featureKey(names.join(", "))}`,
    text: `What do you always add to initiative for ${names.join(" or ")}?`,
    options: amountOptions(0, 1, 2, 3, 4),
  };
  return { question };
}

/** The check with each of its factors worked in, or with the question that settles it. */
export function workedCheck({ factors = [], ...check }: Check, profile: Profile | undefined): Check {
  const feats = check.kind === "initiative" ? initiativeBonus(profile, true) : {};
  // A circumstance bonus that the file lists may be that of the feat.
  const apart = factors.filter(({ name }) => !(feats.add && name === "circumstance bonus"));
  return withWorked(check, [...apart.map((factor) => worked(factor, check, profile)), feats]);
}
