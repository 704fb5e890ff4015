import { Refusal } from "../../src/base/refusal";
import type { Jobs, WorkerMessage } from "./worker";

/** Runs one job in a worker of its own. Aborting ends the worker, whatever it is doing. */
export function inWorker<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  signal?: AbortSignal,
  onProgress?: (progress: number) => void,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const worker = new Worker("statistics-worker.js");
  return new Promise<Awaited<ReturnType<Jobs[Job]>>>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(new Refusal("It was stopped.")));
    worker.onerror = () => reject(new Refusal("The browser could not finish reading it."));
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if ("progress" in data) onProgress?.(data.progress);
      else if ("reason" in data) reject(new Refusal(data.reason));
      else resolve(data.value as Awaited<ReturnType<Jobs[Job]>>);
    };
    worker.postMessage({ job, input });
  }).finally(() => worker.terminate());
}
