import type { JSX } from "preact";
import { useState } from "preact/hooks";

/** A button for what cannot be undone: it asks once more in place, since a dialog would close the popup. */
export function ConfirmButton({
  caption,
  onConfirm,
}: {
  caption: string;
  onConfirm: () => void;
}): JSX.Element {
  const [asking, setAsking] = useState(false);
  const pressed = (): void => {
    if (asking) onConfirm();
    setAsking(!asking);
  };
  return (
    <button
      type="button"
      class={asking ? "danger" : "quiet"}
      onClick={pressed}
      onBlur={() => setAsking(false)}
    >
      {asking ? `${caption}? Press again` : caption}
    </button>
  );
}
