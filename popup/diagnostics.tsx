import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { diagnosticsReport } from "./diagnostics-report";

export function Diagnostics(): JSX.Element {
  const [result, setResult] = useState<{ report: string; copied: boolean }>();
  const copy = async (): Promise<void> => {
    const report = await diagnosticsReport();
    const copied = await navigator.clipboard.writeText(report).then(
      () => true,
      () => false,
    );
    setResult({ report, copied });
  };
  return (
    <footer>
      <button class="quiet" onClick={() => void copy()}>
        Copy diagnostics
      </button>{" "}
      <span class="muted" role="status">
        {result &&
          (result.copied ? "Copied. It holds no character text." : "Select the text below to copy it.")}
      </span>
      {result && (
        <pre tabIndex={0} role="group" aria-label="Diagnostics">
          {result.report}
        </pre>
      )}
    </footer>
  );
}
