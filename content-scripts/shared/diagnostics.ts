import { diagnose, maskedPath, type PageReport } from "../../src/protocol/diagnostics";
import { onMessage } from "./extension";

export interface Diagnosed {
  site: string;
  /** Diagnostics count the matches of each. */
  selectors: Record<string, string>;
  /** The parts of the site's addresses that are no ids or names. */
  pathWords: string[];
}

export function answerDiagnostics(
  { site, selectors, pathWords }: Diagnosed,
  signal: AbortSignal,
  more: () => Pick<PageReport, "facts" | "failures"> | undefined,
): void {
  onMessage(diagnose, signal, (): PageReport | undefined => {
    const own = more();
    if (!own) return undefined;
    const counts = Object.entries(selectors).map(
      ([name, selector]) =>
        [name, document.querySelectorAll(selector.replace(":scope > ", "")).length] as const,
    );
    return {
      script: site,
      path: maskedPath(location.pathname, pathWords),
      matches: Object.fromEntries(counts),
      ...own,
    };
  });
}
