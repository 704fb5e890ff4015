// The options that roll a row, or plain dice.

import { sheetFor } from "../../src/creatures/lookup";
import { together, wholeAttack } from "../../src/deck/attack-actions";
import { find, readQuery, type Query } from "../../src/deck/find";
import { diceIn } from "../../src/deck/orders";
import { numbersOf, printedAs, titleOf, type Play } from "../../src/deck/row";
import type { DeckLink, Picked } from "../link";
import { named, type Option, type Ranked } from "./option";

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

/** "longsword, dagger" makes one attack with each. */
function mixedAttacks(link: DeckLink, text: string): Picked | undefined {
  const { rows = [], sheet } = link.loaded ?? {};
  const queries = text.split(",").map(readQuery);
  if (!sheet || queries.length < 2 || queries.some(({ words }) => words.length === 0)) return undefined;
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

/** The best weapon's whole Attack action comes right after its single attack. */
export function rowOptions(link: DeckLink, text: string, query: Query): Ranked[] {
  const { rows = [], sheet, monster } = link.loaded ?? {};
  if (!sheet) return [];
  const found = find(rows, query, sheet, link.mostUsed);
  const mixed = found.length === 0 && mixedAttacks(link, text);
  if (mixed) return [{ rank: 0, option: () => optionOfPick(link, mixed) }];
  return found.flatMap(({ fit, row, variant, choice }, index) => {
    const rank = fit + (row.section === "Features" && !row.ownId ? 0.4 : 0.1);
    const whole = index === 0 && !monster && choice === row.choices()[0] && wholeAttack(row, sheet);
    const picks: Picked[] = [
      { row, variant, choice, typed: choice.attackAction && text },
      ...(whole ? [{ row, choice: whole }] : []),
    ];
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
