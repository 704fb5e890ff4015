import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { QueueRow } from "../src/protocol/views";
import { CopyButton } from "../ui/copy-button";
import { ask } from "../ui/relay";
import type { SectionProps } from "./section";
import { Summary } from "./summary";

function ChatText({ row }: { row: QueueRow }): JSX.Element {
  const [text, setText] = useState("");
  useEffect(() => void ask("chatText", { id: row.id }).catch(reasonOf).then(setText), [row]);
  return (
    <pre tabIndex={0} role="group" aria-label={`Chat text of ${row.label}`}>
      {text}
    </pre>
  );
}

/** A waiting command needs "Send" only to move it to another campaign. */
function sendButtons({
  state,
  sendsTo,
  campaignName,
  toCopy,
}: QueueRow): { caption: string; stays: boolean }[] {
  if (state === "sending") return [];
  const moves = sendsTo !== null && sendsTo !== campaignName;
  const again = state === "unconfirmed" ? "Send again" : "Send";
  return [
    ...(state === "waiting" || toCopy || (moves && campaignName === null)
      ? []
      : [{ caption: moves ? `${again} to ${campaignName}` : again, stays: true }]),
    ...(moves ? [{ caption: `Send to ${sendsTo}`, stays: false }] : []),
  ];
}

function Entry({
  row,
  act,
  keepPlace,
}: { row: QueueRow; keepPlace: () => void } & Pick<SectionProps, "act">): JSX.Element {
  const [showsText, setShowsText] = useState(false);
  const { id, label } = row;
  return (
    <li>
      <Summary status={row} since={row.clickedAt} />
      <div class="actions">
        <CopyButton status={row} onPress={keepPlace} />
        {sendButtons(row).map(({ caption, stays }, index) => (
          <button
            key={caption}
            class={index === 0 && !row.toCopy ? "primary" : ""}
            aria-description={label}
            onClick={() => void act("send", { id, stays })}
          >
            {caption}
          </button>
        ))}
        {row.state !== "sending" && (
          <button aria-description={label} onClick={() => void act("discard", { ids: [id] })}>
            Discard
          </button>
        )}
        <button
          class="quiet"
          aria-description={label}
          aria-expanded={showsText}
          onClick={() => setShowsText(!showsText)}
        >
          Chat text
        </button>
      </div>
      {showsText && <ChatText row={row} />}
    </li>
  );
}

export function Queue({ view: { queue }, act }: SectionProps): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that was pressed is about to vanish, and the keyboard's place with it.
  const keepPlace = (isLast = queue.length === 1): void =>
    (isLast ? document.getElementById("history") : heading.current)?.focus();
  const actHere: typeof act = (type, body) => {
    keepPlace();
    return act(type, body);
  };
  const clear = (): void => {
    keepPlace(true);
    void act("discard", { ids: queue.map(({ id }) => id) });
  };
  return (
    <section class="list">
      <div class="line">
        <h2 id="queue" class="grow" tabIndex={-1} ref={heading}>
          Queue
        </h2>
        <button class="quiet" onClick={clear}>
          Clear queue
        </button>
      </div>
      <ul class="rows" aria-labelledby="queue">
        {queue.map((row) => (
          <Entry key={row.id} row={row} act={actHere} keepPlace={keepPlace} />
        ))}
      </ul>
    </section>
  );
}
