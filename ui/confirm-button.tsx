import type { JSX } from "preact";
import { useState } from "preact/hooks";

interface ConfirmProps {
  caption: string;
  /** What it acts on, where the caption does not say. */
  subject?: string;
  onConfirm: () => void;
}

/** A button for what cannot be undone: it asks once more in place, since a dialog would close the popup. */
export function ConfirmButton({ caption, subject, onConfirm }: ConfirmProps): JSX.Element {
  const [asking, setAsking] = useState(false);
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
