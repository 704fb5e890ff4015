import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Status } from "../src/protocol/views";
import { copyText } from "./clipboard";
import { ask } from "./extension";

/** Resolves to whether the clipboard has it. */
export async function copyCommand({ id, toCopy }: Status): Promise<boolean> {
  const isCopied = !!toCopy && (await copyText(toCopy));
  // If the relay never hears of it, the command stays in the queue.
  if (isCopied) await ask("copied", { id }).catch(() => {});
  return isCopied;
}

export function CopyButton({
  status,
  onPress,
}: {
  status: Status;
  onPress?: () => void;
}): JSX.Element | null {
  const [wasRefused, setRefused] = useState(false);
  if (!status.toCopy) return null;
  const copy = (): void => {
    onPress?.();
    void copyCommand(status).then((isCopied) => setRefused(!isCopied));
  };
  return (
    <>
      <button class="primary" aria-description={status.label} onClick={copy}>
        Copy
      </button>
      {wasRefused && (
        <div class="grow by-hand" role="alert">
          The browser refused. Select this and copy it:
          <pre tabIndex={0} role="group" aria-label={`Command for ${status.label}`}>
            {status.toCopy}
          </pre>
        </div>
      )}
    </>
  );
}
