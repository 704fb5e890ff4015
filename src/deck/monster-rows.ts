import type { AnyRoll } from "../actions/action";
import { nameKey, oneLine } from "../base/text";
import type { Cost, Counter } from "../creatures/counter";
import { valueOf } from "../reading/stat-blocks/divide";
import { capitalised, type PageRoll } from "../reading/stat-blocks/page-text";
import { ownParts, type Block } from "../reading/stat-blocks/read";
import { asName, startsWithIcon } from "../reading/stat-blocks/titles";
import {
  costInTitle,
  legendaryCountIn,
  limitInText,
  limitInTitle,
  offersOptions,
} from "../reading/stat-blocks/uses";
import { timeNamed } from "./action-time";
import { choiceOf, printedAs, rollsOf, type Choice, type Listed, type Play } from "./row";

// A stat block's traits and actions, each with all that it rolls.

interface Entry {
  name: string;
  title: string;
  /** The block's own heading above it, if that is one of actions. */
  heading?: string;
  /** It is done on a turn, and is no trait. */
  acts: boolean;
  text: string;
  plays: Play[];
}

const actionHeading = /^(?:(?:bonus|legendary|lair|mythic|villain) )?actions?$|^reactions?$/i;

/** On a page each number is a button. Here one press rolls all that a breath deals. */
function withPart(plays: Play[], { action, isJoined }: PageRoll): Play[] {
  const last = plays.at(-1);
  if (!isJoined || last?.kind !== "damage" || action.kind !== "damage") return [...plays, action];
  const note = [last.note, action.note].filter(Boolean).join(" ") || undefined;
  return plays.with(-1, { ...last, rolls: [...last.rolls, ...action.rolls], note });
}

const isListedRoll = ({ action: { kind, name } }: PageRoll): boolean =>
  kind === "check" || kind === "save" || kind === "initiative" || (kind === "roll" && name === "Hit points");

function entriesOf(block: Block): Entry[] {
  const entries = new Map<string, Entry>();
  const speed = block.parts.find(({ field }) => field === "speed")?.start ?? Infinity;
  for (const part of ownParts(block)) {
    const text = valueOf(block, part);
    const heading = actionHeading.test(part.heading ?? "")
      ? capitalised(nameKey(part.heading ?? "")).replace(/s?$/, "s")
      : undefined;
    const own = new Map<string, Entry>();
    for (const roll of part.rolls.filter((one) => !isListedRoll(one))) {
      const { kind, name: written } = roll.action;
      const name = kind === "card" ? part.name : asName(written) || written;
      // Pathfinder has no headings for actions. Its second edition prints them after the speed, or with an icon.
      const isAction =
        block.game === "pathfinder2"
          ? startsWithIcon.test(text) ||
            (part.start > speed && /\bDC \d/.test(text) && kind === "damage" && !/Stage 1/.test(text))
          : part.field === "abilities" || part.field === "strikes";
      // A page may print an entry twice.
      const key = `${nameKey(name)} ${text.slice(0, 80)}`;
      const entry = own.get(key) ?? {
        name,
        title: name === part.name ? part.title : name,
        heading,
        acts: !!heading,
        text,
        plays: [],
      };
      own.set(key, {
        ...entry,
        acts: entry.acts || isAction || (kind === "attack" && !/^traits$/i.test(part.heading ?? "")),
        plays: withPart(entry.plays, roll),
      });
    }
    for (const [key, entry] of own) if (!entries.has(key)) entries.set(key, entry);
  }
  return [...entries.values()].filter(({ name }) => !/^Legendary Action Uses/i.test(name));
}

/** The counter that each entry spends. Options spend that of the entry which lists them, and it spends none itself. */
function limitsOf(entries: Entry[]): Map<Entry, Counter | undefined> {
  const limits = new Map(
    entries.map((entry) => [
      entry,
      limitInTitle(entry.name, entry.title) ?? limitInText(entry.name, entry.text),
    ]),
  );
  for (const [index, entry] of entries.entries()) {
    const counter = limits.get(entry);
    if (!counter || counter.name !== entry.name || !offersOptions(entry.text)) continue;
    const later = entries.slice(index + 1);
    const isNamesake = ({ name }: Entry): boolean =>
      name.split(" ").some((word) => word.length > 3 && entry.name.includes(word));
    const isOption = (other: Entry): boolean =>
      other.heading === entry.heading &&
      !limits.get(other) &&
      (later[0] && isNamesake(later[0])
        ? isNamesake(other)
        : !other.plays.some(({ kind }) => kind === "attack"));
    const end = later.findIndex((other) => !isOption(other));
    const options = end < 0 ? later : later.slice(0, end);
    for (const option of options) limits.set(option, counter);
    if (options.length > 0) limits.delete(entry);
  }
  return limits;
}

