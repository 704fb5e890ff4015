import type { AttackAction, DamageAction, Unowned } from "../../actions/action";
import type { Game } from "../../actions/parts";
import { modifierRoll, subjects } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import { add } from "../../dice/build";
import { inSomeCases } from "../prose/rolls";
import { amountsIn } from "./amounts";
import { damageOfHit, rollOf } from "./hit";
import { conditional, joinIn, trimmed } from "./joins";
import { readPhrase, type Part, type Phrase } from "./phrase";
import { strayDamageIn } from "./strays";

// An attack whose damage is written as a bare phrase, as in a Pathfinder stat block or file.

export interface Strike
  extends Phrase, Pick<AttackAction, "source" | "criticalFrom" | "weaponCritical" | "note"> {
  name: string;
  game: Game;
}

/** Text that was copied from a book keeps a space where its line broke: "19- 20". */
const toTwenty = String.raw`\s?[-–−—‑]\s?20\b`;
const threatRange = new RegExp(String.raw`(?<![d+])\b(1\d)${toTwenty}`);
const multiplier = /(?:(?<![a-z])[x×]\s?|(?<=\d)\/\W?(?=[34](?:$| )))([2-9])(?!\d)/;
/** The threat range and the multiplier. */
export const criticalNotation = new RegExp(
  String.raw`\/? ?-?(?<![d+])\b1\d${toTwenty}|\/ ?20\b|\/? ?(?<![a-z])[x×]\s?\d(?!\d)|(?<=\d)\/\W?[34](?=$| )`,
  "g",
);

export function criticalIn(text: string): Pick<Strike, "criticalFrom" | "weaponCritical"> {
  const [from, times] = [threatRange, multiplier].map((part) => part.exec(text)?.[1]);
  return { criticalFrom: from ? Number(from) : undefined, weaponCritical: { times: Number(times ?? 2) } };
}

/** Every amount of a text that is all damage. What the first is not plainly joined with is an extra. */
export function readBarePhrase(written: string, game: Game): Phrase {
  const text =
    game === "pathfinder2" ? written : written.replace(criticalNotation, (found) => " ".repeat(found.length));
  const whole: Phrase = { parts: [], effects: [], unplaced: [] };
  const amounts = amountsIn(text, game);
  while (whole.parts.length < amounts.length) {
    const done = whole.parts.length;
    const rest = amounts.slice(whole.parts.length);
    const before = text.slice(amounts[done - 1]?.wordsEnd ?? 0, rest[0]?.start);
    const lead = done > 0 ? (before.split(/[.;]/).at(-1) ?? "") : before;
    const { parts, effects, unplaced } = readPhrase(text, rest, game);
    // "attach plus 1d4 acid" starts with an effect.
    const join = done === 0 ? joinIn(lead) : undefined;
    const isSure =
      done === 0 &&
      (!trimmed(lead) ||
        (join?.joiner === "and" && !join.leading && !conditional.test(trimmed(join.trailing))));
    const setApart = (part: Part): Part => ({
      ...part,
      standing: "extra",
      place: done + part.place,
      condition: [trimmed(lead.replace(/[+(]\s*$/, "")), part.condition].filter(Boolean).join(", "),
    });
    whole.parts.push(...(isSure ? parts : parts.map(setApart)));
    whole.effects.push(
      ...(isSure && join?.joiner ? [trimmed(join.trailing)].filter(Boolean) : []),
      ...effects,
    );
    whole.unplaced.push(...unplaced);
  }
  // Such a game writes ability damage and the like where a type would stand.
  for (const { amount, condition } of whole.parts)
    if (!conditional.test(condition) && /^[\p{L} ]{1,30}$/u.test(condition)) amount.type ??= condition;
  const strays = strayDamageIn(text, amounts, game).map(({ words }) => words);
  const [first] = whole.parts;
  // All of this text is damage, so a hit without a piece of it would be too small.
  if (first && strays.length > 0) first.amount.missing = strays.slice(0, 10);
  else whole.unplaced.push(...strays);
  return whole;
}

const isForCritical = ({ standing, condition, amount }: Part): boolean =>
  standing === "extra" &&
  !amount.type?.startsWith("persistent") &&
  /^on (?:a )?(?:confirmed |successful )?crit(?:ical)?(?: hits?)?$/i.test(condition);

/** Dice that only a critical hit deals go into the Critical button, as deadly dice do. */
function withCriticalDice({ parts, weaponCritical }: Strike): Pick<Strike, "parts" | "weaponCritical"> {
  const extra = weaponCritical ? parts.filter(isForCritical) : [];
  if (!weaponCritical || extra.length === 0) return { parts, weaponCritical };
  const deadly = add(
    ...(weaponCritical.deadly ? [weaponCritical.deadly] : []),
    ...extra.map(({ amount }) => amount.dice),
  );
  return {
    parts: parts.filter((part) => !extra.includes(part)),
    weaponCritical: { ...weaponCritical, deadly },
  };
}

function noteOf({ note, effects, unplaced }: Strike): string | undefined {
  const sentences = [effects.length > 0 && `Plus ${effects.join(", ")}.`, inSomeCases(unplaced), note];
  return shorten(sentences.filter(Boolean).join(" "), limits.fieldLength) || undefined;
}

const ordinals = ["", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];

/** `place` counts the attacks of a sequence from 0. */
export function strikeAttack(strike: Strike, bonus: string, place = 0): Unowned<AttackAction> {
  const { name, source, criticalFrom, game } = strike;
  const { parts, weaponCritical } = withCriticalDice(strike);
  return {
    ...subjects.attack(name),
    source,
    criticalFrom,
    weaponCritical,
    note: noteOf(strike),
    label: [name, place > 0 && (ordinals[place] ?? "further"), "attack"].filter(Boolean).join(" "),
    rolls: modifierRoll(bonus),
    ...damageOfHit(parts.slice(0, limits.rollsPerAction), game),
  };
}

/** Some of its parts as one roll. Deadly and fatal dice go with the first part alone. */
export function strikeDamage(strike: Strike, parts: Part[]): Unowned<DamageAction> {
  const { name, source = "attack", game } = strike;
  const [{ place, condition, amount } = { place: 0, condition: "", amount: undefined }] = parts;
  return {
    ...subjects.damage(name),
    source,
    part: place,
    weaponCritical: place === 0 ? withCriticalDice(strike).weaponCritical : undefined,
    rolls: parts.map((part) => rollOf(part, game)),
    note:
      (parts.length === 1 && condition !== amount?.type && shorten(condition, limits.fieldLength)) ||
      undefined,
  };
}
