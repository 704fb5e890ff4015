import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { Answers, Question } from "../src/reading/macro/questions";
import { completions } from "../src/typed/completion";
import { ask } from "../ui/extension";
import { Preview } from "../ui/preview";
import { Receipts } from "../ui/receipts";
import { Questions } from "./questions";
import type { SectionProps } from "./section";

interface Reply {
  /** What was sent. */
  line: string;
  answers: Answers;
  refusal?: string;
  questions?: Question[];
  ids?: string[];
  news?: string;
}

export function CommandLine({
  view: { recentLines, pinnedMacros, settings, campaigns, readers, lastRolled },
  tab,
}: Pick<SectionProps, "view"> & { tab: number }): JSX.Element {
  const [line, setLine] = useState("");
  const [outcome, setOutcome] = useState<Reply>();
  const box = useRef<HTMLInputElement>(null);
  /** How far back Up has gone, and what was being typed before it. */
  const recall = useRef({ depth: -1, draft: "" });
  const busy = useRef(false);
  const who = lastRolled?.who;
  const offered = completions(line, readers);

  const send = async (text: string, answers: Answers): Promise<void> => {
    // A second Enter before the answer must not send the line twice.
    if (busy.current || !text.trim()) return;
    busy.current = true;
    try {
      const { ids, questions, news } = await ask("sendTyped", {
        id: randomId(),
        line: text,
        answers,
        who,
        tab,
      });
      if (questions.length > 0) return setOutcome({ line: text, answers, questions });
      const isDone = ids.length > 0 || !!news;
      setOutcome(isDone ? { line: text, answers, ids, news } : undefined);
      if (isDone && box.current?.value === text) setLine((box.current.value = ""));
      recall.current.depth = -1;
    } catch (error) {
      // The form stays, with its answers.
      const asked = answers.length > 0 ? outcome : undefined;
      return setOutcome({ line: text, answers, ...asked, refusal: reasonOf(error) });
    } finally {
      busy.current = false;
    }
    box.current?.focus();
  };

  const pressed = (event: KeyboardEvent): void => {
    const typed = box.current?.value ?? "";
    if (event.key === "Enter" && !event.isComposing) void send(typed, []);
    const [first] = offered;
    if (event.key === "Tab" && !event.shiftKey && first && !/[ |-]$/.test(typed)) {
      event.preventDefault();
      setLine(first.line);
    }
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const { depth, draft } = recall.current;
    const next = Math.max(-1, Math.min(recentLines.length - 1, depth + (event.key === "ArrowUp" ? 1 : -1)));
    recall.current = { depth: next, draft: depth < 0 ? typed : draft };
    setLine(recentLines[next] ?? recall.current.draft);
    setOutcome(undefined);
  };

  const typed = (text: string): void => {
    setLine(text);
    setOutcome(undefined);
  };

  return (
    <div class="command">
      <input
        ref={box}
        aria-label="Command"
        placeholder="/r 1d20+5, a whisper, a macro or /help"
        autocomplete="off"
        spellcheck={false}
        value={line}
        onInput={(event) => typed(event.currentTarget.value)}
        onKeyDown={pressed}
      />
      {offered.length > 0 && (
        <div class="actions" role="group" aria-label="Readers">
          {offered.map(({ name, line: completed }) => (
            <button
              key={name}
              onClick={() => {
                typed(completed);
                box.current?.focus();
              }}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      <div aria-live="polite">
        {outcome?.refusal && (
          <p class="banner bad" role="alert">
            Not sent. {outcome.refusal}
          </p>
        )}
        {outcome?.news && <p class="muted">{outcome.news}</p>}
        {!!outcome?.ids?.length && (
          <Receipts
            key={outcome.ids[0]}
            ids={outcome.ids}
            onFailed={() => setLine((now) => now || outcome.line)}
          />
        )}
      </div>
      {!outcome && line.trim() && offered.length === 0 && (
        <Preview written={{ line, answers: [], who, tab }} basis={[settings, campaigns]} />
      )}
      {outcome?.questions && (
        <Questions
          questions={outcome.questions}
          onAnswer={(answers) => void send(outcome.line, [...outcome.answers, ...answers])}
          onCancel={() => setOutcome(undefined)}
        />
      )}
      {pinnedMacros.length > 0 && (
        <div class="actions" role="group" aria-label="Pinned macros">
          {pinnedMacros.map((name) => (
            <button key={name} onClick={() => void send(name, [])}>
              {name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
