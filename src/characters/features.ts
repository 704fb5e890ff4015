// A character's features, and how often each can be used.

import { card, subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { shorten } from "../base/text";
import type { Entry, Uses } from "../creatures/entry";
import { featureKey } from "../creatures/feature-key";
import { levelsIn, type Profile } from "../creatures/profile";
import { add, constant, pool } from "../dice/build";
import { asName } from "../reading/files/parts";
import { inspiration } from "../rules/features/bard";
import { standingOf } from "../rules/features/detect";
import type { Basis } from "./basis";
import { traitsOf } from "./profile";
import type { Limit, WrittenFeature } from "./written";

/** Each count holds from its level on. */
const at = (level: number, counts: Record<number, number>): number =>
  Object.entries(counts).findLast(([from]) => level >= Number(from))?.[1] ?? 0;

/** In 2024 a short rest gives one use of some back, which the rules of resting know. */
function featuresOfClasses(basis: Basis): WrittenFeature[] {
  const isRevised = basis.edition === "2024";
  const { Charisma: charisma } = basis.modifiers;
  const mostly = isRevised ? "long" : "short";
  const limited = (
    name: string,
    most: number,
    renews: Limit["renews"],
    time?: Entry["time"],
  ): WrittenFeature[] => (most > 0 ? [{ name, time, limit: { most, renews } }] : []);
  const byClass: Record<string, (level: number) => WrittenFeature[][]> = {
    Barbarian: (level) => [
      limited("Rage", at(level, { 1: 2, 3: 3, 6: 4, 12: 5, 17: 6, 20: isRevised ? 6 : 99 }), "long", "bonus"),
    ],
    Bard: (level) => [
      limited(
        "Bardic Inspiration",
        charisma === undefined ? 0 : Math.max(1, charisma),
        level >= 5 ? "short" : "long",
        "bonus",
      ),
    ],
    Cleric: (level) => [
      limited(
        "Channel Divinity",
        level < 2 ? 0 : at(level, { 2: 1, 6: 2, 18: 3 }) + Number(isRevised),
        mostly,
      ),
    ],
    Druid: (level) => [
      limited("Wild Shape", at(level, isRevised ? { 2: 2, 6: 3, 17: 4 } : { 2: 2, 20: 99 }), mostly),
    ],
    Fighter: (level) => [
      limited("Second Wind", isRevised ? at(level, { 1: 2, 4: 3, 10: 4 }) : 1, mostly, "bonus"),
      limited("Action Surge", at(level, { 2: 1, 17: 2 }), "short"),
      limited("Indomitable", at(level, { 9: 1, 13: 2, 17: 3 }), "long"),
    ],
    Monk: (level) => [limited(isRevised ? "Focus Points" : "Ki", level < 2 ? 0 : level, "short")],
    Paladin: (level) => [
      limited("Lay on Hands", 5 * level, "long"),
      limited("Channel Divinity", at(level, isRevised ? { 3: 2, 11: 3 } : { 3: 1 }), mostly),
      limited("Divine Sense", isRevised || charisma === undefined ? 0 : 1 + charisma, "long", "action"),
    ],
    Sorcerer: (level) => [
      limited("Sorcery Points", level < 2 ? 0 : level, "long"),
      limited("Innate Sorcery", isRevised ? 2 : 0, "long", "bonus"),
    ],
    Wizard: () => [limited("Arcane Recovery", 1, "long")],
  };
  return basis.classes.flatMap(({ name, level }) => byClass[name]?.(level).flat() ?? []);
}

/** One of each name. The first to say something of it wins, except that the longest text does. */
function merged(features: WrittenFeature[]): WrittenFeature[] {
  const byKey = new Map<string, WrittenFeature>();
  for (const feature of features) {
    const name = asName(feature.name);
    const known = byKey.get(featureKey(name));
    byKey.set(featureKey(name), {
      ...feature,
      name: known?.name ?? name,
      text: (known?.text?.length ?? 0) > (feature.text?.length ?? 0) ? known?.text : feature.text,
      time: known?.time ?? feature.time,
      limit: known?.limit ?? feature.limit,
    });
  }
  return [...byKey.values()].filter(({ name }) => name).slice(0, limits.sheetFeatures);
}

/** Dice that grow with the level are seldom raised in a person's notes. */
function withDiceOfLevel(
  feature: WrittenFeature,
  profile: Profile,
  { inquiry, written }: Basis,
): WrittenFeature {
  const { name, text = "" } = feature;
  const isInspiration = featureKey(name) === "bardic inspiration" && levelsIn(profile).has("bard");
  const dice = isInspiration
    ? `${inspiration(standingOf(profile, "bard"))}`
    : traitsOf(profile).find((trait) => !trait.slots && featureKey(trait.name) === featureKey(name))?.amount;
  const pattern = /\b\d*d(?!20)\d+\b/gi;
  const [own, other] = new Set(text.match(pattern)?.map((one) => one.toLowerCase().replace(/^d/, "1d")));
  if (!dice || !/^\d+d\d+$/.test(dice) || own === dice || other) return feature;
  if (!own) return isInspiration ? { ...feature, text: `${text}\nThe die is ${dice}.`.trim() } : feature;
  if (written.filledBy === "program") return feature;
  inquiry.remark(`${name} has ${own} on the sheet. At this level it is ${dice}, which Dicewire rolls.`);
  return { ...feature, text: text.replace(pattern, dice) };
}

function entryOf({ name, text: whole = "", time }: WrittenFeature, basis: Basis): Entry {
  const text = shorten(whole.trim(), limits.textLength) || undefined;
  const fighter = basis.levelOf("Fighter");
  if (featureKey(name) !== "second wind" || !fighter) return { kind: "feature", name, text, time };
  const healing = {
    ...subjects.healing(name),
    character: "",
    rolls: [{ dice: add(pool(1, 10), constant(fighter)) }],
  };
  return { kind: "feature", name, time, printed: [healing, ...(text ? [card("", name, text)] : [])] };
}

export function featuresOf(basis: Basis, profile: Profile): { entries: Entry[]; uses: Uses } {
  const { features, listsAllUses } = basis.written;
  const all = merged([...(listsAllUses ? [] : featuresOfClasses(basis)), ...features]);
  return {
    entries: all.map((feature) => entryOf(withDiceOfLevel(feature, profile, basis), basis)),
    uses: all.flatMap(({ name, limit }) =>
      limit && limit.most < 1000 ? { name, ...limit, left: limit.most } : [],
    ),
  };
}
