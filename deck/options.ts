import { ifReadable } from "../src/base/refusal";
import { plural, randomId } from "../src/base/text";
import { find, fitOfWhole, type Query } from "../src/deck/find";
import { numbersOf, titleOf } from "../src/deck/row";
import { typedWound } from "../src/fights/wounds";
import type { HitView } from "../src/protocol/views";
import type { DeckLink, RollOptions, Picked } from "./link";

// What Enter can do for the words in "Find a roll".

export interface Option {
  key: string;
  title: string;
  numbers: string;
  /** For one that is a row of the sheet. */
  pick?: Picked;
  run(rollOptions: RollOptions): void;
}

const mostShown = 30;

export function optionOfPick(link: DeckLink, pick: Picked): Option {
  const { row, variant, choice } = pick;
  const title = titleOf(row, choice) + (variant && row.section !== "Attacks" ? ` at ${variant}` : "");
  return {
    key: `${row.key} ${title}`,
    title,
    numbers: numbersOf(choice),
    pick,
    run: (rollOptions) => link.rollPick(pick, rollOptions),
  };
}

export function favouriteOption(link: DeckLink, place: number): Option | undefined {
  const row = link.favourites[place - 1];
  const [choice] = row?.choices() ?? [];
  return row && choice && optionOfPick(link, { row, choice });
}

export function againOption(link: DeckLink): Option | undefined {
  const { lastTitle } = link;
  return lastTitle
    ? {
        key: "again",
        title: `${lastTitle} again`,
        numbers: "",
        run: (rollOptions) => link.again(rollOptions),
      }
    : undefined;
}

/** For what takes no bonus, which must not be dropped without a word. */
function plainOption(link: DeckLink, title: string, numbers: string, run: (hidden: boolean) => void): Option {
  return {
    key: title,
    title,
    numbers,
    run: ({ bonus, hidden = false }) =>
      bonus ? link.fail(title, "Nothing can be added to this.") : run(hidden),
  };
}

function optionOfPart(
  link: DeckLink,
  hit: HitView,
  { caption, label, part, amount = "" }: HitView["parts"][number],
): Option {
  return plainOption(link, caption === "Damage" ? label : caption, amount, (hidden) =>
    link.roll(label, "rollForHit", { ...link.roller, hit: hit.id, part }, hidden),
  );
}

/** A wound, or for a fight's creature a condition, which "prone for 2" gives two rounds. */
function creatureOptions(link: DeckLink, { words, wound }: Query): { rank: number; option: () => Option }[] {
  const { fight, character } = link.view ?? {};
  if (!character) return [];
  const wounds = (typed: string) => (): void =>
    link.set("Hit points", "changeHealth", { ...character.who, id: randomId(), typed });
  const plain = (
    rank: number,
    title: string,
    numbers: string,
    run: () => void,
  ): { rank: number; option: () => Option } => ({
    rank,
    option: () => plainOption(link, title, numbers, run),
  });
  if (wound && (fight ?? character.health)) {
    const title = `${wound.startsWith("+") ? "Heal" : "Wound"} ${character.shownAs}`;
    const typed = ifReadable(() => typedWound(wound, link.loaded?.monster));
    const first = plain(
      words.length > 1 ? 9 : 0,
      [title, ...(typed?.reasons ?? [])].join(". "),
      typed ? `−${typed.points}` : wound,
      wounds(wound),
    );
    const { points, reasons } = typed?.otherwise ?? {};
    return reasons
      ? [
          first,
          plain(9.1, `${title}, if this holds: ${reasons.join(". ")}`, `−${points}`, wounds(`-${points}`)),
        ]
      : [first];
  }
  const rounds = words.at(-2) === "for" ? Number(words.at(-1)) || undefined : undefined;
  return (fight?.conditions ?? []).flatMap((name) => {
    const fit = fitOfWhole(rounds ? words.slice(0, -2) : words, name);
    if (fit === undefined || (!rounds && character?.effects.some((effect) => effect.name === name)))
      return [];
    const turnOn = (): void => link.set(name, "setEffect", { ...character.who, name, on: true, rounds });
    return plain(fit + 0.3, `Turn on ${name}`, rounds ? plural(rounds, "round") : "", turnOn);
  });
}

/** The attack's own damage, while that is still to be rolled. */
export function nextStep(link: DeckLink): Option | undefined {
  const hit = link.view?.character?.hit;
  const [first] = hit?.parts ?? [];
  const isOpen = hit && (hit.awaitsCritical || Date.now() < hit.endsAt);
  return isOpen && first && "offer" in first.part && !first.isRolled
    ? optionOfPart(link, hit, first)
    : undefined;
}

export function optionsFor(link: DeckLink, query: Query): Option[] {
  const { words } = query;
  const { view, loaded } = link;
  const [first] = words;
  if (!first) return [nextStep(link) ?? []].flat();
  const forCreature = creatureOptions(link, query);
  // "-1 longsword" may be a player's weapon, so their rows are looked at too.
  if (query.wound && (link.fight.shown ?? words.length === 1))
    return forCreature.map(({ option }) => option());
  const byKey =
    words.length === 1 &&
    /^\d$/.test(first) &&
    (first === "0" ? againOption(link) : favouriteOption(link, Number(first)));
  if (byKey) return [byKey];
  const { hit, effects = [] } = view?.character ?? {};
  // Among equal fits a rider comes first. An effect comes after what rolls, and before a feature's text.
  const named = (
    name: string,
    place: number,
    option: () => Option,
  ): { rank: number; option: () => Option }[] => {
    const fit = fitOfWhole(words, name);
    return fit === undefined ? [] : [{ rank: fit + place, option }];
  };
  const all = [
    ...(hit?.parts ?? []).flatMap((part) => {
      const [name, place] = "rider" in part.part ? [part.part.rider, 0] : [part.caption, 0.2];
      return hit && !part.isRolled ? named(name, place, () => optionOfPart(link, hit, part)) : [];
    }),
    ...find(loaded?.rows ?? [], query, loaded?.sheet.own?.favourites).map((found) => ({
      rank: found.fit + (found.row.section === "Features" && !found.row.ownId ? 0.4 : 0.1),
      option: () => optionOfPick(link, found),
    })),
    ...effects.flatMap(({ name, on, amount = "" }) =>
      named(name, 0.3, () =>
        plainOption(link, `Turn ${on ? "off" : "on"} ${name}`, amount, () =>
          link.set(name, "setEffect", { ...link.roller, name, on: !on }),
        ),
      ),
    ),
    ...forCreature,
    ...(view?.macros ?? []).flatMap((name) =>
      named(name, 0.2, () => plainOption(link, name, "macro", (hidden) => link.runMacro(name, [], hidden))),
    ),
  ];
  return all
    .sort((one, other) => one.rank - other.rank)
    .slice(0, mostShown)
    .map(({ option }) => option());
}