const isLegendary = ({ heading = "" }: { heading?: string }): boolean => /^(Legendary|Mythic)/i.test(heading);

const isRecharge = ({ kind, name, label }: Play): boolean => kind === "roll" && label === `${name} recharge`;

/** What its name does comes first: the attack, else its only dice, else its text. */
function choicesOf({ name, plays }: Entry): Choice[] {
  const rolls = plays.filter((play) => play.kind !== "card" && !isRecharge(play));
  const attack = rolls.find(({ kind }) => kind === "attack") as AnyRoll | undefined;
  // Pathfinder's pages have a button for each part of a strike's damage. Here one press rolls them all.
  const first = rolls.find(({ kind }) => kind === "damage") as AnyRoll | undefined;
  const isInParts = attack?.damage?.length && first && printedAs(first.rolls) !== printedAs(attack.damage);
  const whole = isInParts ? [{ ...first, rolls: attack.damage, part: 0 } as Play] : [];
  const isPart = (play: Play): boolean =>
    whole.length > 0 &&
    play.kind === "damage" &&
    rollsOf(play).every((roll) =>
      attack?.damage?.some((one) => printedAs([one], true) === printedAs([roll], true)),
    );
  const attacks = rolls.filter(({ kind }) => kind === "attack");
  const others = rolls.filter((play) => play.kind !== "attack" && !isPart(play));
  const all = [...attacks, ...whole, ...others].map((play, index, list) => {
    const choice = choiceOf(play);
    const isRepeat = list.slice(0, index).some((other) => choiceOf(other).caption === choice.caption);
    const own =
      play.kind === "attack"
        ? capitalised(play.label.replace(name, "").trim())
        : printedAs(rollsOf(play), true);
    return isRepeat ? { ...choice, caption: own } : choice;
  });
  const cards = plays.filter(({ kind }) => kind === "card").map(choiceOf);
  // A breath's other dice only say when it comes back.
  const isBlast =
    all[0]?.play.kind === "damage" &&
    !!all[0].play.fields &&
    all.slice(1).every(({ play }) => play.kind === "roll");
  return attack || isBlast || all.length === 1 ? [...all, ...cards] : [...cards, ...all];
}

export function entryRowsOf(block: Block): { rows: Listed[]; limits: Counter[]; doubts: string[] } {
  const entries = entriesOf(block);
  const ownLimits = limitsOf(entries);
  const underHeading = block.parts
    .filter(isLegendary)
    .map(({ start, end }) => oneLine(block.text.slice(start, end)));
  const count = legendaryCountIn(underHeading.join(" "));
  const legendary: Counter = { name: "Legendary actions", most: 3, ...count, renews: "turn" };
  const limits = new Map<string, Counter>();
  const rows = entries.map((entry): Listed => {
    const { name, title, heading, acts, plays } = entry;
    const own = ownLimits.get(entry);
    const costs: Cost[] = [
      ...(own ? [{ counter: own, count: 1 }] : []),
      ...(isLegendary(entry) ? [{ counter: legendary, count: costInTitle(title) }] : []),
    ];
    for (const { counter } of costs) limits.set(counter.name, counter);
    // An attack's damage is no second use. What recharges has only one, so any of its dice may count.
    const choices = choicesOf(entry).map((choice, index) => ({
      ...choice,
      costs:
        index === 0
          ? costs
          : costs.filter(({ counter }) => typeof counter.renews === "number" && choice.play.kind !== "card"),
    }));
    return {
      name,
      text: plays.find(({ kind }) => kind === "card")?.text,
      section: acts ? "Attacks" : "Features",
      heading: heading ?? (acts ? "Attacks" : "Traits"),
      time: timeNamed(heading ?? (acts ? "Attacks" : "")),
      choices: () => choices,
    };
  });
  return {
    rows: rows.filter((row) => row.choices().length > 0),
    limits: [...limits.values()],
    doubts:
      !count && entries.some(isLegendary)
        ? ["It does not say how many legendary actions it has, so it gets 3."]
        : [],
  };
}
