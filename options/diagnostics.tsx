import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { copyText } from "../ui/clipboard";
import { diagnosticsReport } from "./diagnostics-report";

export function Diagnostics(): JSX.Element {
  const [result, setResult] = useState<{ report: string; copied: boolean }>();
  const copy = async (): Promise<void> => {
    const report = await diagnosticsReport();
    setResult({ report, copied: await copyText(report) });
  };
  return (
    <section>
      <h2>Reporting a fault</h2>
      <p>
        <button onClick={() => void copy()}>Copy diagnostics</button>{" "}
        <span class="muted" role="status">
          {result &&
            (result.copied ? "Copied. It holds no character text." : "Select the text below to copy it.")}
        </span>
      </p>
      {result && (
        <pre tabIndex={0} role="group" aria-label="Diagnostics">
          {result.report}
        </pre>
      )}
    </section>
  );
}
