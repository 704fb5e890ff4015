// The options that change a creature: its hit points, effects and counters, and a rest.

import { keyOf, type Identity } from "../../src/actions/identity";
import { plural, randomId, sameName } from "../../src/base/text";
import { countName, type Count } from "../../src/creatures/counts";
import { fitOfWhole, wordsOf } from "../../src/deck/name-fit";
import type { Monster } from "../../src/deck/monster";
import { addressed, healthIn, newCounterIn } from "../../src/deck/orders";
import { typedWound } from "../../src/fights/wounds";
import type { DeckLink } from "../link";
import { named, type Option, type Ranked } from "./option";

interface Target {
  who: Identity;
  names: [string, ...string[]];
  effectsOn: string[];
  monster?: Monster;
}

/** Its own numbers are part of its text, so they are no bonus. */
const order = (title: string, numbers: string, run: () => void): Option => ({
  key: `${title} ${numbers}`,
  title,
  numbers,
  run,
});

function targetsOf(link: DeckLink): Target[] {
  const { characters = [], fight } = link.view ?? {};
  const members = (fight?.members ?? []).filter(({ member }) => !member.isLeaving);
  return [
    ...characters.map(({ who, shownAs, effectsOn }): Target => ({ who, names: [shownAs], effectsOn })),
    ...members.map(({ who, label, alias, effectsOn, member }): Target => ({
      who,
      effectsOn,
      names: alias ? [label, alias] : [label],
      monster: link.fight.monsterOf(member),
    })),
  ];
}

/** Refuses a wound whose words it cannot read. */
function healthOptions(link: DeckLink, { who, names: [name], monster }: Target, text: string): Option[] {
  const { typed, part } = healthIn(text) ?? {};
  if (!typed) return [];
  const change = (written: string) => (): void =>
    link.set("Hit points", "changeHealth", { ...who, id: randomId(), typed: written, part });
  if (part) return [order(`Temporary hit points for ${name}`, typed, change(typed))];
  if (/^\d/.test(typed)) return [order(`Set the hit points of ${name}`, typed, change(typed))];
  const title = `${typed.startsWith("+") ? "Heal" : "Wound"} ${name}`;
  const wound = typedWound(typed, monster);
  const first = order(
    [title, ...(wound?.reasons ?? [])].join(". "),
    wound ? `−${wound.points}` : typed.replace("-", "−"),
    change(typed),
  );
  const { points, reasons } = wound?.otherwise ?? {};
  return reasons
    ? [first, order(`${title}, if this holds: ${reasons.join(". ")}`, `−${points}`, change(`-${points}`))]
    : [first];
}

/** "prone", "bless for 3", "end bless". `suffix` names a creature that is not on show. */
function effectOptions(
  link: DeckLink,
  { who, effectsOn }: Target,
  words: string[],
  suffix: string,
): Ranked[] {
  const own = suffix ? [] : (link.view?.character?.effects ?? []);
  const turn =
    (name: string, on: boolean, numbers = "", rounds?: number) =>
    (): Option =>
      order(`Turn ${on ? "on" : "off"} ${name}${suffix}`, numbers, () =>
        link.set(name, "setEffect", { ...who, name, on, rounds }),
      );
  const active = suffix ? effectsOn : own.flatMap(({ name, on }) => (on ? name : []));
  const [first = "", ...rest] = words;
  if (/^(?:end|off|no|stop)$/.test(first))
    return active.flatMap((name) =>
      rest.length > 0
        ? named(
            rest.map((word) => word.replace(/^concentration$/, "concentrat")),
            name,
            0,
            turn(name, false),
          )
        : { rank: 0.3, option: turn(name, false) },
    );
  const rounds = words.at(-2) === "for" ? Number(words.at(-1)) || undefined : undefined;
  const typed = rounds ? words.slice(0, -2) : words;
  const others = (link.view?.effectNames ?? []).flatMap((name) => {
    const fit = typed.length > 0 ? fitOfWhole(typed, name) : undefined;
    if (fit === undefined || (!rounds && own.some((effect) => effect.name === name))) return [];
    const isOn = !rounds && active.includes(name);
    // There are hundreds, so a part of such a name loses to any roll.
    return {
      rank: fit === 0 ? 0.35 : 4 + fit,
      option: turn(name, !isOn, rounds ? plural(rounds, "round") : "", rounds),
    };
  });
  return [
    ...(rounds ? [] : own).flatMap(({ name, on, amount }) =>
      named(typed, name, 0.3, turn(name, !on, amount)),
    ),
    ...others,
  ];
}

