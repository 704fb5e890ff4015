import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { limits } from "../src/base/limits";
import { ordinal } from "../src/base/text";
import type { ActionTime } from "../src/creatures/entry";
import { tabsToOpen } from "../src/creatures/seeing";
import type { Sheet } from "../src/creatures/sheet";
import { numbersOf, type Row } from "../src/deck/row";
import { rollOptionsOf } from "./box/finder";
import { CountList } from "./counts";
import { Facts } from "./fight/creature";
import { OptionView, RowView, walk, type RowContext } from "./row-view";

const inWords = (names: string[]): string => new Intl.ListFormat("en-GB").format(names);

/** One line for all the rows that may be out of date. */
function Doubts({ sheet, rows }: { sheet: Sheet; rows: Row[] }): JSX.Element | null {
  const { unseen, stale } = tabsToOpen(sheet);
  const edited = rows
    .filter(({ isStale, remark, isCorrected, ownId }) => isStale && remark && (isCorrected ?? ownId))
    .map(({ name }) => name);
  if (unseen.length + stale.length + edited.length === 0) return null;
  return (
    <p class={stale.length + edited.length > 0 ? "tabs banner" : "tabs muted"}>
      {stale.length > 0 && `Not seen since its ${sheet.changed?.what} changed: ${inWords(stale)}. `}
      {edited.length > 0 && `Changed on the sheet since your edit: ${inWords(edited)}. `}
      {unseen.length > 0 && `Tabs not seen yet: ${inWords(unseen)}. `}
      {sheet.address && (
        <a href={sheet.address} target="_blank" rel="noreferrer">
          Open the sheet
        </a>
      )}
    </p>
  );
}

function headingOf({ section, level, heading = section }: Row): string {
  if (section !== "Spells") return heading;
  return level === undefined ? "Other spells" : level === 0 ? "Cantrips" : `${ordinal(level)} level`;
}

const isTile = ({ section, name, ownId, isCorrected }: Row): boolean =>
  (section === "Saves" || section === "Abilities") &&
  !ownId &&
  !isCorrected &&
  /^(?:Str|Dex|Con|Int|Wis|Cha|Fort|Ref|Will|Death save$)/.test(name);

const tileName = /^(?:Fort|Will|Death|...)/;

function Tile({ link, row, done }: RowContext & { row: Row }): JSX.Element | null {
  const [choice] = row.choices();
  if (!choice) return null;
  return (
    <li class={row.isStale ? "stale" : undefined}>
      <button
        class="main"
        title={choice.play.note ?? row.name}
        onClick={(event) => {
          link.rollPick({ row, choice }, rollOptionsOf(link, event));
          if (event.detail > 0) done();
        }}
      >
        <span class="name">
          {tileName.exec(row.name)?.[0]}
          <span class="unseen">{row.name.replace(tileName, "")}</span>
        </span>{" "}
        <b>{numbersOf(choice)}</b>
      </button>
    </li>
  );
}

const playerOrder = ["Attacks", "Saves", "Spells", "Skills", "Abilities", "Features"] as const;
const monsterOrder = ["Attacks", "Saves", "Spells", "Features", "Skills", "Abilities"] as const;

/** Hundreds of rows, so they are drawn anew only when the sheet changes, and never for a key. */
function useSections(context: RowContext, time: ActionTime | undefined): JSX.Element[] {
  const { link, loaded } = context;
  const { counters, isInLair } = link.view?.character ?? {};
  return useMemo(() => {
    const { favourites, mostUsed } = link;
    const list = (heading: string, all: Row[], hasTiles = false): JSX.Element[] => {
      const rows = all.filter((row) => !time || row.time === time);
      const tiles = hasTiles ? rows.filter(isTile) : [];
      const digitOf = (row: Row): number | undefined =>
        all === favourites && all.indexOf(row) < limits.favourites ? all.indexOf(row) + 1 : undefined;
      if (rows.length === 0) return [];
      return [
        <section key={heading}>
          <h2>{heading}</h2>
          {tiles.length > 0 && (
            <ul class="tiles">
              {tiles.map((row) => (
                <Tile key={row.key} {...context} row={row} />
              ))}
            </ul>
          )}
          <ul>
            {rows.flatMap((row) =>
              tiles.includes(row) ? (
                []
              ) : (
                <RowView key={row.key} {...context} row={row} digit={digitOf(row)} />
              ),
            )}
          </ul>
        </section>,
      ];
    };
    const ofSection = (section: Row["section"]): JSX.Element[] => {
      const rows = loaded.rows.filter((row) => row.section === section);
      return [...new Set(rows.map(headingOf))].flatMap((heading) =>
        list(
          heading,
          rows.filter((row) => headingOf(row) === heading),
          true,
        ),
      );
    };
    const often = mostUsed.flatMap(
      (key) => loaded.rows.find((row) => row.key === key && !favourites.includes(row)) ?? [],
    );
    return [
      ...list("Favourites", favourites),
      ...list("Most used", often),
      ...(loaded.monster ? monsterOrder : playerOrder).flatMap(ofSection),
    ];
  }, [loaded, time, link.mostUsed.join(), JSON.stringify([counters, isInLair])]);
}

interface ListProps extends RowContext {
  hidden: boolean;
  time: ActionTime | undefined;
  strays: JSX.Element | false;
}

export function WholeList({ hidden, strays, time, ...context }: ListProps): JSX.Element {
  const { link, loaded } = context;
  const { sheet, rows, monster } = loaded;
  const { macros = [] } = link.view ?? {};
  const sections = useSections(context, time);
  const isMonster = !!link.fight.shown;
  return (
    <div class="list" inert={hidden} onKeyDown={walk}>
      {isMonster ? <Facts link={link} monster={monster} /> : <Doubts sheet={sheet} rows={rows} />}
      {!isMonster && rows.every(({ name }) => name === "Death save") && (
        <p class="tabs muted">No rolls yet. Choose “Add a roll” in the menu.</p>
      )}
      <div class="columns">
        {sections}
        {isMonster && link.counts.length > 0 && (
          <section>
            <h2>Uses left</h2>
            <CountList link={link} />
          </section>
        )}
        {!isMonster && !time && macros.length > 0 && (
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
        {strays}
      </div>
      {sheet.file && (
        <p class="tabs muted">
          {[`${sheet.file.summary}, from ${sheet.file.program}.`, ...sheet.file.notes].join(" ")}
        </p>
      )}
    </div>
  );
}
