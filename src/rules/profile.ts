import * as v from "valibot";
import { abilities } from "../actions/abilities";
import { nameSchema } from "../actions/action";
import { limits } from "../base/limits";
import { nameKey } from "../base/text";
import { wholeNumber } from "../base/validation";

export const editions = ["2014", "2024"] as const;
export type Edition = (typeof editions)[number];

const names = v.pipe(v.array(nameSchema), v.maxLength(limits.sheetFeatures));

const listedSchema = v.object({
  name: nameSchema,
  kind: v.optional(v.picklist(["class", "species", "feat"])),
  /** As the sheet abbreviates it: "PHB-2024". */
  book: v.optional(nameSchema),
  choices: v.optional(names),
});

/** What a sheet shows of who its character is, in its own words. A part that the open tab does not show is missing. */
export const profileSchema = v.object({
  /** "Fighter 5 / Rogue 6" */
  classes: nameSchema,
  subclasses: v.optional(names),
  species: v.optional(nameSchema),
  modifiers: v.optional(
    v.record(v.picklist(abilities), v.pipe(wholeNumber, v.minValue(-20), v.maxValue(20))),
  ),
  features: v.optional(v.pipe(v.array(listedSchema), v.maxLength(limits.sheetFeatures))),
  /** The tab with all of the features is open. */
  complete: v.optional(v.boolean()),
  /** "Poisoned", "Exhaustion (Level 2)" */
  conditions: v.optional(names),
  /** The site has both editions, lists every feature with its book, and works out spells' dice itself. */
  detailed: v.optional(v.boolean()),
});

export type Profile = v.InferOutput<typeof profileSchema>;
export type Listed = v.InferOutput<typeof listedSchema>;

/** Equal for names that differ only in case, spacing and the kind of apostrophe. */
export const featureKey = (name: string): string => nameKey(name).replaceAll("’", "'");

/** What is known after `seen`. Features are forgotten when the classes or the species change. */
export function remembered(known: Profile | undefined, seen: Profile): Profile {
  const isSame = known?.classes === seen.classes && (seen.species ?? known.species) === known.species;
  const earlier = (isSame && !seen.complete && known.features) || [];
  const isNews = ({ name, kind }: Listed): boolean =>
    !earlier.some((other) => featureKey(other.name) === featureKey(name) && (!kind || other.kind === kind));
  return {
    classes: seen.classes,
    subclasses: seen.subclasses,
    species: seen.species ?? known?.species,
    modifiers: seen.modifiers ?? known?.modifiers,
    features: [...earlier, ...(seen.features ?? []).filter(isNews)].slice(0, limits.sheetFeatures),
    complete: seen.complete || (isSame && known.complete) || undefined,
    conditions: seen.conditions ?? known?.conditions,
    detailed: seen.detailed,
  };
}

/** By the class's name in lower case. */
export function levelsIn({ classes }: Profile): Map<string, number> {
  const entries = classes.split("/").flatMap((entry) => {
    const [, name, level] = /^([^\d(]+?) ?(?:\(\D*\) ?)?\(?(\d{1,2})\)?$/.exec(nameKey(entry)) ?? [];
    return name ? [[name, Number(level)] as const] : [];
  });
  return new Map(entries);
}
