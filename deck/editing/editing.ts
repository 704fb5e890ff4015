import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { Own } from "../../src/creatures/own";
import type { Sheet } from "../../src/creatures/sheet";

export interface EditingProps {
  sheet: Sheet;
  /** Rejects with the reason. */
  save: (own: Own) => Promise<unknown>;
  close: () => void;
}

/** A form stays, with what was typed, until its change has been stored. */
export function useSaving({ save, close }: EditingProps): {
  problem: string;
  attempt: (change: () => Own) => void;
} {
  const [problem, setProblem] = useState("");
  const attempt = (change: () => Own): void =>
    void Promise.resolve()
      .then(() => save(change()))
      .then(close, (error) => setProblem(reasonOf(error)));
  return { problem, attempt };
}

export const focusFirst = (form: HTMLElement | null): void =>
  queueMicrotask(() => form?.querySelector<HTMLElement>("textarea, input, select")?.focus());
