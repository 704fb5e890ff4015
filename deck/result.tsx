import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Notices } from "../ui/notices";
import { opposite } from "../ui/keys";
import { isDone, type Notice } from "../ui/outbox";
import { HitNote } from "../ui/character/hit";
import { Note } from "../ui/character/prompts";
import type { DeckLink } from "./link";

/** The latest roll and what follows from it. Its height is fixed, so that no row moves under the pointer. */
export function Result({ link }: { link: DeckLink }): JSX.Element {
  const { view, news, problem, shift } = link;
  const notices = [...link.notices.values()];
  // A sheet's notice goes after a while. Here the result stays until the next.
  const kept = useRef<Notice | undefined>(undefined);
  const latest = notices.at(-1);
  if (latest) kept.current = isDone(latest) ? latest : undefined;
  const shown = latest ? notices : [kept.current ?? []].flat();
  const dismiss = (id: string): void => {
    kept.current = undefined;
    link.dismiss(id);
    link.tell(news);
  };
  return (
    <div class="outcome" role="region" aria-label="Latest roll" tabIndex={-1}>
      {problem && <p class="fault">{problem}</p>}
      <Notices notices={shown} link={link} dismiss={dismiss}>
        {view?.character && <HitNote character={view.character} link={link} />}
        {news && (
          <Note about="this note" dismiss={() => link.tell(undefined)}>
            {news}
          </Note>
        )}
      </Notices>
      {shown.length === 0 && !problem && !view?.character?.hit?.parts.length && (
        <p class="keys muted">
          Type a few letters and press <kbd>Enter</kbd>.{" "}
          {link.fight.shown ? (
            <>
              <kbd>-7</kbd> wounds it.
            </>
          ) : (
            <>
              <kbd>ste +2</kbd> adds two.
            </>
          )}
          <br />
          <kbd>Shift</kbd> {shift} · <kbd>Ctrl</kbd> {opposite(shift)} · <kbd>Alt</kbd> GM only
        </p>
      )}
    </div>
  );
}
