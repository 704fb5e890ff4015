import { sameName } from "../base/text";
import type { TokenLink } from "../creatures/token-link";
import { compare, noComparison, type Comparison } from "./fields";
import type { Mark } from "./marks";
import type { Candidate, Reading } from "./reading";

/** How a tabletop shows things on a token. */
export interface TokenStyle {
  /** The tag for each condition or effect that no marker is named after. */
  markers: Record<string, string>;
  /** Tags without a meaning of their own. */
  spare: string[];
  elevation: "field" | "marker";
  /** Its own way to enter an initiative gives it to whichever token is selected. */
  entersSelected?: boolean;
  /** The bars in which a token can have hit points of its own. */
  bars?: number[];
  /** A row without a token can be hidden from the players. */
  hidesRows?: boolean;
}

/** The user's word on one name. An empty marker is none. */
export interface MarkerChoice {
  name: string;
  marker: string;
}

type Known = Reading["markers"];

export interface MarkerTable {
  style: TokenStyle;
  choices: MarkerChoice[];
  known: Known;
}

const find = (known: Known, word: string): Known[number] | undefined =>
  known.find(({ tag }) => tag === word) ??
  known.find(({ tag, name }) => sameName(name, word) || sameName(tag, word));

/** The user's choice, else a marker of the same name, else the tabletop's own table. */
function wordFor(name: string, { style, choices, known }: MarkerTable): string | undefined {
  const chosen = choices.find((choice) => sameName(choice.name, name));
  const usual = Object.entries(style.markers).find(([other]) => sameName(other, name));
  return chosen?.marker ?? find(known, name)?.tag ?? usual?.[1];
}

interface Placed {
  /** By tag. */
  wanted: Map<string, { value: string; mark: Mark }>;
  lent: TokenLink["lent"];
  problems: string[];
}

function place(marks: Mark[], table: MarkerTable, link: TokenLink, onToken: Record<string, string>): Placed {
  const placed: Placed = { wanted: new Map(), lent: {}, problems: [] };
  const taken = new Set([
    ...Object.keys(onToken),
    ...marks.flatMap(({ name }) => link.lent[name] ?? wordFor(name, table) ?? []),
  ]);
  for (const mark of marks) {
    let word = wordFor(mark.name, table);
    if (word === undefined && mark.kind === "timed") {
      word = Object.hasOwn(link.lent, mark.name)
        ? link.lent[mark.name]
        : table.style.spare.find((tag) => !taken.has(tag));
      if (word) taken.add((placed.lent[mark.name] = word));
    }
    // A tag that the game does not know would be stored, and not drawn.
    const marker = word ? find(table.known, word) : undefined;
    if (marker && !placed.wanted.has(marker.tag))
      placed.wanted.set(marker.tag, {
        value: marker.numbered ? `${mark.number ?? marker.least ?? ""}` : "",
        mark,
      });
    if (!marker && word !== "" && (word || mark.kind === "condition"))
      placed.problems.push(
        `This game has no marker for ${mark.name}. Choose one under Options → Advanced → Tokens.`,
      );
  }
  return placed;
}

/** Only a marker that we put on is ever changed or taken off. */
export function compareMarkers(
  link: TokenLink,
  marks: Mark[],
  { markers: onToken = {}, markersAt }: Candidate,
  table: MarkerTable,
  wasTried: boolean,
): Comparison & Pick<TokenLink, "lent"> {
  const { wanted, lent, problems } = place(marks, table, link, onToken);
  const outcome = { ...noComparison(), problems, lent };
  const prefix = markerPrefix(markersAt);
  const ours = Object.keys(link.fields).flatMap((key) =>
    key.startsWith(prefix) ? key.slice(prefix.length) : [],
  );
  for (const tag of new Set([...wanted.keys(), ...ours])) {
    const { value = null, mark } = wanted.get(tag) ?? {};
    const key = prefix + tag;
    const seen = Object.hasOwn(onToken, tag) ? (onToken[tag] ?? "") : null;
    const before = link.fields[key];
    if (!before && seen !== null) {
      if (mark?.kind === "condition" && value && value !== seen)
        outcome.problems.push(
          `The marker for ${mark.name} was set at the table, so its number is left alone.`,
        );
      continue;
    }
    const { state, field } = compare(before ?? { agreed: null }, value, seen, wasTried);
    // One that is gone is done with, and one that the table has changed is no longer ours to take off.
    if (!mark && (state === "equal" || state === "changed")) continue;
    outcome.fields[key] = field;
    if (state === "write") outcome.writes[tag] = value;
    if (state === "refused")
      outcome.problems.push(
        mark ? `The table did not take the marker for ${mark.name}.` : `The table kept the marker “${tag}”.`,
      );
    if (state !== "changed") continue;
    outcome.changes.push(`The table ${seen === null ? "took off" : "changed"} the marker for ${mark?.name}.`);
    outcome.changed[key] = seen;
  }
  return outcome;
}

export const markerPrefix = (place: string): string => `marker ${place} `;
