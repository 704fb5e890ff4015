import * as z from "zod/mini";
import { abilities } from "../actions/abilities";
import { limits } from "../base/limits";
import { nameSchema } from "../base/schemas";
import { nameKey } from "../base/text";
import { featureKey } from "./feature-key";

export const editions = ["2014", "2024"] as const;
export type Edition = (typeof editions)[number];

const names = z.array(nameSchema).check(z.maxLength(limits.sheetFeatures));

const listedSchema = z.object({
  name: nameSchema,
  kind: z.optional(z.enum(["class", "species", "feat"])),
  /** As the sheet abbreviates it: "PHB-2024". */
  book: z.optional(nameSchema),
  choices: z.optional(names),
});

/** What a sheet shows of who its character is, in its own words. A part that the open tab does not show is missing. */
export const profileSchema = z.object({
  /** "Fighter 5 / Rogue 6" */
  classes: nameSchema,
  subclasses: z.optional(names),
  species: z.optional(nameSchema),
  modifiers: z.optional(z.partialRecord(z.enum(abilities), z.int().check(z.gte(-20), z.lte(20)))),
  features: z.optional(z.array(listedSchema).check(z.maxLength(limits.sheetFeatures))),
  /** The tab with all of the features is open. */
  complete: z.optional(z.boolean()),
  /** "Poisoned", "Exhaustion (Level 2)" */
  conditions: z.optional(names),
  /** The site has both editions, lists every feature with its book, and works out spells' dice itself. */
  detailed: z.optional(z.boolean()),
  /** The rules that a PDF or a paper is written for, as the user has confirmed them. */
  edition: z.optional(z.enum(editions)),
});

export type Profile = z.infer<typeof profileSchema>;
export type Listed = z.infer<typeof listedSchema>;

/** A level that is gained takes no feature away. */
function hasOnlyGrown(known: Profile, seen: Profile): boolean {
  const before = levelsIn(known);
  const after = levelsIn(seen);
  return before.size > 0 && [...before].every(([name, level]) => (after.get(name) ?? 0) >= level);
}

/** What is known after `seen`. Features are forgotten when a class level or the species is lost. */
export function remembered(known: Profile | undefined, seen: Profile): Profile {
  const isSameSpecies = !!known && (seen.species ?? known.species) === known.species;
  const isSame = isSameSpecies && known.classes === seen.classes;
  const keepsFeatures = isSame || (isSameSpecies && hasOnlyGrown(known, seen));
  const earlier = (keepsFeatures && !seen.complete && known.features) || [];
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
