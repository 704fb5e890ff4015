import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { reportOf, type PageCheck } from "../src/checks/findings";
import { copyText } from "./clipboard";

const focus = (field: HTMLElement | null): void => field?.focus({ preventScroll: true });

/** The first press only shows the report, so that the user has seen all of it before it is copied. */
export function Report({ check }: { check: () => PageCheck }): JSX.Element {
  const [text, setText] = useState<string>();
  const [isCopied, setCopied] = useState<boolean>();
  if (text === undefined)
    return (
      <div class="buttons">
        <button
          onClick={() =>
            setText(reportOf(check(), browser.runtime.getManifest().version, navigator.userAgent))
          }
        >
          Copy report
        </button>
      </div>
    );
  return (
    <div class="report">
      <p>This is all of it. It has no names or text of yours, and Dicewire sends it nowhere.</p>
      <textarea readOnly rows={5} ref={focus} aria-label="The report" value={text} />
      <div class="buttons">
        <button onClick={() => void copyText(text).then(setCopied)}>Copy this</button>
        <span role="status">
          {isCopied !== undefined &&
            (isCopied ? "Copied. Paste it into a bug report." : "Select the text, and copy it.")}
        </span>
      </div>
    </div>
  );
}
