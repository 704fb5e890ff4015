import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { keyOf } from "../../src/actions/identity";
import { justMe } from "../../src/delivery/campaign-key";
import { isDone } from "../../src/delivery/done";
import { HitNote } from "../../ui/character/hit";
import { Note, PromptNote } from "../../ui/character/prompts";
import { opposite } from "../../ui/keys";
import { Notices } from "../../ui/notices";
import { QuestionForm } from "../../ui/question-form";
import { findBox } from "../box/finder";
import { Problems } from "../fight/parts";
import type { DeckLink } from "../link";
import { Blows } from "../table/blows";
import { CallPanel } from "../table/call";
import { GiftButton } from "../table/gift";
import { Attacks } from "./attacks";
import { SpellForm } from "./spell-form";
import { Thrown } from "./thrown";

function Keys({ link: { shift, view } }: { link: DeckLink }): JSX.Element {
  return (
    <p class="keys muted">
      Type a few letters and press <kbd>Enter</kbd>.
      <br />
      <kbd>Shift</kbd> {shift} · <kbd>Ctrl</kbd> {opposite(shift)}
      {!view?.isJustMe && (
        <>
          {" "}
          · <kbd>Alt</kbd> GM only
        </>
      )}
    </p>
  );
}

/** Only that of the creature or the fight on show. */
function UndoNote({ link }: { link: DeckLink }): JSX.Element | null {
  const { undo, fight, character } = link.view ?? {};
  const [dismissed, setDismissed] = useState<string>();
  const isOwn = character
    ? undo?.creature === keyOf(character.who) && link.hasJustRested
    : !!fight && undo?.fight === fight.fight.id;
  if (!undo || !isOwn || undo.id === dismissed) return null;
  return (
    <Note about={undo.text} dismiss={() => setDismissed(undo.id)}>
      {undo.text}{" "}
      <button class="quiet" onClick={() => link.set("Undo", "undo", { id: undo.id })}>
        Undo
      </button>
    </Note>
  );
}

/** A window with no game to roll to would only ever say "Waiting". */
function NoGame({ link }: { link: DeckLink }): JSX.Element | null {
  const { standsIn, destination } = link.view ?? {};
  if (standsIn !== "window" || destination !== null) return null;
  return (
    <p class="notice no-game">
      <span class="grow">No game tonight? Dicewire can throw the dice itself.</span>
      <button onClick={() => link.set("The campaign", "chooseCampaign", { campaign: justMe.id })}>
        Use {justMe.name}
      </button>
    </p>
  );
}

/** A button that has done its work goes, and would take the focus with it. */
function backToBox({ target }: MouseEvent): void {
  const button = (target as Element).closest(
    "button:not([aria-pressed], [aria-expanded], form *, .report *)",
  );
  if (button) findBox()?.focus();
}

/** The latest roll and all that waits for the user. It grows upwards over the end of the list, so that no row moves. */
export function Outcome({ link }: { link: DeckLink }): JSX.Element {
  const { view, news, problem, latest, attacks } = link;
  const { character } = view ?? {};
  const unfinished = [...link.notices.values()].filter((notice) => !isDone(notice));
  // On a fight's own screen a card that has arrived is in the chat, and needs no word here.
  const shown =
    latest &&
    (character ?? (!view?.fight || view.isJustMe || link.isHitLatest || latest.isDice)) &&
    unfinished.at(-1)?.state !== "sending"
      ? latest
      : undefined;
  if (link.unknownSpell)
    return (
      <div class="outcome">
        <SpellForm link={link} />
      </div>
    );
  const isIdle =
    !shown &&
    unfinished.length === 0 &&
    !problem &&
    !news &&
    !attacks.open &&
    !view?.chat?.call &&
    !link.blows.current &&
    !character?.hit?.parts.length &&
    !character?.prompts.length &&
    !link.hasJustRested;
  return (
    <div
      class={character ? "outcome" : "outcome slim"}
      role="region"
      aria-label="Latest roll"
      tabIndex={-1}
      onClick={backToBox}
    >
      {problem && <p class="fault">{problem}</p>}
      {shown && <Thrown notice={shown} />}
      <Notices notices={unfinished} link={link} dismiss={(id) => link.dismiss(id)}>
        <Attacks attacks={attacks} isNamed={!link.isHitLatest} />
        {character && !view?.use && <HitNote character={character} link={link} isNamed={!link.isHitLatest} />}
        <GiftButton link={link} />
        <UndoNote link={link} />
        {news && (
          <Note about="this note" dismiss={() => link.tell(undefined)}>
            {news}
          </Note>
        )}
        {link.fight.shown && <Problems of={link.fight.shown} />}
        {character?.prompts.map((prompt) => (
          <PromptNote key={prompt.id} prompt={prompt} link={link} />
        ))}
      </Notices>
      <Blows link={link} />
      <CallPanel link={link} />
      <QuestionForm outbox={link} />
      <NoGame link={link} />
      {character && isIdle && <Keys link={link} />}
    </div>
  );
}
