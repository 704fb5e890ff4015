import { diagnose, maskedPath, type PageReport } from "../../src/protocol/diagnostics";
import { all } from "../sheets/shared/dom";
import { onMessage } from "./extension";

export function answerDiagnostics(
  script: string,
  selectors: Record<string, string>,
  signal: AbortSignal,
  more: () => Pick<PageReport, "facts" | "failures">,
): void {
  onMessage(diagnose, signal, (): PageReport => {
    const counts = Object.entries(selectors).map(
      ([name, selector]) => [name, all(document, selector.replace(":scope > ", "")).length] as const,
    );
    return { script, path: maskedPath(location.pathname), matches: Object.fromEntries(counts), ...more() };
  });
}
