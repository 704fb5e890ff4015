import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { Aliases } from "../../src/statistics/aliases";
import { inWorker } from "./in-worker";

const patienceMs = 2000;

interface Matches {
  matched: Map<string, string>;
  problems: string[];
}

/** Tries the patterns on the names. One that takes too long is left out and named, and the rest are tried again. */
async function match(names: string[], patterns: Aliases["patterns"], signal: AbortSignal): Promise<Matches> {
  if (patterns.length === 0 || signal.aborted) return { matched: new Map(), problems: [] };
  const tooSlow = new AbortController();
  let current = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const started = (index: number): void => {
    current = index;
    clearTimeout(timer);
    timer = setTimeout(() => tooSlow.abort(), patienceMs);
  };
  try {
    return {
      matched: new Map(
        await inWorker("matchNames", { names, patterns }, AbortSignal.any([signal, tooSlow.signal]), started),
      ),
      problems: [],
    };
  } catch (error) {
    const rest = await match(names, patterns.toSpliced(current, 1), signal);
    const cause = tooSlow.signal.aborted ? "it is too slow" : reasonOf(error);
    return {
      ...rest,
      problems: [`The pattern for ${patterns[current]?.[1]} is not used: ${cause}.`, ...rest.problems],
    };
  } finally {
    clearTimeout(timer);
  }
}

export function useMatches(names: string[], patterns: Aliases["patterns"]): Matches {
  const [matches, setMatches] = useState<Matches>({ matched: new Map(), problems: [] });
  useEffect(() => {
    const stale = new AbortController();
    void match(names, patterns, stale.signal).then((found) => stale.signal.aborted || setMatches(found));
    return () => stale.abort();
  }, [JSON.stringify([names, patterns])]);
  return matches;
}
