import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { pause } from "../src/base/pause";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import { checkPage, type Finding, type PageCheck, type Verdict } from "../src/checks/findings";
import type { Status, Trial } from "../src/protocol/views";
import { ask } from "../ui/extension";
import { useLive } from "../ui/relay";
import { Report } from "../ui/report";
import { stateNames } from "../ui/status-words";

const verdictWords: Record<Verdict, string> = {
  works: "Works",
  fails: "Does not work",
  untried: "Not tried",
};
const tagClass: Record<Verdict, string> = { works: "tag delivered", fails: "tag failed", untried: "tag" };
const worstFirst: Verdict[] = ["fails", "works", "untried"];
/** A frozen tab never answers. */
const patienceMs = 5000;

const verdictOf = (findings: Finding[]): Verdict =>
  worstFirst.find((one) => findings.some(({ verdict }) => verdict === one)) ?? "untried";

function TopicRow({ topic, findings }: { topic: string; findings: Finding[] }): JSX.Element {
  const verdict = verdictOf(findings);
  const [first] = findings;
  const lead = first?.id === "buttons" ? first.what : verdict === "untried" ? first?.why : undefined;
  // The count of the buttons is already in the summary.
  const listed = first?.id === "buttons" && findings.length > 1 ? findings.slice(1) : findings;
  return (
    <li>
      <details open={verdict === "fails"}>
        <summary>
          <span class="grow">
            {topic} <span class="muted">{lead}</span>
          </span>{" "}
          <span class={tagClass[verdict]}>{verdictWords[verdict]}</span>
        </summary>
        <ul>
          {worstFirst.flatMap((wanted) =>
            listed.flatMap(({ id, what, verdict: own, why, shown }) =>
              own === wanted ? (
                <li key={id} class={own === "fails" ? "fault" : "muted"}>
                  <b>{verdictWords[own]}:</b> {what}
                  {shown && ` (${shown})`}. {why}
                </li>
              ) : (
                []
              ),
            ),
          )}
        </ul>
      </details>
    </li>
  );
}

function findingOf({ what, hasDice }: Trial, status: Status | undefined): Finding {
  const finding = { topic: "Posts", id: what.replaceAll(" ", "-"), what };
  if (!status || status.state === "waiting" || status.state === "sending")
    return { ...finding, verdict: "untried", why: "It is on its way.", shown: status?.reason };
  // The reason may quote the game, so it is shown and not reported.
  if (status.state !== "delivered")
    return { ...finding, verdict: "fails", why: `${stateNames[status.state]}.`, shown: status.reason };
  return hasDice && (!status.result || status.result.unread)
    ? { ...finding, verdict: "fails", why: "It arrived, and its dice could not be read back." }
    : { ...finding, verdict: "works" };
}

function useTrials(tab: number): { findings: Finding[]; problem?: string; start?: () => void } {
  const [trials, setTrials] = useState<Trial[]>();
  const [refusal, setRefusal] = useState<string>();
  const ids = useRef<string[]>([]);
  const { view = [], refresh } = useLive(() => ask("statuses", { ids: ids.current }), true);
  const start = (): void => {
    const id = randomId();
    setTrials([]);
    ask("tryChat", { id, tab }).then(
      (sent) => {
        ids.current = sent.map((one) => one.id);
        setTrials(sent);
        refresh();
      },
      (error) => setRefusal(reasonOf(error)),
    );
  };
  const unasked: Finding = {
    topic: "Posts",
    id: "posts",
    what: "each kind of post",
    verdict: "untried",
    why: "Press the button below to try them.",
  };
  const findings = trials?.map((trial) =>
    findingOf(
      trial,
      view.find(({ id }) => id === trial.id),
    ),
  ) ?? [unasked];
  return { findings, problem: refusal, start: trials ? undefined : start };
}

function Results({ check, tab }: { check: PageCheck; tab: number }): JSX.Element {
  const trials = useTrials(tab);
  const findings = [...check.findings, ...(check.isChatReady ? trials.findings : [])];
  const topics = [...new Set(findings.map(({ topic }) => topic))].map((topic) => ({
    topic,
    findings: findings.filter((one) => one.topic === topic),
  }));
  const counts = worstFirst.map((wanted) => topics.filter((one) => verdictOf(one.findings) === wanted));
  const [failing = [], working = [], untried = []] = counts;
  return (
    <>
      <p role="status" class={failing.length > 0 ? "banner bad" : "banner delivered"}>
        {failing.length > 0
          ? `Something does not work: ${failing.map(({ topic }) => topic).join(", ")}.`
          : "All that could be tried works."}{" "}
        Of {topics.length} parts, {working.length} worked and {untried.length} could not be tried.
      </p>
      <ul class="rows findings" tabIndex={0} aria-label="What was tried">
        {counts.flat().map((one) => (
          <TopicRow key={one.topic} {...one} />
        ))}
      </ul>
      {check.isChatReady && trials.start && (
        <div class="trial">
          <p class="muted">
            Dicewire can whisper you one of each kind of post, and read them back. Nobody else can read them,
            though they may be told that you rolled. No token is changed.
          </p>
          <button onClick={trials.start}>Whisper me the trial posts</button>
        </div>
      )}
      {trials.problem && <p class="fault">{trials.problem}</p>}
      <Report key={findings.map(({ verdict }) => verdict).join()} check={() => ({ ...check, findings })} />
    </>
  );
}

const focus = (button: HTMLElement | null): void => button?.focus();

/** Takes the place of the popup's usual content. */
export function PageCheckView({ tab, close }: { tab: number; close: () => void }): JSX.Element {
  const [check, setCheck] = useState<PageCheck | null>();
  useEffect(() => {
    const silence = pause(patienceMs);
    const answer = browser.tabs
      .sendMessage<string, PageCheck | undefined>(tab, checkPage)
      .catch(() => undefined);
    void Promise.race([answer, silence]).then((found) => setCheck(found ?? null));
  }, [tab]);
  return (
    <section class="page-check" aria-label="Check of this page">
      <div class="line">
        <h2 class="grow">Check of this page</h2>
        <button class="quiet" ref={focus} onClick={close}>
          Back
        </button>
      </div>
      {check === undefined && <p class="muted">Checking…</p>}
      {check === null && (
        <p class="banner" role="status">
          Dicewire finds no sheet or game here. If this is one, turn its site on, or reload the page.
        </p>
      )}
      {check && <Results check={check} tab={tab} />}
    </section>
  );
}
