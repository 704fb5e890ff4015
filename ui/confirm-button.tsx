import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { holdStill } from "./stillness";

interface ConfirmProps {
  caption: string;
  /** What it acts on, where the caption does not say. */
  subject?: string;
  onConfirm: () => void;
}

/** The page stands still while it asks, so it does not ask for long. */
const asksForMs = 10_000;

/** A button that deletes: it asks once more in place, since a dialog would close the popup. */
export function ConfirmButton({ caption, subject, onConfirm }: ConfirmProps): JSX.Element {
  const [asking, setAsking] = useState(false);
  useLayoutEffect(() => {
    if (!asking) return;
    const release = holdStill();
    const timer = setTimeout(() => setAsking(false), asksForMs);
    return () => {
      clearTimeout(timer);
      release();
    };
  }, [asking]);
  const pressed = (): void => {
    if (asking) onConfirm();
    setAsking(!asking);
  };
  return (
    <button
      type="button"
      class={asking ? "danger" : "quiet"}
      aria-description={subject}
      onClick={pressed}
      onBlur={() => setAsking(false)}
    >
      {asking ? `${caption}? Press again` : caption}
    </button>
  );
}
