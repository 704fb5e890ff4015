import type { JSX } from "preact";
import { combineModes } from "../../../../src/actions/advantage";
import { keyOf } from "../../../../src/actions/identity";
import type { Mode } from "../../../../src/actions/parts";
import { byCreature, type ShownOnPage } from "../../../../src/actions/party";
import { shorten } from "../../../../src/base/text";
import type { PageCheck } from "../../../../src/checks/findings";
import type { Place } from "../../../../src/library/documents";
import { secrecyScope } from "../../../../ui/status-words";
import { HitNote } from "../../../../ui/character/hit";
import { ModeSwitch } from "../../../../ui/character/mode-switch";
import { CharacterPanel, OwnModeSwitch } from "../../../../ui/character/panel";
import { Note, PromptNote } from "../../../../ui/character/prompts";
import { Report } from "../../../../ui/report";
import { opposite } from "../../../../ui/keys";
import type { Outbox } from "../../../../ui/outbox";
import { PinnedMacros, QuestionForm } from "../../../../ui/question-form";
import { ManyRolls, type Want } from "./many-rolls";
import { Notices } from "../../../../ui/notices";
import { drag, nextCorner } from "./place";

/** What the player has set on this page alone. */
export interface Choices {
  paused: boolean;
  /** More than the pill is shown. */
  open: boolean;
  /** Where it has been moved to, ahead of the relay's view. */
  place?: Place;
  /** The tab that the player should open. */
  hint?: string;
  /** The page should have rolls, and has none that are understood. */
  isSilent?: boolean;
}

export interface ControlProps {
  outbox: Outbox;
  choices: Choices;
  shift: Mode;
  pageMode: Mode | undefined;
  setPageMode: (mode: Mode | undefined) => void;
  rolls: ShownOnPage[];
  /** The texts of the spells in view. */
  spells: string[];
  check: () => PageCheck;
  /** On a page that lists an encounter. */
  addList?: () => void;
  keepAll?: () => void;
  post: (label: string, want: Want) => void;

  choose: (change: Partial<Choices>) => void;
}

function move({ outbox, choose }: ControlProps, place: Place, isDone: boolean): void {
  choose({ place });
  if (isDone) outbox.set("Moving the control", "placeControl", { ...place, host: location.hostname });
}

function Summary({
  outbox: { view, problem, hidden, seenBy },
  choices: { paused },
  pageMode,
}: ControlProps): JSX.Element {
  if (paused) return <p class="where">Paused: the site rolls by itself</p>;
  if (problem || !view) return <p class="where trouble">{problem ?? "Connecting…"}</p>;
  const { effects = [], turn, token } = view.character ?? {};
  const mode = combineModes([view.character?.mode, pageMode]);
  const active = effects
    .filter(({ on, standing }) => on && !standing)
    .map(({ name, left }) => (left ? `${name} (${left})` : name));
  return (
    <p class={view.obstacle ? "where trouble" : "where ready"}>
      <b>{view.obstacle ?? view.destination}</b>{" "}
      <span class={hidden ? "gm" : "everyone"} title={hidden ? secrecyScope : undefined}>
        {view.isJustMe || seenBy === "me" ? "Only you" : hidden ? "GM only" : "Everyone"}
      </span>{" "}
      {mode && <span class={`gm ${mode}`}>{mode}</span>}{" "}
      {view.character && (
        // Always one line, so that nothing above the pill moves.
        <span class="state-line" title={active.join(", ")}>
          <span aria-live="polite">
            {turn?.isOwn && <b class="gm advantage">Your turn</b>} {turn?.next && `Next: ${turn.next} · `}
          </span>
          {token?.isTrouble && "Token not synced · "}
          {active.length > 0 ? `Effects: ${active.join(", ")}` : "No effects"}
        </span>
      )}
    </p>
  );
}

function Pill(props: ControlProps): JSX.Element {
  const {
    choices: { paused, open },
    choose,
  } = props;
  const toggle = (): void => choose({ open: !open });
  const pressed = (event: PointerEvent): void => {
    if (event.button === 0 && !(event.target as Element).closest("button"))
      drag(event, (place, isDone) => move(props, place, isDone), toggle);
  };
  return (
    <div class="row pill" onPointerDown={pressed}>
      <Summary {...props} />
      <button
        aria-expanded={paused ? undefined : open}
        onClick={paused ? () => choose({ paused: false }) : toggle}
      >
        {paused ? "Resume" : "Tools"}
      </button>
    </div>
  );
}

