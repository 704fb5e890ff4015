import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { plural } from "../../src/base/text";
import { csvOf } from "../../src/statistics/csv";
import { rowsOf, type Filter } from "../../src/statistics/names";
import type { Tally } from "../../src/statistics/tally";
import { DateField, SelectField } from "../fields";
import { download } from "../files";
import type { PageProps } from "../page-props";
import { NameEditor } from "./name-editor";
import { Results } from "./results";
import { useMatches } from "./use-matches";

function summaryOf({ messages, cells, unread, tooLarge }: Tally): string {
  const dice = cells.reduce((sum, { counts }) => sum + counts.reduce((all, count) => all + count, 0), 0);
  const sentences = [
    `${dice.toLocaleString("en")} ${dice === 1 ? "die" : "dice"} in ${plural(messages, "message")}.`,
    unread > 0
      ? `${plural(unread, "roll")} could not be read in full, such as Fate dice, tables and dice that add up.`
      : "Every roll could be read.",
    tooLarge > 0 && `${tooLarge} dice with more than ${limits.statisticsSides} sides are left out.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function Report({ tally, view: { aliases }, act }: PageProps & { tally: Tally }): JSX.Element {
  const [filter, setFilter] = useState<Filter>({ sides: 20, from: "", to: "" });
  const names = useMemo(() => [...new Set(tally.cells.map(({ speaker }) => speaker))].sort(), [tally]);
  const { matched, problems } = useMatches(names, aliases.patterns);
  const { players, characters, unassigned } = useMemo(
    () => rowsOf(tally, filter, aliases, matched),
    [tally, filter, aliases, matched],
  );
  const all = [...players, ...characters, ...unassigned];
  const { sides } = filter;
  const dice = [...new Set([4, 6, 8, 10, 12, 20, sides, ...tally.cells.map((cell) => cell.sides)])].filter(
    (count) => count > 1,
  );
  return (
    <>
      <section>
        <p role="status">{summaryOf(tally)}</p>
        <div class="filters">
          <SelectField
            label="Die"
            options={Object.fromEntries(dice.map((count) => [count, `d${count}`]))}
            value={`${sides}`}
            onChange={(chosen) => setFilter({ ...filter, sides: Number(chosen) })}
          />
          <DateField label="From" value={filter.from} onChange={(from) => setFilter({ ...filter, from })} />
          <DateField label="To" value={filter.to} onChange={(to) => setFilter({ ...filter, to })} />
          <span class="grow" />
          <button
            disabled={all.length === 0}
            onClick={() =>
              download(
                `dicewire-d${sides}.csv`,
                "text/csv",
                csvOf({ players, characters, unassigned }, sides),
              )
            }
          >
            Export CSV
          </button>
        </div>
        {problems.map((problem) => (
          <p class="banner" role="alert" key={problem}>
            {problem}
          </p>
        ))}
        {all.length === 0 && (
          <p class="card muted">
            {tally.messages === 0
              ? "Nothing yet. Roll from your sheet, or import a chat archive."
              : `No d${sides} was rolled in these days.`}
          </p>
        )}
        <Results title="Players" rows={players} sides={sides} />
        <Results title="Characters" rows={characters} sides={sides} />
        <Results
          title={all.length > unassigned.length ? "Unassigned" : "Name"}
          rows={unassigned}
          sides={sides}
        />
      </section>
      <NameEditor
        names={names}
        aliases={aliases}
        matched={matched}
        save={(next) => void act("saveAliases", next)}
      />
    </>
  );
}
