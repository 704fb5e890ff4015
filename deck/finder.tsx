import type { JSX, TargetedKeyboardEvent } from "preact";
import { modeOfKeys } from "../ui/keys";
import { readQuery, type Query } from "../src/deck/find";
import type { DeckLink, RollOptions } from "./link";
import { optionsFor, type Option } from "./options";

export interface Search {
  text: string;
  /** Of the option that Enter takes. */
  index: number;
}

export const noSearch: Search = { text: "", index: 0 };

export const findBox = (): HTMLInputElement | null => document.querySelector("#find");

/** What has the focus when the deck opens. */
export const firstControl = (): HTMLElement | null =>
  findBox() ?? document.querySelector("footer .primary:enabled") ?? document.querySelector("h1 select");

export function rollOptionsOf(link: DeckLink, event: MouseEvent | KeyboardEvent, query?: Query): RollOptions {
  return { bonus: query?.bonus, mode: modeOfKeys(event, link.shift) ?? query?.mode, hidden: event.altKey };
}

/** Each Enter waits for the one before it, so that a quick second one finds the attack's damage. */
let turn: Promise<void> = Promise.resolve();

interface FinderProps {
  link: DeckLink;
  search: Search;
  setSearch: (search: Search) => void;
  options: Option[];
}

export function Finder({ link, search, setSearch, options }: FinderProps): JSX.Element {
  const enter = (event: KeyboardEvent, box: HTMLInputElement): void => {
    const query = readQuery(box.value);
    if (query.problem) return;
    const seen = query.words.length > 0 ? optionsFor(link, query)[search.index] : undefined;
    const typed = box.value;
    const rollOptions = rollOptionsOf(link, event, query);
    const clear = (): void => {
      box.value = "";
      setSearch(noSearch);
    };
    if (seen) clear();
    turn = turn.then(async () => {
      await link.settled();
      const now = optionsFor(link, query);
      const option = seen ? now.find(({ key }) => key === seen.key) : now[0];
      if (option && !seen && box.value === typed) clear();
      if (option) option.run(rollOptions);
      else if (seen) link.fail(seen.title, "It is no longer there.");
    });
  };
  const pressed = (event: TargetedKeyboardEvent<HTMLInputElement>): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter" && !event.isComposing) enter(event, event.currentTarget);
    if (!step) return;
    event.preventDefault();
    if (!search.text.trim()) document.querySelector<HTMLElement>(".list button.main")?.focus();
    else if (options.length > 0)
      setSearch({ ...search, index: (search.index + step + options.length) % options.length });
  };
  const chosen = options[search.index];
  return (
    <div class="finder" role="search">
      <input
        id="find"
        aria-label="Find a roll"
        placeholder={!search.text && chosen ? `Find a roll, or Enter for ${chosen.title}` : "Find a roll"}
        autocomplete="off"
        spellcheck={false}
        maxLength={200}
        value={search.text}
        onInput={({ currentTarget }) => setSearch({ text: currentTarget.value, index: 0 })}
        onKeyDown={pressed}
      />
      <p class="unseen" role="status">
        {chosen ? `Enter: ${chosen.title} ${chosen.numbers}` : search.text.trim() && "Nothing found"}
      </p>
    </div>
  );
}
