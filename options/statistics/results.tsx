import type { JSX } from "preact";
import { fairnessOf, type Fairness } from "../../src/statistics/fairness";
import type { NameRow } from "../../src/statistics/names";

const verdicts: Record<Fairness["verdict"], [caption: string, tone: string]> = {
  tooFew: ["Too few rolls", ""],
  fair: ["Looks fair", "delivered"],
  low: ["Cursed: rolls low", "failed"],
  high: ["Blessed: rolls high", "held"],
  uneven: ["Unusually uneven", "held"],
};

/** More rows than this would make the page slow. The CSV has them all. */
export const rowsShown = 200;

/** One bar for each face, and a line where a fair die's would be. */
function Histogram({ counts, rolls }: { counts: number[]; rolls: number }): JSX.Element {
  const top = Math.max(...counts);
  const fair = 1 - rolls / counts.length / top;
  const bars = counts.map((count, face) => `M${face + 0.12} 1V${1 - count / top}h0.76V1z`);
  return (
    <svg
      class="histogram"
      role="img"
      aria-label={`Times each face came up, from 1: ${counts.join(", ")}`}
      viewBox={`0 0 ${counts.length} 1`}
      preserveAspectRatio="none"
    >
      <path d={bars.join("")} />
      <line x2={counts.length} y1={fair} y2={fair} vector-effect="non-scaling-stroke" />
    </svg>
  );
}

function ResultRow({ row: { name, player, counts } }: { row: NameRow }): JSX.Element {
  const { rolls, mean, verdict, explanation } = fairnessOf(counts);
  const difference = mean - (counts.length + 1) / 2;
  const [caption, tone] = verdicts[verdict];
  return (
    <tr>
      <th scope="row">
        {name} {player && <p class="muted">played by {player}</p>}
      </th>
      <td>{rolls.toLocaleString("en")}</td>
      <td>
        {mean.toFixed(2)}{" "}
        <p class="muted">{`${difference < 0 ? "−" : "+"}${Math.abs(difference).toFixed(2)}`}</p>
      </td>
      <td>{counts[0]}</td>
      <td>{counts.at(-1)}</td>
      <td>
        <Histogram counts={counts} rolls={rolls} />
      </td>
      <td>
        <span class={`tag ${tone}`}>{caption}</span> <p class="muted">{explanation}</p>
      </td>
    </tr>
  );
}

export function Results({
  title,
  rows,
  sides,
}: {
  title: string;
  rows: NameRow[];
  sides: number;
}): JSX.Element | null {
  if (rows.length === 0) return null;
  const headings = [
    title,
    "Rolls",
    `Mean vs ${(sides + 1) / 2}`,
    "1s",
    `${sides}s`,
    `Faces 1 to ${sides}`,
    "Verdict",
  ];
  return (
    <div class="results" role="group" aria-label={`${title} table`} tabIndex={0}>
      <table aria-label={title}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, rowsShown).map((row) => (
            <ResultRow key={row.name} row={row} />
          ))}
        </tbody>
      </table>
      {rows.length > rowsShown && <p class="muted">{rows.length - rowsShown} more are in the CSV.</p>}
    </div>
  );
}
