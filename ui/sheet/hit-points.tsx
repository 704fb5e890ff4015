import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import { healthAsTyped, type Health } from "../../src/creatures/health";

interface FieldProps {
  label: string;
  health: Health;
  part: "current" | "temp";
  onChange: (health: Health) => void;
}

/** For a character whose hit points Dicewire keeps. `-5` subtracts. */
export function HitPointsField({ label, health, part, onChange }: FieldProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState("");
  const commit = (input: HTMLInputElement): void => {
    try {
      if (typed?.trim())
        onChange(
          part === "current"
            ? healthAsTyped(health, typed)
            : { ...health, temp: healthAsTyped({ current: health.temp ?? 0 }, typed).current },
        );
      setTyped(undefined);
      setProblem("");
    } catch (error) {
      setProblem(reasonOf(error));
      input.select();
    }
  };
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={!!problem}
        title="Type a number, or -5 for damage, or +5 for healing"
        size={4}
        value={typed ?? `${health[part] ?? 0}`}
        // What is typed next takes the place of the number, so that -5 needs no deleting first.
        onClick={({ currentTarget }) => typed === undefined && currentTarget.select()}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={({ currentTarget }) => commit(currentTarget)}
      />
      {problem && (
        <span role="alert" class="fault">
          {problem}
        </span>
      )}
    </>
  );
}
