import type { JSX, TargetedKeyboardEvent } from "preact";
import { useMemo } from "preact/hooks";
import { limits } from "../src/base/limits";
import { ordinal } from "../src/base/text";
import { tabsToOpen } from "../src/creatures/seeing";
import type { Sheet } from "../src/creatures/sheet";
import type { Query } from "../src/deck/find";
import { sections, type Row } from "../src/deck/row";
import { SlotCounts } from "../ui/sheet/slots";
import { Facts, SpellsAndUses } from "./fight/creature";
import { findBox, rollOptionsOf } from "./finder";
import type { Option } from "./options";
import { RowView, type RowContext } from "./row-view";

const inWords = (names: string[]): string => new Intl.ListFormat("en-GB").format(names);

function TabsToOpen({ sheet }: { sheet: Sheet }): JSX.Element | null {
  const { unseen, stale } = tabsToOpen(sheet);
  if (unseen.length + stale.length === 0) return null;
  return (
    <p class={stale.length > 0 ? "tabs banner" : "tabs muted"}>
      {stale.length > 0 && `Not seen since its ${sheet.changed?.what} changed: ${inWords(stale)}. `}
      {unseen.length > 0 && `Tabs not seen yet: ${inWords(unseen)}. `}
      <a href={sheet.address} target="_blank" rel="noreferrer">
        Open the sheet
      </a>
    </p>
  );
}

/** Up and Down go from row to row, and from the first back to the box. */
function walk(event: TargetedKeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const mains = [...event.currentTarget.querySelectorAll<HTMLElement>("button.main")];
  const at = mains.findIndex((main) => main.parentElement?.contains(event.target as Node));
  if (!step || at < 0) return;
  event.preventDefault();
  (at + step < 0 ? findBox() : mains[at + step])?.focus();
}

function OptionView({
  option,
  isChosen,
  run,
}: {
  option: Omit<Option, "run">;
  isChosen?: boolean;
  run: (event: MouseEvent) => void;
}): JSX.Element {
  return (
    <li class={isChosen ? "chosen" : undefined}>
      <div class="entry">
        <button class="main" onClick={run}>
          <span class="name">{option.title}</span> <b>{option.numbers}</b>
        </button>
      </div>
    </li>
  );
}

function headingOf({ section, level, heading = section }: Row): string {
  if (section !== "Spells") return heading;
  return level === undefined ? "Other spells" : level === 0 ? "Cantrips" : `${ordinal(level)} level`;
}

/** Hundreds of rows, so they are drawn anew only when the sheet changes, and never for a key. */
function useSections(context: RowContext): Record<Row["section"] | "favourites", JSX.Element[]> {
  const { link, loaded } = context;
  const uses = JSON.stringify(
    link.fight.shown && [link.view?.character?.counters, link.view?.character?.isInLair],
  );
  return useMemo(() => {
    const list = (heading: string, rows: Row[], hasDigits = false): JSX.Element => (
      <section key={heading}>
        <h2>{heading}</h2>
        <ul>
          {rows.map((row, index) => (
            <RowView
              key={row.key}
              {...context}
              row={row}
              digit={hasDigits && index < limits.favourites ? index + 1 : undefined}
            />
          ))}
        </ul>
      </section>
    );
    const ofSection = (section: Row["section"]): JSX.Element[] => {
      const rows = loaded.rows.filter((row) => row.section === section);
      return [...new Set(rows.map(headingOf))].map((heading) =>
        list(
          heading,
          rows.filter((row) => headingOf(row) === heading),
        ),
      );
    };
    const { favourites } = link;
    return {
      ...(Object.fromEntries(sections.map((section) => [section, ofSection(section)])) as Record<
        Row["section"],
        JSX.Element[]
      >),
      favourites: favourites.length > 0 ? [list("Favourites", favourites, true)] : [],
    };
  }, [loaded, uses]);
}

export function WholeList({
  hidden,
  strays,
  ...context
}: RowContext & { hidden: boolean; strays: JSX.Element | false }): JSX.Element {
  const {
    link,
    loaded: { sheet, rows },
  } = context;
  const { macros = [], character = {} } = link.view ?? {};
  const drawn = useSections(context);
  const { monster } = context.loaded;
  if (link.fight.shown)
    return (
      <div class="list" inert={hidden} onKeyDown={walk}>
        <Facts link={link} monster={monster} />
        {drawn.Attacks}
        {monster && <SpellsAndUses link={link} monster={monster} />}
        {drawn.Features}
        {drawn.Saves}
        {drawn.Skills}
        {drawn.Abilities}
      </div>
    );
  return (
    <div class="list" inert={hidden} onKeyDown={walk}>
      <TabsToOpen sheet={sheet} />
      {rows.length === 0 && <p class="tabs muted">No rolls yet. Add some under More.</p>}
      {drawn.favourites}
      {drawn.Attacks}
      {strays}
      {macros.length > 0 && (
        <section>
          <h2>Macros</h2>
          <ul>
            {macros.map((title) => (
              <OptionView
                key={title}
                option={{ key: title, title, numbers: "" }}
                run={({ altKey }) => link.runMacro(title, [], altKey)}
              />
            ))}
          </ul>
        </section>
      )}
      <SlotCounts
        sheet={sheet}
        creature={character}
        setCounters={(counters) => link.set("Spell slots", "setCounters", { ...link.roller, counters })}
      />
      {drawn.Spells}
      {drawn.Saves}
      {drawn.Skills}
      {drawn.Abilities}
      {drawn.Features}
    </div>
  );
}

export function FoundList({
  options,
  index,
  query,
  ...context
}: RowContext & { options: Option[]; index: number; query: Query }): JSX.Element {
  const { link, done } = context;
  return (
    <div class="list over" onKeyDown={walk}>
      {query.problem && (
        <p class="tabs fault" role="alert">
          {query.problem}
        </p>
      )}
      {options.length === 0 && (
        <p class="tabs muted">
          Nothing has that name.{!link.fight.shown && " You can add a roll under More."}
        </p>
      )}
      <ul aria-label="Found">
        {(query.problem ? [] : options).map((option, place) =>
          option.pick ? (
            <RowView
              key={option.key}
              {...context}
              row={option.pick.row}
              found={option.pick}
              query={query}
              isChosen={place === index}
            />
          ) : (
            <OptionView
              key={option.key}
              option={option}
              isChosen={place === index}
              run={(event) => {
                option.run(rollOptionsOf(link, event, query));
                done();
              }}
            />
          ),
        )}
      </ul>
    </div>
  );
}
