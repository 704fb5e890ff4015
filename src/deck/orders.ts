// What the box takes besides a roll's name: hit points, rests, counters, dice, and whom it is for.

import type { Game, Roll } from "../actions/parts";
import { ifReadable } from "../base/refusal";
import { oneLine } from "../base/text";
import type { Counter } from "../creatures/counter";
import { parseDice } from "../dice/parse";
import { poolsOf } from "../dice/walk";
import { capitalised } from "../reading/stat-blocks/page-text";
import { ammunition } from "../rules/ammunition";
import { wordsOf } from "./name-fit";
import { typedDamage, typedHealing } from "./typed-damage";

const plain = (text: string): string => oneLine(text).replaceAll("−", "-");

/** As `changeHealth` takes it: `-7`, `-7 fire`, `+5`, `hp 20/30` or `temp 8`. */
export function healthIn(text: string): { typed: string; part?: "temp" } | undefined {
  const typed = plain(text).replace(/^(?:take|damage) -?(?=\d)/i, "-");
  const [, first, second] =
    /^(?:te?mp\w*|thp)(?: hp)? ?\+?(\d{1,5})$|^\+?(\d{1,5}) ?(?:te?mp\w*|thp)(?: hp)?$/i.exec(typed) ?? [];
  const temporary = first ?? second;
  if (temporary) return { typed: temporary, part: "temp" };
  const [, whole] =
    /^(?:hp ?)?(\d{1,5} ?\/ ?\d{1,5})$/i.exec(typed) ?? /^hp ?([-+]? ?\d{1,5})$/i.exec(typed) ?? [];
  if (whole) return { typed: whole };
  return /^[-+] ?\d{1,5}$|^- ?\d{1,5} ?[a-z]{3}/i.test(typed) ? { typed } : undefined;
}

/** `2d6`, `d20+5`, `roll 8d6 fire`. */
export function diceIn(
  text: string,
  game: Game,
): { kind: "roll" | "damage" | "healing"; rolls: Roll[]; formula: string } | undefined {
  const formula = plain(text).replace(/^r(?:oll)? /i, "");
  if (!/^[({]*\d*d[\d%F]/i.test(formula)) return undefined;
  const bare = ifReadable(() => parseDice(formula));
  if (bare) return poolsOf(bare).length > 0 ? { kind: "roll", rolls: [{ dice: bare }], formula } : undefined;
  const healing = ifReadable(() => typedHealing(formula));
  if (healing) return { kind: "healing", rolls: [{ dice: healing }], formula };
  return { kind: "damage", rolls: typedDamage(formula, game), formula };
}

/** `arrows 20`, `count luck 3` or `count ki 5 short`. A `most` of 0 ends the counting. */
export function newCounterIn(text: string): Counter | undefined {
  const [, count, name = "", most = "", short] =
    /^(count )?(\p{L}[\p{L}' ]{0,40}?) (\d{1,3})(?: (?:(short)|long)(?: rest)?)?$/iu.exec(plain(text)) ?? [];
  const shot = ammunition.find(([kind]) =>
    [kind, kind.slice(0, -1)].some((form) => form.toLowerCase() === name.toLowerCase()),
  )?.[0];
  if (shot) return { name: shot, most: Number(most), renews: "never", isUsers: true };
  return count
    ? { name: capitalised(name), most: Number(most), renews: short ? "short" : "long", isUsers: true }
    : undefined;
}

/** How many of the first `typed` words are the name. A number in the name must be typed whole, and may be left out. */
function wordsMatching(typed: string[], name: string): { length: number; isWhole: boolean } {
  const words = wordsOf(name);
  let at = 0;
  let length = 0;
  for (const word of typed) {
    const own = wordsOf(word);
    if (own.length === 0 || /^[-+−]/.test(word)) break;
    const fits = (from: number): boolean =>
      own.every((one, index) =>
        /^\d/.test(one) ? words[from + index] === one : words[from + index]?.startsWith(one),
      );
    const place = words.findIndex((_, index) => index >= at && fits(index));
    if (place < 0) break;
    at = place + own.length;
    length++;
  }
  return { length, isWhole: wordsOf(typed.slice(0, length).join(" ")).join() === words.join() };
}

/** Those whose name the text begins with, and what follows it: "goblin 2 -7". One whose whole name it is wins. */
export function addressed<One>(
  text: string,
  all: One[],
  namesOf: (one: One) => string[],
): { found: One[]; rest: string } {
  const typed = oneLine(text).split(" ");
  const matches = /^\p{L}/u.test(typed[0] ?? "")
    ? all.flatMap((one) => namesOf(one).map((name) => ({ one, ...wordsMatching(typed, name) })))
    : [];
  const longest = Math.max(1, ...matches.map(({ length }) => length));
  const best = matches.filter(({ length }) => length === longest);
  const whole = best.filter(({ isWhole }) => isWhole);
  return {
    found: [...new Set((whole.length > 0 ? whole : best).map(({ one }) => one))],
    rest: typed.slice(longest).join(" "),
  };
}