/** Only once "rest" has been begun, so that "lon" never sleeps. */
function restOptions(link: DeckLink, target: Target, words: string[], suffix: string): Ranked[] {
  const last = words.at(-1) ?? "";
  if (last === "refocus") return restOptions(link, target, ["short", "rest"], suffix);
  const { who } = target;
  if (!"rest".startsWith(last) || last.length < (words.length > 1 ? 1 : 4)) return [];
  return (["short", "long"] as const).flatMap((length) =>
    named(words, `${length} rest`, 0.2, () =>
      order(`Take a ${length} rest${suffix}`, "", () => link.rest(who, length)),
    ),
  );
}

/** "arrows 20", "slot 3 +1", or the name of one of the user's own. */
function countOptions(link: DeckLink, text: string): Ranked[] {
  const made = newCounterIn(text);
  if (made) {
    const { name, most, renews } =
      link.counts.find(({ counter }) => counter.isUsers && sameName(counter.name, made.name))?.counter ??
      made;
    const counter = made.most > 0 ? { ...made, name } : { name, most, renews, isUsers: false };
    const title =
      made.most > 0
        ? `Count ${name}${made.renews === "never" ? "" : `, until a ${made.renews} rest`}`
        : `Stop counting ${name}`;
    return [
      {
        rank: -1,
        option: () =>
          order(title, made.most ? `${made.most}` : "", () => link.setLeft(counter, counter.most)),
      },
    ];
  }
  const [, name = "", by] = /^(.*?) ?([-+]\d{1,3})?$/.exec(text.trim().replace("−", "-")) ?? [];
  const change =
    ({ counter, left, most = 999 }: Count) =>
    (): Option => {
      const wanted = Math.max(0, left + Number(by ?? -1));
      // Arrows that are bought are more than there were.
      const grown =
        counter.renews === "never" ? { ...counter, most: Math.min(999, Math.max(most, wanted)) } : counter;
      const after = Math.min(wanted, grown === counter ? most : grown.most);
      return order(countName(counter), `${left} → ${after}`, () => link.setLeft(grown, after));
    };
  return link.counts.flatMap((count) =>
    (by ?? count.counter.isUsers) ? named(wordsOf(name), countName(count.counter), 0.5, change(count)) : [],
  );
}

function optionsOf(link: DeckLink, target: Target, text: string, suffix: string): Ranked[] {
  const words = /^[-+−]|[-+−] ?\d+$/.test(text) ? [] : wordsOf(text);
  return [
    ...healthOptions(link, target, text).map((option) => ({ rank: -2, option: () => option })),
    ...effectOptions(link, target, words, suffix),
    ...restOptions(link, target, words, suffix),
  ];
}

export function ownOptions(link: DeckLink, text: string): Ranked[] {
  const own = targetsOf(link).find(({ who }) => keyOf(who) === keyOf(link.roller));
  return own ? [...countOptions(link, text), ...optionsOf(link, own, text, "")] : [];
}

/** "goblin 2 -7", or a name alone to show that creature. Where several may be meant, nothing is offered. */
export function namedOptions(link: DeckLink, text: string): { ranked: Ranked[]; problem?: string } {
  const { found, rest } = addressed(text, targetsOf(link), ({ names }) => names);
  if (!rest)
    return {
      ranked: found.map(({ who, names: [name] }) => ({
        // The one on show is offered too, so that its name and Enter leave an empty box on any turn.
        rank: keyOf(who) === keyOf(link.roller) ? 30 : 3.5,
        option: () => order(`Show ${name}`, "", () => link.show(who)),
      })),
    };
  const [only, other] = found;
  const ranked = only ? optionsOf(link, only, rest, ` for ${only.names[0]}`) : [];
  if (!other || ranked.length === 0)
    return { ranked: ranked.map(({ rank, option }) => ({ rank: 20 + rank, option })) };
  return {
    ranked: [],
    problem: `That may be ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(found.slice(0, 6).map(({ names }) => names[0]))}. Type more of the name.`,
  };
}
