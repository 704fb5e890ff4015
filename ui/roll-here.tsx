import type { JSX } from "preact";
import type { Status } from "../src/protocol/views";

interface RollHereProps {
  status: Pick<Status, "id" | "label" | "mayRollHere">;
  roll: (id: string) => void;
}

/** For a roll that waits for a closed game. */
export function RollHere({ status: { id, label, mayRollHere }, roll }: RollHereProps): JSX.Element | null {
  if (!mayRollHere) return null;
  return (
    <button
      aria-description={label}
      title="Dicewire throws the dice, and no game gets them"
      onClick={() => roll(id)}
    >
      Roll it here
    </button>
  );
}
