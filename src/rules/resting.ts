// What a rest brings back, in each game and edition.

import { refuse } from "../base/refusal";
import { plural, sameName } from "../base/text";
import type { Counter } from "../creatures/counter";
import { isOnSheet, spentOf, usedOf, withCounters } from "../creatures/counting";
import { countName, countsOf, withLeft, type Count } from "../creatures/counts";
import type { Creature, Tick } from "../creatures/creature";
import type { Health } from "../creatures/health";
import { isHitDice } from "../creatures/hit-dice";
import type { Edition } from "../creatures/profile";
import type { Sheet } from "../creatures/sheet";
import { editionOf, effectsInPlay, sheetOf } from "./creature-effects";
import { standingOf } from "./features/detect";
import { gameRules } from "./games/list";
import { pactOf, pactSlotsSpent, withPactRested } from "./pact-magic";
import type { RulesContext } from "./settings";

export type Rest = "short" | "long";

/** In 2024 a short rest gives one use of these back, though their sheet says "Long Rest". */
const oneAtShortRest = ["Rage", "Second Wind", "Channel Divinity", "Wild Shape"];

const partialRest = ". Where the sheet shows no maximum, only what was used here came back";

/** The spells whose concentration can last longer than a short rest's hour, at some level. */
const longHeld = [
  "Hex",
  "Hunter's Mark",
  "Suggestion",
  "Bestow Curse",
  "Dominate Beast",
  "Dominate Person",
  "Dominate Monster",
  "Move Earth",
  "Find the Path",
  "Project Image",
  "Animal Shapes",
  "Control Weather",
];

const outlasts = (spell: string, rest: Rest): boolean =>
  rest === "short" && longHeld.some((name) => sameName(name, spell));

const isPact = ({ level }: Counter, { profile }: Sheet): boolean => level === pactOf(profile).level;

/** At most. A count never goes past its maximum. */
function regained(counter: Counter, rest: Rest, sheet: Sheet, creature: Creature, edition: Edition): number {
  if (counter.renews === "never") return 0;
  if (rest === "long") return Infinity;
  if (counter.name === "Focus points") return 1;
  if (counter.renews && counter.renews !== "long") return Infinity;
  if (sheet.game !== "dnd5e") return 0;
  if (counter.level) return isPact(counter, sheet) ? pactSlotsSpent(sheet, creature) : 0;
  return Number(edition === "2024" && oneAtShortRest.some((name) => sameName(name, counter.name)));
}

function withCountsBack(
  before: Creature,
  rest: Rest,
  sheet: Sheet,
  edition: Edition,
): { creature: Creature; told: string[]; isPartial: boolean } {
  const counts = countsOf(sheet, before);
  const others = (before.counters ?? [])
    .filter((one) => !isOnSheet(one) && !counts.some(({ counter }) => counter.name === one.name))
    .map((counter): Count => ({ counter, left: counter.most - counter.used, most: counter.most }));
  const allDice = counts.reduce((sum, { counter }) => sum + (isHitDice(counter) ? counter.most : 0), 0);
  let diceDue = edition === "2014" ? Math.max(1, Math.floor(allDice / 2)) : allDice;
  let creature = before;
  let isPartial = false;
  const told: string[] = [];
  for (const { counter, left, most } of [...counts, ...others]) {
    const due = Math.min(
      regained(counter, rest, sheet, before, edition),
      isHitDice(counter) ? diceDue : Infinity,
    );
    const back = Math.min(due, most === undefined ? Math.max(0, usedOf(before, counter)) : most - left);
    if (isHitDice(counter)) diceDue -= back;
    if (back > 0) told.push(`${countName(counter)} +${back}`);
    if ((due > 0 || isPact(counter, sheet)) && most === undefined) isPartial = true;
    if (back <= 0) continue;
    creature = withLeft(sheet, creature, counter, left + back);
    const rested = spentOf(creature, counter);
    creature = withCounters(
      creature,
      (creature.counters ?? []).map((one) =>
        one === rested && isOnSheet(one) ? { ...one, wasRested: true } : one,
      ),
    );
  }
  return { creature: withPactRested(sheet, creature), told, isPartial };
}

function healthAfterSleep({ current, max, blended }: Health, { game, profile }: Sheet): Health {
  const standing = standingOf(profile);
  const healed = gameRules[game].healedBySleep(standing.level, standing.modifier("Constitution") || 0);
  return {
    current: max === undefined ? current : Math.max(current, Math.min(max, current + healed)),
    max,
    blended,
  };
}

/** What the rest outlasts is over. A long one also takes away a level of exhaustion. */
function effectsAfter(creature: Creature, rest: Rest, context: RulesContext): Tick[] {
  const timed = effectsInPlay(creature, context).filter(
    ({ rounds = Infinity }) => rounds <= (rest === "long" ? 4800 : 600),
  );
  return creature.effects.flatMap((tick) => {
    if (tick.spent) return { ...tick, on: true, spent: undefined };
    const isHeld = tick.name === creature.concentration?.spell && !outlasts(tick.name, rest);
    if (tick.on && (isHeld || timed.some(({ name }) => name === tick.name)))
      return { name: tick.name, amount: tick.amount, on: false };
    const level = Number(rest === "long" && tick.on && /^Exhaustion (\d)$/.exec(tick.name)?.[1]);
    return !level ? tick : level > 1 ? { name: `Exhaustion ${level - 1}`, on: true } : [];
  });
}

/** `health` is apart, since every change of hit points goes one way. */
export function rested(
  before: Creature,
  rest: Rest,
  context: RulesContext,
): { creature: Creature; health?: Health; told: string } {
  const sheet = sheetOf(before, context);
  const known = before.health ?? sheet.file?.health;
  if (known?.current === 0 && rest === "long" && sheet.game === "dnd5e")
    refuse("A long rest needs at least 1 hit point. Type +1 first.");
  const { creature, told, isPartial } = withCountsBack(before, rest, sheet, editionOf(before, context));
  const health = known && rest === "long" ? healthAfterSleep(known, sheet) : undefined;
  const healed = (health?.current ?? 0) - (known?.current ?? 0);
  const effects = effectsAfter(creature, rest, context);
  const isOn = (ticks: Tick[], name: string | undefined): boolean =>
    ticks.some((tick) => tick.on && tick.name === name);
  const ended = before.effects.flatMap(({ name, on }) => (on && !isOn(effects, name) ? name : []));
  const { spell = "" } = creature.concentration ?? {};
  const holds = outlasts(spell, rest) && !ended.includes(spell);
  const all = [
    ...(healed > 0 ? [`${plural(healed, "hit point")} back`] : []),
    ...(health && health.max === undefined ? ["the maximum of its hit points is not known"] : []),
    ...told,
    ...[...new Set([...ended, ...(spell && !holds ? [spell] : [])])].map((name) => `${name} ended`),
  ];
  return {
    creature: {
      ...creature,
      effects,
      casts: undefined,
      concentration: holds ? creature.concentration : undefined,
    },
    health,
    told: (all.join(", ") || "nothing came back") + (isPartial ? partialRest : ""),
  };
}
