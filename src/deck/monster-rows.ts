import type { AnyRoll } from "../actions/action";
import { nameKey, oneLine } from "../base/text";
import type { Cost, Limit } from "../creatures/uses";
import { capitalised, type PageRoll } from "../reading/stat-blocks/page-text";
import { asName, paragraphsOf, type Paragraph } from "../reading/stat-blocks/paragraphs";
import type { Section } from "../reading/stat-blocks/section";
import { costInTitle, legendaryLimit, limitInText, limitInTitle } from "../reading/stat-blocks/uses";
import { choiceOf, printedAs, rollsOf, type Choice, type Listed, type Play } from "./row";

// A stat block's traits and actions, each with all that it rolls.

interface Entry {
  name: string;
  title: string;
  /** The block's own heading above it. */
  heading?: string;
  plays: Play[];
}

const headingLine = /^((?:(?:bonus|legendary|lair|mythic|villain) )?actions|reactions|traits)[.:]?$/i;

/** On a page each number is a button. Here one press rolls all that a breath deals. */
function withPart(plays: Play[], { action, isJoined }: PageRoll): Play[] {
  const last = plays.at(-1);
  if (!isJoined || last?.kind !== "damage" || action.kind !== "damage") return [...plays, action];
  const note = [last.note, action.note].filter(Boolean).join(" ") || undefined;
  return plays.with(-1, { ...last, rolls: [...last.rolls, ...action.rolls], note });
}

function entriesOf(section: Section, found: PageRoll[]): Entry[] {
  const paragraphs = paragraphsOf(section);
  const lastBefore = (at: number, test: (paragraph: Paragraph) => unknown): Paragraph | undefined =>
    paragraphs.findLast((one) => one.start <= at && test(one));
  const entries = new Map<string, Entry>();
  for (const roll of found) {
    const { start, action } = roll;
    const name = asName(action.name) || action.name;
    const titled = lastBefore(start, ({ title }) => title);
    const above = lastBefore(start, ({ text }) => headingLine.test(oneLine(text)));
    const heading = above && capitalised(nameKey(above.text).replace(/[.:]$/, ""));
    const key = `${titled?.start} ${nameKey(name)}`;
    const title = titled?.title && asName(titled.title) === name ? titled.title : name;
    const entry = entries.get(key) ?? { name, title, heading, plays: [] };
    entries.set(key, { ...entry, plays: withPart(entry.plays, roll) });
  }
  return [...entries.values()];
}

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
  return attack || all.length === 1 ? [...all, ...cards] : [...cards, ...all];
}

export function entryRowsOf(section: Section, found: PageRoll[]): { rows: Listed[]; limits: Limit[] } {
  const legendary = legendaryLimit(section.text);
  const limits = new Map<string, Limit>();
  const rows = entriesOf(section, found).map((entry): Listed => {
    const { name, title, heading, plays } = entry;
    const text = plays.find(({ kind }) => kind === "card")?.text;
    const own = limitInTitle(name, title) ?? limitInText(name, text ?? "");
    const isLegendary = /^(Legendary|Mythic)/.test(heading ?? "");
    const costs: Cost[] = [
      ...(own ? [{ limit: own, count: 1 }] : []),
      ...(isLegendary ? [{ limit: legendary, count: costInTitle(title) }] : []),
    ];
    for (const { limit } of costs) limits.set(limit.name, limit);
    // An attack's damage is no second use. What recharges has only one, so any of its dice may count.
    const choices = choicesOf(entry).map((choice, index) => ({
      ...choice,
      costs:
        index === 0
          ? costs
          : costs.filter(({ limit }) => typeof limit.renews === "number" && choice.play.kind !== "card"),
    }));
    const acts = heading ? heading !== "Traits" : choices.some(({ play }) => play.kind === "attack");
    return {
      name,
      text,
      section: acts ? "Attacks" : "Features",
      heading: heading ?? (acts ? "Attacks" : "Traits"),
      choices: () => choices,
    };
  });
  return {
    rows: rows.filter((row) => row.choices().length > 0 && !/^Legendary Action Uses/i.test(row.name)),
    limits: [...limits.values()],
  };
}
