// The GM's call on the party: who has answered, who has passed, and the way to tell them.
import { X } from "lucide";
import type { JSX } from "preact";
import { testLabel } from "../../src/actions/d20-test";
import { limits } from "../../src/base/limits";
import { oneLine, randomId } from "../../src/base/text";
import { describeDamage } from "../../src/chat/announcements";
import { degreeOf, nameAmong } from "../../src/chat/calls";
import type { Call, CallAnswer } from "../../src/chat/record";
import type { RequestOf } from "../../src/protocol/messages";
import { gameRules } from "../../src/rules/games/list";
import { degrees, outcomes, type Degree } from "../../src/rules/games/saves";
import { Check } from "../../ui/check";
import { IconButton } from "../icon";
import type { DeckLink } from "../link";

type Change = (change: Omit<RequestOf<"changeCall">, "call">) => void;

interface RowProps {
  call: Call;
  name: string;
  answer?: CallAnswer;
  change: Change;
}

function AnswerRow({ call, name, answer, change }: RowProps): JSX.Element {
  const degree = answer && degreeOf(call, answer);
  const { other } = answer ?? {};
  return (
    <li>
      <span class="name grow">
        {name} {answer?.isGuessed && <span class="muted">plain roll</span>}
      </span>
      {answer && other && (
        <button
          class="quiet"
          title="Take this roll instead"
          onClick={() =>
            change({
              name,
              answer: { name, ...other, other: { total: answer.total, natural: answer.natural } },
            })
          }
        >
          or {other.total}
        </button>
      )}
      <input
        key={answer?.total}
        type="number"
        aria-label={`Roll of ${name}`}
        defaultValue={answer?.total}
        onChange={({ currentTarget: { value } }) =>
          change({ name, answer: value ? { name, total: Number(value) } : undefined })
        }
      />
      {answer && degree ? (
        <select
          aria-label={`Result of ${name}`}
          class={/uccess/.test(degree) ? "delivered" : "failed"}
          value={degree}
          onChange={({ currentTarget }) =>
            change({ name, answer: { ...answer, degree: currentTarget.value as Degree } })
          }
        >
          {gameRules[call.game].saves.degrees.map((one) => (
            <option key={one} value={one}>
              {one === "success" ? "Passed" : degrees[one]}
            </option>
          ))}
        </select>
      ) : (
        <span class="muted waits">{answer ? "no DC" : "waiting"}</span>
      )}
    </li>
  );
}

export function CallPanel({ link }: { link: DeckLink }): JSX.Element | null {
  const { call, awaited = [] } = link.view?.chat ?? {};
  if (!call) return null;
  const { id, test, source, damage, answers, difficulty, showsDifficulty, outcome } = call;
  const label = testLabel(test);
  const change: Change = (changed) => link.set(label, "changeCall", { call: id, ...changed });
  const terms = { difficulty, showsDifficulty, outcome };
  const typeIn = (input: HTMLInputElement): void => {
    const [, typed, total] = /^(.+?):? (-?\d{1,3})$/.exec(oneLine(input.value)) ?? [];
    if (!typed) return link.fail(label, "Type a name and its total, as in: Dorn 14");
    const name = nameAmong([...answers.map((one) => one.name), ...awaited], typed) ?? typed;
    input.value = "";
    change({ name, answer: { name, total: Number(total) } });
  };
  // Rows keep their places as answers come, so that none moves away while the GM types.
  const names = [...answers.map(({ name }) => name), ...awaited].sort();
  return (
    <div class="notice call" role="group" aria-label={`The party's ${label}`}>
      <div>
        <div class="line">
          <b class="grow">{label}</b>
          <label>
            DC{" "}
            <input
              key={id}
              type="number"
              defaultValue={difficulty}
              onChange={({ currentTarget: { value } }) =>
                change({ terms: { ...terms, difficulty: value ? Number(value) : undefined } })
              }
            />
          </label>
          <Check
            checked={showsDifficulty}
            onChange={(shows) => change({ terms: { ...terms, showsDifficulty: shows } })}
          >
            Show it
          </Check>
        </div>
        {damage.length > 0 && (
          <div class="line">
            <span class="grow">
              {source} <b>{describeDamage(damage)}</b>
            </span>
            <select
              aria-label="On a success"
              value={outcome}
              onChange={({ currentTarget }) =>
                change({ terms: { ...terms, outcome: currentTarget.value as Call["outcome"] } })
              }
            >
              {Object.entries(outcomes).map(([value, caption]) => (
                <option key={value} value={value}>
                  {caption}
                </option>
              ))}
            </select>
          </div>
        )}
        <ul aria-live="polite">
          {names.map((name) => (
            <AnswerRow
              key={name}
              call={call}
              name={name}
              answer={answers.find((one) => one.name === name)}
              change={change}
            />
          ))}
        </ul>
        <div class="line">
          <input
            class="grow"
            aria-label="Type in an answer"
            placeholder="Dorn 14"
            maxLength={limits.titleLength}
            onChange={({ currentTarget }) => currentTarget.value.trim() && typeIn(currentTarget)}
          />
          <button class="primary" disabled={answers.length === 0} onClick={() => link.table.postOutcome(id)}>
            Post the outcome
          </button>
        </div>
      </div>
      <IconButton
        icon={X}
        label="End this call without a post"
        onClick={() => link.set(label, "endCall", { id: randomId(), call: id, posts: false })}
      />
    </div>
  );
}
