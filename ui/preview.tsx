import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { RequestOf } from "../src/protocol/messages";
import type { TypedPreview } from "../src/protocol/views";
import { ask } from "./extension";

/** Who will get what. `basis` is anything else that the answer depends on. */
export function Preview({
  written,
  basis,
}: {
  written: RequestOf<"previewTyped">;
  basis: unknown;
}): JSX.Element {
  const [preview, setPreview] = useState<TypedPreview | string>();
  useEffect(() => {
    let current = true;
    void ask("previewTyped", written)
      .catch(reasonOf)
      .then((answer) => current && setPreview(answer));
    return () => void (current = false);
  }, [JSON.stringify([written, basis])]);
  if (typeof preview !== "object") return <p class="preview muted">{preview}</p>;
  return (
    <div class="preview">
      <dl class={preview.help ? "help" : ""} aria-label={preview.help ? "Commands" : "Preview"}>
        {preview.rows.map(({ to, text }) => (
          <>
            <dt>{to}</dt> <dd>{text}</dd>{" "}
          </>
        ))}
      </dl>
      <p class="muted">{preview.destination}</p>
    </div>
  );
}
