// What "Check this page" has found.
import { withoutPrivateWords } from "./scrub";

export type Verdict = "works" | "fails" | "untried";

/** One thing that Dicewire assumes of a site. Only `shown` may hold the user's text. */
export interface Finding {
  topic: string;
  /** Its name in the code. */
  id: string;
  what: string;
  verdict: Verdict;
  why?: string;
  /** What was read, for the user to compare with their page. It is in no report. */
  shown?: string;
}

export interface PageCheck {
  site: string;
  /** With its ids and names masked. */
  path: string;
  /** Of the site's own program, where it tells. */
  versions?: string;
  findings: Finding[];
  /** The markup round what failed, without the user's text. */
  markup: string;
  /** For a game: whether its chat can take the trial whispers. */
  isChatReady?: boolean;
}

/** Asks a sheet or a game to check itself. */
export const checkPage = "check";

/** In the markup of a report, on each button that was not understood. */
export const failedMark = "data-dicewire-failed";

/** "skillName" is "skill name". */
export const inWords = (id: string): string => id.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export const reportFormat = { format: "dicewire-report", version: 1 } as const;

/** Everything that a user sends us, as they see it first. */
export function reportOf(
  { site, path, versions, findings, markup }: PageCheck,
  dicewire: string,
  userAgent: string,
): string {
  const idsOf = (wanted: Verdict): string =>
    findings.flatMap(({ id, verdict }) => (verdict === wanted ? id : [])).join(" ");
  const report = {
    ...reportFormat,
    dicewire,
    browser: userAgent
      .match(/(?:Firefox|Edg|OPR|Chrome)\/\d+|Windows|Android|Macintosh|Linux|CrOS/g)
      ?.join(" "),
    site,
    path,
    versions,
    fails: findings.flatMap(({ id, verdict, what, why = "" }) =>
      verdict === "fails" ? { id, what, why: withoutPrivateWords(why) } : [],
    ),
    works: idsOf("works"),
    untried: idsOf("untried"),
    markup,
  };
  return JSON.stringify(report, null, 1);
}
