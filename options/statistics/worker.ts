import { reasonOf } from "../../src/base/refusal";
import { aliasesFromFile, compiled, type Aliases } from "../../src/statistics/aliases";
import { readArchive } from "../../src/tabletops/archives";

// Whatever could be slow runs here, where the page can stop it.

type Progress = (share: number) => void;

const jobs = {
  readArchive,
  readAliases: (json: unknown): Aliases => aliasesFromFile(json),
  /** Reports the index of each pattern as it starts, so that the page can name a slow one. */
  matchNames(
    { names, patterns }: { names: string[]; patterns: Aliases["patterns"] },
    progress: Progress,
  ): [string, string][] {
    const matched = new Map<string, string>();
    patterns.forEach(([pattern, short], index) => {
      progress(index);
      const expression = compiled(pattern);
      for (const name of names) if (!matched.has(name) && expression.test(name)) matched.set(name, short);
    });
    return [...matched];
  },
};

export type Jobs = typeof jobs;
export type WorkerMessage = { progress: number } | { value: unknown } | { reason: string };

const tell = (message: WorkerMessage): void => self.postMessage(message);

self.onmessage = async ({ data: { job, input } }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    tell({ value: await jobs[job](input, (progress) => tell({ progress })) });
  } catch (error) {
    tell({ reason: reasonOf(error) });
  }
};
