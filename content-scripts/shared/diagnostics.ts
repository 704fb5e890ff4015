import { diagnose, maskedPath, type PageReport } from "../../src/protocol/diagnostics";
import { onMessage } from "../../ui/extension";
import { matchesOf, selectorsOf, type Topics } from "./topics";

export interface Diagnosed {
  site: string;
  /** Its selectors. Diagnostics count the matches of each, and "Check this page" tries them. */
  topics: Topics;
  /** The parts of the site's addresses that are no ids or names. */
  pathWords: string[];
}

export function answerDiagnostics(
  { site, topics, pathWords }: Diagnosed,
  signal: AbortSignal,
  more: () => Pick<PageReport, "facts" | "failures"> | undefined,
): void {
  onMessage(diagnose, signal, (): PageReport | undefined => {
    const own = more();
    if (!own) return undefined;
    const counts = Object.entries<string>(selectorsOf(topics)).map(
      ([name, selector]) => [name, matchesOf(selector).length] as const,
    );
    return {
      script: site,
      path: maskedPath(location.pathname, pathWords),
      matches: Object.fromEntries(counts),
      ...own,
    };
  });
}
