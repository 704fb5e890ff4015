import { useEffect, useRef, useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { reasonOf } from "../../src/base/refusal";
import type { Tally } from "../../src/statistics/tally";
import { assertSize } from "../files";
import { inWorker } from "./in-worker";

interface Archive {
  /** The last archive that was read whole. */
  loaded?: { name: string; tally: Tally };
  progress?: number;
  problem?: string;
}

/** It is too large to store, and stays for as long as the options are open. */
let lastLoaded: Archive["loaded"];

/** Reads archives that are chosen, or dropped anywhere on the page. */
export function useArchive(): Archive & { open: (file: File) => void; cancel: () => void } {
  const [archive, setArchive] = useState<Archive>({ loaded: lastLoaded });
  lastLoaded = archive.loaded;
  const running = useRef<AbortController | undefined>(undefined);
  const show = (change: Archive): void => setArchive(({ loaded }) => ({ loaded, ...change }));

  const read = async (file: File): Promise<void> => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    try {
      assertSize(file, limits.archiveBytes);
      show({ progress: 0 });
      show({
        loaded: {
          name: file.name,
          tally: await inWorker("readArchive", file, signal, (progress) => show({ progress })),
        },
      });
    } catch (error) {
      if (!signal.aborted) show({ problem: `${file.name} was not imported. ${reasonOf(error)}` });
    }
  };

  useEffect(() => {
    const listening = new AbortController();
    const dropped = (event: DragEvent): void => {
      const [file] = event.dataTransfer?.files ?? [];
      // Left to the browser, a dropped archive would be opened, and its scripts run.
      event.preventDefault();
      if (file) void read(file);
    };
    window.addEventListener("dragover", (event) => event.preventDefault(), listening);
    window.addEventListener("drop", dropped, listening);
    return () => [listening, running.current].forEach((controller) => controller?.abort());
  }, []);

  const cancel = (): void => {
    running.current?.abort();
    show({});
  };
  return { ...archive, open: (file) => void read(file), cancel };
}
