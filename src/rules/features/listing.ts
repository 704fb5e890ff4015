import { featureKey } from "../../creatures/feature-key";
import { levelsIn, type Edition, type Listed, type Profile } from "../../creatures/profile";

/** A name on the sheet: a feature's own, or that of a choice made under it. */
export interface Entry {
  key: string;
  kind: Listed["kind"];
  /** What its book says. */
  edition: Edition | undefined;
}

/** Other books have been written for either edition, and their names do not say which. */
function editionOfBook(book = ""): Edition | undefined {
  if (/2024|free.?rules|5\.2/i.test(book)) return "2024";
  return /^(PHB|BR|SRD|XGtE|TCoE|SCAG)\b/.test(book) ? "2014" : undefined;
}

/** "Eldritch Invocation: Lifedrinker", "Great Weapon Fighting Style" and "Fire's Burn (Fire Giant)" name one thing each. */
function keysOf(name: string): string[] {
  const key = featureKey(name).replace(/ ?\(.*\)$| feat$/, "");
  return [...new Set([featureKey(name), key, key.replace(/^[^:]*: /, ""), key.replace(/ style$/, "")])];
}

export function entriesOf({ features = [] }: Profile): Entry[] {
  return features.flatMap(({ name, kind, book, choices = [] }) =>
    [name, ...choices, ...choices.map((choice) => `${name} (${choice})`)].flatMap((one) =>
      keysOf(one).map((key) => ({ key, kind, edition: editionOfBook(book) })),
    ),
  );
}

/** The feature under which each class chooses its subclass. */
const subclassChoice =
  /subclass$|archetype$|^(primal path|bard college|divine domain|druid circle|sacred oath|sorcerous origin|otherworldly patron|arcane tradition|artificer specialist)$/;

export function subclassesOf({ subclasses = [], features = [] }: Profile): string {
  const chosen = features.flatMap(({ name, choices = [] }) =>
    subclassChoice.test(featureKey(name)) ? choices : [],
  );
  return featureKey([...subclasses, ...chosen].join(" / "));
}

/** Features that only a class of 2024 has, and that the Actions tab lists too. */
const onlyRevised: [className: string, keys: string[]][] = [
  ["barbarian", ["brutal strike"]],
  ["cleric", ["divine spark", "sear undead"]],
  ["druid", ["wild resurgence"]],
  ["fighter", ["tactical mind", "tactical shift"]],
  ["monk", ["uncanny metabolism", "focus points", "deflect attacks"]],
  ["paladin", ["paladin's smite", "abjure foes"]],
  ["rogue", ["cunning strike"]],
  ["sorcerer", ["innate sorcery"]],
  ["warlock", ["magical cunning"]],
  ["wizard", ["memorize spell"]],
];

function hasRevisedFeature(profile: Profile, className: RegExp): boolean {
  const levels = levelsIn(profile);
  const wanted = onlyRevised.flatMap(([name, keys]) =>
    className.test(name) && levels.has(name) ? keys : [],
  );
  return !!profile.features?.some(({ name }) => keysOf(name).some((key) => wanted.includes(key)));
}

/** What the sheet tells of a class's edition, or without a class of any. */
export function editionOnSheet(profile: Profile | undefined, className = ".+"): Edition | undefined {
  if (!profile?.detailed) return profile?.edition;
  const core = new RegExp(`^core ${className} traits$`);
  if (profile.features?.some(({ name }) => core.test(featureKey(name)))) return "2024";
  if (profile.complete) return "2014";
  return hasRevisedFeature(profile, new RegExp(`^${className}$`)) ? "2024" : undefined;
}
