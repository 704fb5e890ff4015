// Who the character is, in the words by which the rules know its features.

import { limits } from "../base/limits";
import { sameName } from "../base/text";
import type { Entry } from "../creatures/entry";
import { featureKey } from "../creatures/feature-key";
import type { Listed, Profile } from "../creatures/profile";
import { printDice } from "../dice/print";
import { asName } from "../reading/files/parts";
import { detectTraits, type Trait } from "../rules/features/detect";
import type { Feature } from "../rules/features/feature";
import { feats } from "../rules/features/feats";
import { tables } from "../rules/features/tables";
import type { Basis } from "./basis";
import { classesInWords } from "./classes";
import type { WrittenFeature } from "./written";

export const traitsOf = (profile: Profile): Trait[] =>
  detectTraits(profile, { edition: profile.edition ?? "2014", isChosen: true });

const featuresOfClasses = ({ classes }: Basis): Feature[] =>
  tables
    .filter(({ className = "" }) => classes.some(({ name }) => sameName(name, className)))
    .flatMap(({ features }) => features);

/** Where a row's damage already has the invocation in it, the rules must not add that again. */
const hasAgonizingBlast = (entries: Entry[]): boolean =>
  entries.some(
    ({ name, printed = [] }) =>
      /^eldritch blast$/i.test(name) &&
      printed.some(
        (action) =>
          action.kind === "damage" && action.rolls.some(({ dice }) => printDice(dice).includes("+")),
      ),
  );

const subclassWord =
  /\b(?:subclass|archetype|domain|oath|path|college|circle|patron|origin|bloodline|tradition|school)\b/i;

/** The form of 2014 has no box for the subclass, so it stands among the features: "Champion", or "Patron: The Fiend". */
function subclassesAmong(features: WrittenFeature[], own: Feature[]): string[] {
  return features.flatMap(({ name, text = name }) => {
    const key = featureKey(name).replace(/^the /, "");
    if (own.some(({ of }) => of?.exec(key)?.[0] === key)) return name;
    return subclassWord.test(name) ? (text.split(/[.\n]/)[0] ?? "").slice(0, 50) : [];
  });
}

/** "Improved Crit" is meant too. */
function isMentioned(name: string, prose: string): boolean {
  const [, start, last = ""] = /^(.+ )(\S+)$/.exec(featureKey(name)) ?? [];
  const next = start ? prose.split(start).slice(1) : [];
  return next.some((rest) => rest.startsWith(last) || last.startsWith(/^\p{L}{4,}/u.exec(rest)?.[0] ?? " "));
}

/** A mention may also be a plan for the next level, so the user is asked. */
function mentioned(profile: Profile, candidates: Listed[], { written, inquiry }: Basis): Listed[] {
  const prose = featureKey(written.prose ?? "");
  const known = traitsOf(profile).map(({ name }) => name);
  const byName = new Map(candidates.map((one) => [one.name, one]));
  return [...byName.values()].filter(
    (one) =>
      isMentioned(one.name, prose) &&
      !known.includes(one.name) &&
      traitsOf({ ...profile, features: [one, ...(profile.features ?? [])] }).some(
        ({ name }) => name === one.name,
      ) &&
      inquiry.ask(
        `The sheet mentions ${one.name}. Does the character have it?`,
        ["Yes", true],
        ["No", false],
      ),
  );
}

export function profileOf(basis: Basis, spells: Entry[]): Profile {
  const { written, classes, modifiers } = basis;
  const isByProgram = written.filledBy === "program";
  const own = isByProgram ? [] : featuresOfClasses(basis);
  const isCounted = (name: string): boolean =>
    !(/agoni[sz]ing blast/i.test(name) && hasAgonizingBlast(spells));
  const features = written.features
    .filter(({ name }) => isCounted(name))
    .map(({ name, kind, book, choices }): Listed => ({
      name: asName(name),
      // People list an invocation with their feats.
      kind: own.some((one) => sameName(one.name, name)) ? "class" : kind,
      book: book && asName(book),
      choices: choices?.filter(isCounted).slice(0, limits.sheetFeatures).map(asName),
    }));
  const profile: Profile = {
    classes: asName(classesInWords(classes)),
    subclasses: [
      written.classes,
      written.subclass,
      ...(isByProgram ? [] : subclassesAmong(written.features, own)),
    ]
      .map(asName)
      .filter(Boolean)
      .slice(0, limits.sheetFeatures),
    species: asName(written.species) || undefined,
    modifiers,
    features,
    complete: true,
    edition: written.edition,
  };
  const candidates = [
    ...own.map(({ name }): Listed => ({ name, kind: "class" })),
    ...feats.map(({ name }): Listed => ({ name, kind: "feat" })),
  ].filter(({ name }) => !isByProgram && isCounted(name));
  return {
    ...profile,
    features: [...mentioned(profile, candidates, basis), ...features].slice(0, limits.sheetFeatures),
  };
}
