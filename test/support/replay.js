// A report of "Copy report", played back against today's readers.
import { anySiteAdapter } from "../../content-scripts/sheets/any-site/adapter";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { checkSheet, tryButtons } from "../../content-scripts/sheets/shared/self-check";
import { tryTopics } from "../../content-scripts/shared/topics";
import { topics as roll20Topics } from "../../content-scripts/tabletops/roll20/selectors";
import { failedMark, reportFormat } from "../../src/checks/findings";
import { pageOf } from "./deck-play.js";

const adapters = { dmv, dndbeyond: dndBeyond, "any-site": anySiteAdapter(() => undefined) };

/** The report may stand among other text, as in a bug report. */
export function readReport(text) {
  let report;
  try {
    report = JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
  } catch (error) {
    throw new Error(`The report is not whole: ${error.message}`, { cause: error });
  }
  if (report.format !== reportFormat.format) throw new Error('This is not the text of "Copy report".');
  if (report.version > reportFormat.version)
    throw new Error(`The report has version ${report.version}, which is newer than this Dicewire.`);
  return report;
}

export const goTo = (path) => window.happyDOM.setURL(`https://replay.invalid${path.replaceAll("*", "1")}`);

/** The report's page, and in it each button that was not understood. */
export function openReport({ site, path, markup }) {
  goTo(path);
  const page = pageOf(adapters[site] ?? { offerRules: [], presence: ":not(*)" }, markup);
  const buttonsIn = (mark) =>
    page.rollButtons.filter((button) => mark.contains(button) || button.contains(mark));
  return { page, marked: [...document.querySelectorAll(`[${failedMark}]`)].map(buttonsIn) };
}

/** What still fails. The markup is only a part of the page, so nothing counts but what failed for the user. */
export function replay(report) {
  const { page, marked } = openReport(report);
  const now = adapters[report.site]
    ? checkSheet(page).findings
    : tryTopics(report.site === "roll20" ? roll20Topics : {}).findings;
  const buttons = marked.flatMap((own) =>
    own.length === 0
      ? "A button is not found."
      : tryButtons(page, own)
          .findings.slice(1)
          .map(({ shown, why }) => `“${shown}”: ${why}`),
  );
  const others = report.fails.flatMap(({ id, what }) => {
    if (/^button(\d+|s)$/.test(id) && marked.length > 0) return [];
    const { verdict = "outside the markup, so teach it to the practice table" } =
      now.find((one) => one.id === id) ?? {};
    return verdict === "works" ? [] : `${id} (${what}): ${verdict}`;
  });
  return [...buttons, ...others];
}
