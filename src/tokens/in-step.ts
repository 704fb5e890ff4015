import { limits } from "../base/limits";
import type { Character } from "../rules/character";
import { isConcentrating } from "../rules/concentration";
import type { Link } from "./board";
import { runErrands } from "./errands";
import { noOutcome, type Outcome } from "./fields";
import { compareHealth, isHealthField } from "./hit-points";
import { compareMarkers, markerPrefix, type MarkerTable } from "./markers";
import type { Mark } from "./marks";
import { matchOf } from "./match";
import type { Figure, Write } from "./reading";

export const newLink = (key: string): Link => ({ key, fields: {}, lent: {}, tries: {}, problems: [] });

/** Differs whenever the token should. */
export function basisOf({ health, errands }: Character, marks: Mark[]): string {
  return JSON.stringify([
    health?.current,
    health?.temp,
    health?.max,
    health?.blended,
    marks,
    errands?.initiative,
    errands?.elevation,
  ]);
}

export interface Comparison {
  marks: Mark[];
  figures: Figure[];
  table: MarkerTable;
  /** The writes that have been carried out since the last reading. */
  tried: string | undefined;
  /** The name for those that this one leads to. */
  batch: string;
  now: number;
}

export interface Compared {
  link: Link;
  character: Character;
  write?: Write;
}

/** For a character that is not kept in step: which token's turn is its turn. */
export function located(link: Link, figures: Figure[]): Link {
  const { figure } = matchOf(link, figures);
  return figure
    ? { ...link, actor: figure.actor, token: figure.token, label: figure.label }
    : { ...link, label: undefined };
}

function withoutFigure(
  link: Link,
  character: Character,
  choices: Figure[],
  { marks, now }: Comparison,
): Compared {
  const fit = choices.some(({ fits }) => fits);
  const problem = fit
    ? "Several match it. Choose one."
    : `You control no character named “${character.name}” there.`;
  const errands = runErrands(character, link, choices.length > 0 ? undefined : problem, false, now);
  return {
    character: errands.character,
    link: {
      ...link,
      ...{ label: undefined, batch: undefined, changed: undefined, freeBars: undefined, problems: [problem] },
      choices:
        choices.length > 0 ? choices.map(({ actor, token, label }) => ({ actor, token, label })) : undefined,
      basis: basisOf(errands.character, marks),
    },
  };
}

function healthOutcome(
  link: Link,
  { health, inStep }: Character,
  figure: Figure,
  wasTried: boolean,
): Outcome {
  const obstacle = health?.blended
    ? "Open the sheet's hit points once, so that the temporary ones can be told apart."
    : figure.lacks.health;
  if (health && !obstacle)
    return compareHealth(link, health, figure, { mayOverwrite: inStep === "new", wasTried });
  return { ...noOutcome(), problems: health && obstacle ? [obstacle] : [] };
}

const ifAny = <Values extends object>(values: Values): Values | undefined =>
  Object.keys(values).length > 0 ? values : undefined;

/** Compares a character with its token, and says what to write. */
export function keepInStep(before: Link, character: Character, comparison: Comparison): Compared {
  const { marks, figures, table, tried, batch, now } = comparison;
  const { figure, choices = [] } = matchOf(before, figures);
  if (!figure) return withoutFigure(before, character, choices, comparison);
  const { actor, token, label, lacks } = figure;
  const link = { ...before, actor, token, label, choices: undefined };
  const wasTried = !!tried && tried === before.batch;

  const health = healthOutcome(link, character, figure, wasTried);
  const markers = figure.markers
    ? compareMarkers(link, marks, figure, table, wasTried)
    : {
        ...noOutcome(),
        lent: link.lent,
        problems: marks.some(({ kind }) => kind !== "effect") && lacks.markers ? [lacks.markers] : [],
      };
  const errands = runErrands(character, link, figure, wasTried, now);

  const hasHealth = !!ifAny(health.fields);
  const isReplaced = (key: string): boolean =>
    isHealthField(key) ? hasHealth : !!figure.markers && key.startsWith(markerPrefix(figure.markersAt));
  const others = Object.entries(link.fields).filter(([key]) => !isReplaced(key));
  const writes = {
    health: ifAny(health.writes as Write["health"] & object),
    markers: ifAny(markers.writes),
    ...errands.writes,
  };
  const hasWrites = Object.values(writes).some((value) => value !== undefined);
  const changes = [...health.changes, ...markers.changes];
  const problems = [...health.problems, ...markers.problems];
  const isLoading = !!character.health && !figure.health && !lacks.health;
  return {
    character: hasHealth ? { ...errands.character, inStep: "on" } : errands.character,
    write: hasWrites
      ? { actor, token, bar: link.bar, concentrates: isConcentrating(character), ...writes }
      : undefined,
    link: {
      ...link,
      fields: { ...Object.fromEntries(others.slice(-limits.markers)), ...health.fields, ...markers.fields },
      lent: markers.lent,
      tries: errands.tries,
      batch: hasWrites ? batch : undefined,
      basis: isLoading ? undefined : basisOf(errands.character, marks),
      problems,
      freeBars: link.bar === undefined && character.health ? figure.freeBars : undefined,
      changed:
        changes.length > 0
          ? { text: changes.join(" "), values: { ...health.changed, ...markers.changed } }
          : undefined,
      left: changes.length + problems.length > 0 ? link.left : undefined,
    },
  };
}
