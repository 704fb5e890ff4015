import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { QueueRow, UndoView } from "../src/protocol/views";
import { AudienceChoice } from "../ui/character/prompts";
import { CopyButton } from "../ui/copy-button";
import { ask } from "../ui/extension";
import { RollHere } from "../ui/roll-here";
import { UndoButton } from "../ui/undo";
import { useLink } from "./link";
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
  needsAudience,
}: QueueRow): { caption: string; stays: boolean }[] {
  if (state === "sending") return [];
  const moves = sendsTo !== null && sendsTo !== campaignName;
  const again = state === "unconfirmed" ? "Send again" : "Send";
  return [
    ...(state === "waiting" || toCopy || needsAudience || (moves && campaignName === null)
      ? []
      : [{ caption: moves ? `${again} to ${campaignName}` : again, stays: true }]),
    ...(moves ? [{ caption: `Send to ${sendsTo}`, stays: false }] : []),
  ];
}

function Entry({
  row,
  act,
  keepPlace,
  removal,
  showsReason,
}: { row: QueueRow; keepPlace: () => void; removal: UndoView | undefined; showsReason: boolean } & Pick<
  SectionProps,
  "act"
>): JSX.Element {
  const [showsText, setShowsText] = useState(false);
  const { id, label } = row;
  const { link, news } = useLink();
  // A discarded row keeps its size, so that a second click finds nothing in its place.
  if (removal)
    return (
      <li class="gone">
        <div class="line">
          <b class="grow">{label}</b> <span class="tag">Discarded</span>
          <UndoButton removal={removal} act={act} />
        </div>
        <p class="muted" aria-hidden="true">
          &nbsp;
        </p>
        {showsReason && (
          <p class="reason" aria-hidden="true">
            {row.reason}
          </p>
        )}
        <div class="actions" />
      </li>
    );
  return (
    <li>
      {" "}
      <Summary status={showsReason ? row : { ...row, reason: undefined }} since={row.clickedAt} />
      {row.needsAudience && <AudienceChoice id={id} label={label} link={link} />}
      {news && <p class="reason">{news}</p>}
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
        <RollHere status={row} roll={() => void act("rollHere", { id })} />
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

export function Queue({ view: { queue, undo }, act }: SectionProps): JSX.Element | null {
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef<QueueRow[]>([]);
  const removalOf = ({ id }: QueueRow): UndoView | undefined =>
    queue.some((row) => row.id === id)
      ? undefined
      : undo.findLast(({ commands }) => commands.length === 1 && commands[0] === id);
  const rows = (shown.current =
    queue.length === 0
      ? []
      : [...queue, ...shown.current.filter(removalOf)].sort(
          (first, second) => first.sequence - second.sequence,
        ));
  if (rows.length === 0) return null;

  // The button that was pressed is about to vanish, and the keyboard's place with it.
  const keepPlace = (isLast = queue.length === 1): void =>
    (isLast ? document.getElementById("history") : heading.current)?.focus();
  const actHere: typeof act = (type, body) => {
    keepPlace(type !== "undo" && queue.length === 1);
    return act(type, body);
  };
  const forAll = (work: () => unknown) => (): void => {
    keepPlace(true);
    work();
  };
  const held = queue.filter(
    ({ state, toCopy, needsAudience }) => state === "held" && !toCopy && !needsAudience,
  );
  return (
    <section class="list">
      <div class="line">
        <h2 id="queue" class="grow" tabIndex={-1} ref={heading}>
          Queue
        </h2>
        {held.length > 1 && (
          <button class="quiet" onClick={forAll(() => act("sendAll", {}))}>
            Send all
          </button>
        )}
        <button class="quiet" onClick={forAll(() => act("discard", { ids: queue.map(({ id }) => id) }))}>
          Clear queue
        </button>
      </div>
      <ul class="rows queue" aria-labelledby="queue">
        {rows.map((row, index) => (
          <Entry
            key={row.id}
            row={row}
            removal={removalOf(row)}
            showsReason={row.reason !== rows[index - 1]?.reason}
            act={actHere}
            keepPlace={keepPlace}
          />
        ))}
      </ul>
    </section>
  );
}
