// "Check this page" on a sheet. It reads what a click would, and sends nothing.
import { ifReadable, reasonOf } from "../../../src/base/refusal";
import { plural, shorten } from "../../../src/base/text";
import type { Finding, PageCheck } from "../../../src/checks/findings";
import type { Showing } from "../../../src/creatures/sheet";
import { maskedPath } from "../../../src/protocol/diagnostics";
import { excerptOf } from "../../shared/excerpt";
import { matchesOf, selectorsOf, tryTopics } from "../../shared/topics";
import { all, textOf } from "./dom";
import type { SheetPage } from "./sheet-page";
import { missedBy, type Read } from "./signs";

/** Why a click on it would be refused. Null for one that is left to the site. */
function refusalOf(page: SheetPage, button: Element): string | null | undefined {
  try {
    const reading = page.readingAt(button);
    if (!reading || reading.sitesOwn) return null;
    if (!reading.asks?.().questions.length) reading.action();
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

export const understandsAny = (page: SheetPage): boolean =>
  page.rollButtons.some((button) => refusalOf(page, button) === undefined);

/** The nearest text round a button that names something. */
function rowTextOf(button: Element): string {
  let row = button.closest("tr, li") ?? button.parentElement;
  while (row?.parentElement && !/\p{L}{4}/u.test(textOf(row))) row = row.parentElement;
  return textOf(row);
}

const mostListed = 20;

export function tryButtons(
  page: SheetPage,
  buttons = page.rollButtons,
): { findings: Finding[]; failed: Element[] } {
  const tried = buttons
    .map((button) => ({ button, why: refusalOf(page, button) }))
    .filter(({ why }) => why !== null);
  const refused = tried.flatMap(({ button, why }) => (why ? { button, why } : []));
  const topic = "Roll buttons";
  const isExpected = !!page.adapter.rollPages?.test(location.pathname);
  const count: Finding =
    tried.length > 0
      ? {
          topic,
          id: "buttons",
          what: `${tried.length - refused.length} of ${tried.length} understood`,
          verdict: refused.length > 0 ? "fails" : "works",
        }
      : {
          topic,
          id: "buttons",
          what: "none found",
          verdict: isExpected ? "fails" : "untried",
          why: "Dicewire finds nothing to roll on this page.",
        };
  const each = refused.slice(0, mostListed).map(({ button, why }, index): Finding => {
    const shown = shorten(rowTextOf(button), 60);
    return { topic, id: `button${index + 1}`, what: "not understood", verdict: "fails", why, shown };
  });
  return { findings: [count, ...each], failed: refused.map(({ button }) => button) };
}

/** A reader that throws has read nothing. */
function readOf(page: SheetPage): Read {
  const { sheet, adapter, actionsIn } = page;
  if (!sheet) return { name: "" };
  const profile = ifReadable(() => adapter.profile?.read(sheet) ?? adapter.profile?.inBuilder?.(sheet));
  return {
    name: ifReadable(() => page.rollerAt(sheet).character) ?? "",
    profile,
    health: ifReadable(() => adapter.profile?.health(sheet)),
    showing: profile && ifReadable(() => adapter.profile?.showings(sheet, actionsIn)[0]?.showing),
  };
}

/** A part that is found is not yet read. It fails where its signs are on the page without it, or its values are not read. */
function tryParts({ adapter }: SheetPage, read: Read): ReturnType<typeof tryTopics> {
  const { topics, signs = {}, values = {} } = adapter;
  const selectors: Record<string, string> = selectorsOf(topics);
  const { findings: found, near } = tryTopics(topics);
  const findings = found.map((finding): Finding => {
    const missed =
      finding.verdict !== "fails" && missedBy(selectors[finding.id] ?? "", signs[finding.id] ?? []);
    if (!missed) return finding;
    near.push(missed);
    return {
      ...finding,
      verdict: "fails",
      why: "The page seems to have it, and not where Dicewire expects it.",
    };
  });
  const unread = Object.entries(values).flatMap(([topic, wereRead]): Finding[] => {
    const marks = findings.filter(({ id }) => id in (topics[topic]?.marks ?? {}));
    const [mark] = marks;
    if (!mark || marks.some(({ verdict }) => verdict !== "works") || wereRead?.(read)) return [];
    near.push(...matchesOf(selectors[mark.id] ?? "").slice(0, 1));
    const why = "It is on the page, and Dicewire cannot read it.";
    return [{ topic, id: `${mark.id}Values`, what: "its values", verdict: "fails", why }];
  });
  return { findings: [...findings, ...unread], near };
}

function tryReaders(page: SheetPage, read: Read): Finding[] {
  const { sheet, adapter } = page;
  const { creatures } = adapter;
  const first = (selector: string | undefined): Element | null =>
    selector ? document.querySelector(selector) : null;
  const block = first(creatures.blocks?.names);
  const row = creatures.list?.path.test(location.pathname) && first(creatures.list.rows);
  const readers: [id: string, what: string, read: () => string | false | null | undefined][] = [
    ["roller", "whose it is", () => sheet && page.rollerAt(sheet).character],
    ["sheetId", "the sheet's id", () => sheet && page.rollerAt(sheet).sheetId],
    ["profile", "classes and levels", () => read.profile?.classes],
    ["hitPoints", "hit points", () => read.health?.current.toString()],
    ["showings", "rolls for the deck", () => countOf(read.showing)],
    ["statBlock", "a stat block for a fight", () => block && creatures.blocks?.read(block).name],
    [
      "creatureList",
      "an encounter's creatures",
      () =>
        row &&
        creatures.list
          ?.read()
          .map(({ name }) => name)
          .join(", "),
    ],
  ];
  return readers.map(([id, what, show]): Finding => {
    const finding = { topic: "What Dicewire reads", id, what };
    try {
      const shown = show();
      return shown
        ? { ...finding, verdict: "works", shown }
        : { ...finding, verdict: "untried", why: "This page does not show it now." };
    } catch (error) {
      return { ...finding, verdict: "fails", why: reasonOf(error) };
    }
  });
}

const countOf = (showing: Showing | undefined): string | undefined =>
  showing && plural(showing.checks.length + showing.entries.length, "roll");

/** `clicked` is the button of a refused click, which comes first in the markup. */
export function checkSheet(page: SheetPage, clicked?: Element): PageCheck {
  const { adapter } = page;
  const read = readOf(page);
  const parts = tryParts(page, read);
  const buttons = tryButtons(page);
  const own = buttons.failed.find((button) => clicked && button.contains(clicked)) ?? clicked;
  const selectors = Object.values<string>(selectorsOf(adapter.topics));
  const findings = [...buttons.findings, ...tryReaders(page, read), ...parts.findings];
  const isBlind = buttons.findings[0]?.verdict === "fails" && buttons.failed.length === 0;
  const markup = excerptOf({
    failed: [...new Set([...(own?.isConnected ? [own] : []), ...buttons.failed])],
    // Where nothing is understood, a few signed numbers show what the page has become.
    near: [...(isBlind ? signedNumbers() : []), ...parts.near.filter((part) => part !== document.body)],
    context:
      adapter.context && (own || findings.some(({ verdict }) => verdict === "fails"))
        ? all(document, adapter.context).slice(0, 20)
        : [],
    selectors,
    names: [read.name],
  });
  return { site: adapter.site, path: maskedPath(location.pathname, adapter.pathWords), findings, markup };
}

function signedNumbers(): Element[] {
  const numbers = all(document.body, "button, span, td").filter(
    (one) => one.childElementCount <= 2 && /^[+−-] ?\d{1,2}$/.test(textOf(one)),
  );
  return [0, 0.5, 0.99].flatMap((share) => numbers[Math.floor(share * numbers.length)] ?? []);
}
