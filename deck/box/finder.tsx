import { Search as Lens } from "lucide";
import type { JSX, TargetedKeyboardEvent } from "preact";
import type { Query } from "../../src/deck/query";
import { modeOfKeys } from "../../ui/keys";
import { Icon } from "../icon";
import type { DeckLink, RollOptions } from "../link";
import { offersFor, type Offers } from "./offers";

export interface Search {
  text: string;
  /** Of the option that Enter takes. */
  index: number;
}

export const noSearch: Search = { text: "", index: 0 };

export const findBox = (): HTMLInputElement | null => document.querySelector("#find");

/** What has the focus when the deck opens. */
export const firstControl = (): HTMLElement | null =>
  document.querySelector("footer .begins:enabled") ?? findBox() ?? document.querySelector("h1 select");

export function rollOptionsOf(link: DeckLink, event: MouseEvent | KeyboardEvent, query?: Query): RollOptions {
  return { bonus: query?.bonus, mode: modeOfKeys(event, link.shift) ?? query?.mode, hidden: event.altKey };
}

/** Each Enter waits for the one before it, so that a quick second one finds the attack's damage. */
let turn: Promise<void> = Promise.resolve();

interface FinderProps {
  link: DeckLink;
  search: Search;
  setSearch: (search: Search) => void;
  offers: Offers;
}

export function Finder({ link, search, setSearch, offers: { options, problem } }: FinderProps): JSX.Element {
  const enter = (event: KeyboardEvent, box: HTMLInputElement): void => {
    const typed = box.value;
    const before = offersFor(link, typed);
    const seen = typed.trim() ? before.options[search.index] : undefined;
    const rollOptions = rollOptionsOf(link, event, before.query);
    const clear = (): void => {
      box.value = "";
      setSearch(noSearch);
    };
    if (seen) clear();
    turn = turn.then(async () => {
      await link.settled();
      const now = offersFor(link, typed).options;
      const option = seen ? now.find(({ key }) => key === seen.key) : now[0];
      if (option && !seen && typed && box.value === typed) clear();
      if (option) option.run(rollOptions);
      else if (seen) link.fail(seen.title, "It is no longer there.");
    });
  };
  const pressed = (event: TargetedKeyboardEvent<HTMLInputElement>): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter" && !event.isComposing) enter(event, event.currentTarget);
    if (!step) return;
    event.preventDefault();
    // The result is at the bottom, so Up goes round to it.
    if (!search.text.trim())
      document
        .querySelector<HTMLElement>(step > 0 ? ".list button.main" : ".outcome :is(input, button)")
        ?.focus();
    else if (options.length > 0)
      setSearch({ ...search, index: (search.index + step + options.length) % options.length });
  };
  const chosen = options[search.index];
  return (
    <div class="finder" role="search">
      <Icon of={Lens} />
      <input
        id="find"
        aria-label="Find a roll"
        placeholder={
          !search.text && chosen
            ? `Enter: ${chosen.title}`
            : link.view?.character
              ? "A roll, a spell, 2d6, -7 or rest"
              : "add 2 goblin, ask dex 15, or goblin -7"
        }
        autocomplete="off"
        spellcheck={false}
        maxLength={2000}
        value={search.text}
        onInput={({ currentTarget }) => setSearch({ text: currentTarget.value, index: 0 })}
        onKeyDown={pressed}
      />
      <p class="unseen" role="status">
        {chosen
          ? `Enter: ${chosen.title} ${chosen.numbers}`
          : search.text.trim() && (problem ?? "Nothing found")}
      </p>
    </div>
  );
}
