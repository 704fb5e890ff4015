// The options that roll a row, or plain dice.

import { refuse } from "../../src/base/refusal";
import { ordinal } from "../../src/base/text";
import { sheetFor } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import { together, wholeAttack } from "../../src/deck/attack-actions";
import { levelWithSlot, repeatOf } from "../../src/deck/casting";
import { find, type Found } from "../../src/deck/find";
import { diceIn } from "../../src/deck/orders";
import { readQuery, typedAttacks, type Query } from "../../src/deck/query";
import { numbersOf, printedAs, titleOf, type Play, type Row } from "../../src/deck/row";
import type { DeckLink, Picked } from "../link";
import { mostShown, named, type Option, type Ranked } from "./option";

export const rollNames = ({ loaded, fight, view }: DeckLink): string[] => [
  ...(loaded?.rows ?? []).map(({ name }) => name),
  ...fight.sharedAttacks,
  ...(view?.allMacros ?? []),
];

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

/** "longsword, dagger" makes one attack with each. Where the whole fits a name, as "crossbow, light" does, only a repeated word makes two. */
function mixedAttacks(link: DeckLink, text: string, fitsName: boolean): Picked | undefined {
  const { rows = [], sheet } = link.loaded ?? {};
  const names = rollNames(link);
  const queries = typedAttacks(text, names).map((part) => readQuery(part, names));
  if (!sheet || queries.length < 2 || queries.some(({ words }) => words.length === 0)) return undefined;
  const repeats = ({ words: [first = ""] }: Query, index: number): boolean =>
    queries.some(({ words }, other) => other !== index && words.some((word) => word.startsWith(first)));
  if (fitsName && !queries.some(repeats)) return undefined;
  const attacks = queries.flatMap(({ times = 1, ...query }) => {
    const found = find(rows, query, sheet).find(
      ({ choice }) => choice.play.kind === "attack" && !choice.attackAction,
    );
    return Array.from({ length: times }, () => found);
  });
  if (!attacks.every((attack) => !!attack)) return undefined;
  const choice = together(attacks, sheet.game);
  return choice && attacks[0] && { row: attacks[0].row, choice, typed: text };
}

/** What a row's bare name may mean, the likeliest first. */
function picksOf(link: DeckLink, sheet: Sheet, { row, choice }: Found, isBest: boolean): Picked[] {
  const { character } = link.view ?? {};
  const repeat = repeatOf(row, character?.running ?? []);
  const variant = levelWithSlot(row, sheet, character ?? {});
  const whole = isBest && !link.loaded?.monster && wholeAttack(row, sheet);
  // A Multiattack that leaves the weapon open has a choice for each.
  const open = choice.attackAction ? [] : row.choices().filter(({ attackAction }) => attackAction);
  return [
    ...(repeat ? [{ row, ...repeat }] : []),
    ...open.map((one) => ({ row, choice: one })),
    { row, variant, choice: (variant && row.choices(variant)[0]) || choice },
    ...(whole ? [{ row, choice: whole }] : []),
  ];
}

/** Refuses a level at which a spell cannot be cast. */
export function rowOptions(link: DeckLink, text: string, asked: Query): Ranked[] {
  const { rows: all = [], sheet } = link.loaded ?? {};
  if (!sheet) return [];
  const isCast = asked.words[0] === "cast" && asked.words.length > 1;
  const query = isCast ? { ...asked, words: asked.words.slice(1) } : asked;
  const rows = isCast ? all.filter(({ section }) => section === "Spells") : all;
  const found = find(rows, query, sheet, link.mostUsed);
  const mixed = mixedAttacks(link, text, found.length > 0);
  if (mixed) return [{ rank: 0, option: () => optionOfPick(link, mixed) }];
  if (found.length === 0 && query.words.length > 1 && /^\d$/.test(query.words.at(-1) ?? "")) {
    const { row } = find(rows, { words: query.words.slice(0, -1) }, sheet)[0] ?? {};
    const levels = row?.variants ?? (row?.level ? [ordinal(row.level)] : []);
    if (row?.section === "Spells")
      refuse(
        levels.length > 0
          ? `${row.name} can be cast at: ${levels.join(", ")}.`
          : `${row.name} takes no slot.`,
      );
  }
  // A site may list a spell's attack by itself, and that would skip the cast.
  const isSequel = ({ section, name }: Row): boolean =>
    section === "Attacks" && found.some(({ row, choice }) => row.name === name && choice.slot);
  return found.slice(0, mostShown).flatMap((one, index) => {
    const { fit, row, variant, choice } = one;
    const rank = fit + (row.section === "Features" && !row.ownId ? 0.4 : isSequel(row) ? 0.15 : 0.1);
    const isBare = !variant && choice === row.choices()[0];
    const picks = isBare
      ? picksOf(link, sheet, one, index === 0)
      : [{ row, variant, choice, typed: choice.attackAction && text }];
    return picks.map((pick) => ({ rank, option: () => optionOfPick(link, pick) }));
  });
}

/** On a fight's own screen, the attacks that all ticked creatures have. */
export const tickedOptions = (link: DeckLink, { words }: Query): Ranked[] =>
  link.fight.sharedAttacks.flatMap((name) =>
    named(words, name, 0.1, () => ({
      key: name,
      title: `${name}, all ticked`,
      numbers: "",
      run: (rollOptions) => link.attackTogether(name, rollOptions),
    })),
  );

/** Refuses dice with words that it cannot read. In a fight the GM's dice are secret, with a second option that is not. */
export function diceOptions(link: DeckLink, text: string, { mode }: Query): Option[] {
  const sheet = link.loaded?.sheet ?? sheetFor([], { character: "" });
  const dice = diceIn(text.replace(/\s(?:adv|dis)\w*\s*$/i, ""), sheet.game);
  if (!dice) return [];
  const { kind, rolls, formula } = dice;
  const label = printedAs(rolls, true)
    .replace(/^[+-]\d+$/, formula)
    .slice(0, 60);
  const play = { kind, name: label, label, rolls, ...(kind === "damage" && { source: "noAttack" }) } as Play;
  const option = (title: string, isSecret: boolean): Option => ({
    key: title,
    title,
    numbers: "",
    run: (held) => link.rollDice(play, { mode: held.mode ?? mode, hidden: held.hidden || isSecret }),
  });
  return link.view?.fight
    ? [option(`Roll ${label} in secret`, true), option(`Roll ${label} openly`, false)]
    : [option(`Roll ${label}`, false)];
}
