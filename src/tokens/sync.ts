// The one comparison of a creature with its token, for players and monsters alike.

import { limits } from "../base/limits";
import type { Creature } from "../creatures/creature";
import type { Health } from "../creatures/health";
import type { TokenLink } from "../creatures/token-link";
import { noComparison } from "./fields";
import { compareHealth, isHealthField } from "./hit-points";
import { compareMarkers, markerPrefix, type MarkerTable } from "./markers";
import type { Mark } from "./marks";
import { matchOf } from "./match";
import { planElevation } from "./pending";
import type { Candidate, Write } from "./reading";

/** Changes when the token needs an update. `more` is whatever else a fight's creature depends on. */
export function syncFingerprint(
  { health, pendingElevation, initiative, isLeaving }: Creature,
  marks: Mark[],
  more?: unknown,
): string {
  return JSON.stringify([
    health?.current,
    health?.temp,
    health?.max,
    health?.blended,
    marks,
    pendingElevation?.value,
    initiative,
    isLeaving,
    more,
  ]);
}

export interface SyncInput {
  marks: Mark[];
  /** `overwrite` writes over whatever the token has at first, where `ask` asks. */
  health: "ask" | "overwrite" | "off";
  /** Its classes and levels, which its maximum hit points depend on. */
  level: string;
  concentrates: boolean;
  candidates: Candidate[];
  table: MarkerTable;
  /** The writes that have been carried out since the last reading. */
  tried: string | undefined;
  /** The name for those that this one leads to. */
  batch: string;
  now: number;
}

export interface Compared {
  link: TokenLink;
  creature: Creature;
  /** The hit points that the table has given it. */
  taken?: Health;
  write?: Write;
}

/** For a character that is not synced: which token's turn is its turn. */
export function located(link: TokenLink, candidates: Candidate[]): TokenLink {
  const { candidate } = matchOf(link, candidates);
  return candidate
    ? { ...link, actor: candidate.actor, token: candidate.token, label: candidate.label }
    : { ...link, label: undefined };
}

function withoutToken(
  link: TokenLink,
  creature: Creature,
  choices: Candidate[],
  { marks, now }: SyncInput,
): Compared {
  const fit = choices.some(({ fits }) => fits);
  const problem = fit
    ? "Several match it. Choose one."
    : `You control no character named “${creature.name}” there.`;
  const elevation = planElevation(creature, choices.length > 0 ? undefined : problem, false, now);
  return {
    creature: elevation.creature,
    link: {
      ...link,
      label: undefined,
      batch: undefined,
      changed: undefined,
      freeBars: undefined,
      problems: [problem],
      choices:
        choices.length > 0 ? choices.map(({ actor, token, label }) => ({ actor, token, label })) : undefined,
      fingerprint: syncFingerprint(elevation.creature, marks),
    },
  };
}

function healthOutcome(
  link: TokenLink,
  { health }: Creature,
  candidate: Candidate,
  wasTried: boolean,
  { level, health: mode }: SyncInput,
): ReturnType<typeof compareHealth> {
  if (mode === "off") return noComparison();
  const obstacle = health?.blended
    ? "Open the sheet's hit points once, so that the temporary ones can be told apart."
    : candidate.lacks.health;
  if (health && !obstacle)
    return compareHealth(link, health, candidate, { mayOverwrite: mode === "overwrite", wasTried, level });
  return { ...noComparison(), problems: health && obstacle ? [obstacle] : [] };
}

const ifAny = <Values extends object>(values: Values): Values | undefined =>
  Object.keys(values).length > 0 ? values : undefined;

/** Compares a creature with its token, and says what to write. */
export function compareWithToken(before: TokenLink, creature: Creature, input: SyncInput): Compared {
  const { marks, concentrates, candidates, table, tried, batch, now } = input;
  const { candidate, choices = [] } = matchOf(before, candidates);
  if (!candidate) return withoutToken(before, creature, choices, input);
  const { actor, token, label, lacks } = candidate;
  const link = { ...before, actor, token, label, choices: undefined };
  const wasTried = !!tried && tried === before.batch;

  const health = healthOutcome(link, creature, candidate, wasTried, input);
  const markers = candidate.markers
    ? compareMarkers(link, marks, candidate, table, wasTried)
    : {
        ...noComparison(),
        lent: link.lent,
        problems: marks.some(({ kind }) => kind !== "effect") && lacks.markers ? [lacks.markers] : [],
      };
  const elevation = planElevation(creature, candidate, wasTried, now);

  const hasHealth = !!ifAny(health.fields);
  const isReplaced = (key: string): boolean =>
    isHealthField(key) ? hasHealth : !!candidate.markers && key.startsWith(markerPrefix(candidate.markersAt));
  const others = Object.entries(link.fields).filter(([key]) => !isReplaced(key));
  const writes = {
    health: ifAny(health.writes as Write["health"] & object),
    markers: ifAny(markers.writes),
    elevation: elevation.write,
  };
  const hasWrites = Object.values(writes).some((value) => value !== undefined);
  const changes = [...health.changes, ...markers.changes];
  const problems = [...health.problems, ...markers.problems];
  const isLoading = input.health !== "off" && !!creature.health && !candidate.health && !lacks.health;
  return {
    creature: elevation.creature,
    taken: health.taken,
    write: hasWrites ? { actor, token, bar: link.bar, concentrates, ...writes } : undefined,
    link: {
      ...link,
      fields: { ...Object.fromEntries(others.slice(-limits.markers)), ...health.fields, ...markers.fields },
      lent: markers.lent,

      batch: hasWrites ? batch : undefined,
      fingerprint: isLoading ? undefined : syncFingerprint(elevation.creature, marks),
      problems,
      freeBars: link.bar === undefined && creature.health ? candidate.freeBars : undefined,
      changed:
        changes.length > 0
          ? { text: changes.join(" "), values: { ...health.changed, ...markers.changed } }
          : undefined,
      left: changes.length + problems.length > 0 ? link.left : undefined,
    },
  };
}

export const hasOurMarkers = ({ fields }: TokenLink): boolean =>
  Object.keys(fields).some((key) => !isHealthField(key));

/** For a creature that is no longer synced here: takes off the markers that we put on, and touches nothing else. */
export function takeOffMarkers(
  link: TokenLink,
  { candidates, table, tried, batch }: SyncInput,
): { link: TokenLink; write?: Write } {
  const hasOurs = ({ markersAt }: Candidate): boolean =>
    Object.keys(link.fields).some((key) => key.startsWith(markerPrefix(markersAt)));
  const candidate = candidates.find((one) => one.markers && hasOurs(one));
  if (!candidate) return { link };
  const markers = compareMarkers(link, [], candidate, table, !!tried && tried === link.batch);
  const others = Object.entries(link.fields).filter(
    ([key]) => !key.startsWith(markerPrefix(candidate.markersAt)),
  );
  const writes = ifAny(markers.writes);
  return {
    link: {
      ...link,
      fields: { ...Object.fromEntries(others), ...markers.fields },
      lent: {},
      batch: writes && batch,
    },
    write: writes && { actor: candidate.actor, token: candidate.token, markers: writes },
  };
}
