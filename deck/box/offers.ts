// All that Enter can do for the text in the box.

import { closest, distance } from "fastest-levenshtein";
import { reasonOf, Refusal } from "../../src/base/refusal";
import { nameKey, sameName } from "../../src/base/text";
import { readQuery, type Query } from "../../src/deck/query";
import type { DeckLink } from "../link";
import { namedOptions, ownOptions } from "./creatures";
import { mostShown, named, plainOption, type Option, type Ranked } from "./option";
import {
  againOption,
  diceOptions,
  favouriteOption,
  optionOfPick,
  rollNames,
  rowOptions,
  tickedOptions,
} from "./rolls";
import { answerOptions, damageOfHits, hitOptions, nextStep } from "./sequels";
import { tableOptions } from "./table";

export interface Offers {
  query: Query;
  options: Option[];
  /** Why there are none. */
  problem?: string;
  /** It is a command, as the popup's box takes them. */
  line?: string;
}

function deathSave(link: DeckLink): Option | undefined {
  const { successes = 3, failures = 3 } = link.view?.character?.deathSaves ?? {};
  const row = successes < 3 && failures < 3 && link.loaded?.rows.find(({ name }) => name === "Death save");
  const choice = row && row.choices()[0];
  return choice ? optionOfPick(link, { row, choice }) : undefined;
}

function deckOptions(link: DeckLink, { words }: Query): Ranked[] {
  const { undo, allMacros = [], macros = [], fight } = link.view ?? {};
  const isWhole = (word: string): boolean => words[0] === word;
  return [
    ...allMacros.flatMap((name) =>
      named(words, name, 0.2, () =>
        plainOption(link, name, "macro", (hidden) =>
          macros.includes(name) ? link.runMacro(name, [], hidden) : link.sendLine(name, hidden),
        ),
      ),
    ),
    ...(undo && isWhole("undo")
      ? named(words, "undo", 0, () =>
          plainOption(link, `Undo: ${undo.text}`, "", () => link.set("Undo", "undo", { id: undo.id })),
        )
      : []),
    ...(fight?.fight.run && !fight.table && isWhole("next")
      ? named(words, "next turn", 0, () =>
          plainOption(link, "Next turn", "", () => link.fight.roll("Next turn", "passTurn", { by: 1 })),
        )
      : []),
  ];
}

/** Nothing else is ever said in the chat, so a slip of the keys posts nothing. */
function isCommand(link: DeckLink, text: string): boolean {
  const [word = "", more] = text.split(/\s+/);
  return /^[/!#]./.test(text) || (!!more && !!link.view?.allMacros.some((name) => sameName(name, word)));
}

export function offersFor(link: DeckLink, written: string): Offers {
  const text = written.trim();
  const query = readQuery(text, rollNames(link));
  if (!text) return { query, options: [deathSave(link) ?? nextStep(link) ?? []].flat() };
  if (isCommand(link, text)) {
    const run: Option["run"] = ({ hidden = false }) => link.sendLine(text, hidden);
    return {
      query: { words: [] },
      line: text,
      options: /^\/help\b/i.test(text) ? [] : [{ key: text, title: "Send", numbers: "", run }],
    };
  }
  const answers = answerOptions(link, text, query);
  const byKey = /^\d$/.test(text) && (text === "0" ? againOption(link) : favouriteOption(link, Number(text)));
  if (byKey && !answers.some(({ rank }) => rank < 0)) return { query, options: [byKey] };

  // These words never fall to a row that begins alike, such as a hit die.
  if (/^hits?(?: \d+)*$|^miss(?: \d+)+$/i.test(query.words.join(" "))) {
    const options = damageOfHits(link, query);
    return {
      query,
      options,
      problem: options[0] ? undefined : "No such attack waits for its damage. For a rest, type: hit die",
    };
  }
  if (/^undo$/i.test(text) && !link.view?.undo)
    return { query, options: [], problem: "There is nothing to undo." };

  let { problem } = query;
  const attempt = <Found>(read: () => Found[]): Found[] => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problem = reasonOf(error);
      return [];
    }
  };
  // A roll may be called "Half-Elf Lore", so these words leave the rest its chance.
  const forTable = attempt(() => tableOptions(link, text) ?? []);
  if (forTable.length > 0) return { query: { words: [] }, options: forTable };
  const dice = attempt(() => diceOptions(link, text, query));
  if (dice.length > 0) return { query: { words: [], mode: query.mode }, options: dice };
  // "-7" names no roll, though "+1 longsword" may.
  const namesRoll = !query.problem && query.words.length > 0 && !/^[-+−] ?\d+$/.test(text);
  const all = [
    ...answers,
    ...(namesRoll
      ? [
          ...hitOptions(link, query),
          ...attempt(() => rowOptions(link, text, query)),
          ...tickedOptions(link, query),
          ...deckOptions(link, query),
        ]
      : []),
    ...attempt(() => ownOptions(link, text)),
    ...attempt(() => {
      const others = namedOptions(link, text);
      problem = others.problem ?? problem;
      return others.ranked;
    }),
  ];
  const options = all
    .sort((one, other) => one.rank - other.rank)
    .slice(0, mostShown)
    .map(({ option }) => option());
  return { query, options, problem: options.length > 0 ? undefined : problem };
}

/** For a text that finds nothing: the name that is a slip or two away. */
export function likelyName(link: DeckLink, text: string): string | undefined {
  const typed = nameKey(text);
  const names = [
    ...(link.loaded?.rows ?? []).map(({ name }) => name),
    ...(link.view?.effectNames ?? []),
    "short rest",
    "long rest",
  ];
  const starts = names.map((name) => nameKey(name).slice(0, typed.length));
  const best = closest(typed, starts);
  return typed.length > 2 && distance(typed, best) <= (typed.length > 4 ? 2 : 1)
    ? names[starts.indexOf(best)]
    : undefined;
}
