import { Heart } from "lucide";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { CreatureView } from "../src/protocol/views";
import { Icon } from "./icon";
import type { DeckLink } from "./link";

interface FieldProps {
  label: string;
  points: number | undefined;
  change: (typed: string) => Promise<unknown>;
}

/** For any creature's hit points. `-5` subtracts. A refusal shows beside the field, and keeps what was typed. */
export function HitPointsField({ label, points, change }: FieldProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState("");
  const shown = `${points ?? ""}`;
  const commit = (input: HTMLInputElement): void => {
    // "34-5" is what a field that showed 34 holds after typing at its end.
    const written = typed?.trim().replace(new RegExp(`^${shown} ?(?=[-−+])`), "");
    setTyped(undefined);
    setProblem("");
    if (!written) return;
    change(written).catch((error) => {
      setProblem(reasonOf(error));
      setTyped(written);
      if (document.activeElement === input) input.select();
    });
  };
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={!!problem}
        title="Type a number, or -7 for damage, or +7 for healing"
        size={4}
        maxLength={60}
        value={typed ?? shown}
        // What is typed next takes the place of the number, so that -5 needs no deleting first.
        onFocus={({ currentTarget }) => currentTarget.select()}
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

interface HitPointsProps {
  link: DeckLink;
  label?: string;
  of: Pick<CreatureView, "who" | "health">;
}

export function HitPoints({ link, label = "Hit points", of: { who, health } }: HitPointsProps): JSX.Element {
  return (
    <span class="stat health">
      <Icon of={Heart} /> <span class="unseen">HP </span>
      <HitPointsField
        label={label}
        points={health?.current}
        change={(typed) => link.changeHealth(who, typed)}
      />
      <span class="most">
        {health?.max !== undefined && `/${health.max}`}
        {!!health?.temp && ` +${health.temp}`}
      </span>
    </span>
  );
}