function Tools(props: ControlProps): JSX.Element {
  const { outbox, choices, shift, choose, rolls, post, pageMode, setPageMode } = props;
  const { character, place, hasButtons = true } = outbox.view ?? {};
  const showsSeveral = byCreature(rolls.filter(({ owner }) => !owner)).length > 1;
  const isOwnMode = character && !character.who.monster && !showsSeveral && !pageMode;
  const modeSwitch = (
    <>
      {isOwnMode ? (
        <OwnModeSwitch character={character} link={outbox} />
      ) : (
        <ModeSwitch value={pageMode} onChange={setPageMode} />
      )}
      <p class="keys">
        <kbd>Shift</kbd> {shift} · <kbd>Ctrl</kbd> {opposite(shift)} · <kbd>Alt</kbd> GM
      </p>
    </>
  );
  return (
    <div class={character ? "more steady" : "more"}>
      {character ? (
        <CharacterPanel character={character} link={outbox} modeSwitch={modeSwitch} />
      ) : (
        modeSwitch
      )}
      {outbox.hidden && <p class="keys">{secrecyScope}</p>}
      <PinnedMacros outbox={outbox} />
      {props.keepAll && <button onClick={props.keepAll}>Keep all in the bestiary</button>}
      {props.spells.map((text) => (
        <button onClick={() => outbox.set("The deck", "offerSpell", { text })}>
          Add {shorten(text.split("\n", 1).join(), 30)} to the deck
        </button>
      ))}
      <ManyRolls rolls={rolls} character={outbox.roller.character} hasButtons={hasButtons} post={post} />
      <div class="buttons">
        <button
          onClick={({ currentTarget }) => {
            currentTarget.closest(".panel")?.querySelector<HTMLElement>(".pill button")?.focus();
            choose({ paused: true, open: false });
          }}
        >
          Pause
        </button>
        <button onClick={() => move(props, nextCorner(choices.place ?? place), true)}>
          Move to the next corner
        </button>
      </div>
    </div>
  );
}

/** The corner stays small, so the rest wait their turn. */
const promptsShown = 2;

/** Questions come before notes, which need no answer. */
function Prompts({ outbox }: Pick<ControlProps, "outbox">): JSX.Element {
  const own = outbox.view?.character?.prompts ?? [];
  const all = [...own, ...(outbox.view?.prompts ?? [])].toSorted(
    (first, second) => Number(!first.choices.length) - Number(!second.choices.length),
  );
  return (
    <>
      {all.length > promptsShown && (
        <p class="notice asked keys">{all.length - promptsShown} more after these</p>
      )}
      {all.slice(0, promptsShown).map((prompt) => (
        <PromptNote
          key={`${keyOf(prompt.who)} ${prompt.id}`}
          prompt={prompt}
          link={outbox}
          isNamed={!own.includes(prompt)}
        />
      ))}
    </>
  );
}

export function Control(props: ControlProps): JSX.Element {
  const { outbox, choices, choose } = props;
  const { paused, open, hint } = choices;
  const character = paused ? undefined : outbox.view?.character;
  const unmarked = outbox.view?.unmarked;
  const closeOnEscape = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key !== "Escape" || !open) return;
    (currentTarget as Element).querySelector<HTMLElement>(".pill button")?.focus();
    choose({ open: false });
  };
  return (
    <>
      <section
        class={open || outbox.asking ? "panel open" : "panel"}
        aria-label="Dicewire"
        onPointerEnter={() => open && choose({ open })}
        onKeyDown={closeOnEscape}
      >
        <Pill {...props} />
        {props.addList && (
          <div class="buttons">
            <button onClick={props.addList}>Add all to fight</button>
          </div>
        )}
        <QuestionForm outbox={outbox} />
        {!paused && open && <Tools {...props} />}
      </section>
      <Notices notices={[...outbox.notices.values()]} link={outbox} dismiss={(id) => outbox.dismiss(id)}>
        {choices.isSilent && !paused && (
          <Note about="this warning" dismiss={() => choose({ isSilent: false })}>
            Dicewire understands no roll on this page. If you can see some, the site has changed.
            <Report check={props.check} />
          </Note>
        )}
        {outbox.news && (
          <Note about="this note" dismiss={() => outbox.tell(undefined)}>
            {outbox.news}
          </Note>
        )}
        {character && unmarked && (
          <Note
            about="this reminder"
            dismiss={() => outbox.set("The reminder", "dismissReminder", character.who)}
          >
            Still to mark on this sheet: {unmarked}.
            <div class="buttons">
              <button onClick={() => outbox.set("The sheet", "trustSheet", character.who)}>
                The sheet is right
              </button>
            </div>
          </Note>
        )}
        {!paused && <Prompts outbox={outbox} />}
        {character && <HitNote character={character} link={outbox} />}
      </Notices>
      {hint && character?.needsFeatures && (
        <Note about="this hint" dismiss={() => choose({ hint: undefined })}>
          Open the {hint} tab once, and Dicewire will know this character's features.
        </Note>
      )}
    </>
  );
}
