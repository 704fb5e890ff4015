import type { JSX } from "preact";
import type { Mode, RollAction } from "../../../../src/actions/action";
import type { Place } from "../../../../src/library/documents";
import { secrecyScope } from "../../../../src/protocol/views";
import { EffectChips, type Chooser } from "../../../../ui/effect-chips";
import { Asked, TokenSwitch } from "../../../../ui/token-parts";
import { ask } from "../../../shared/extension";
import { opposite } from "../keys";
import type { Outbox } from "../outbox";
import { CharacterNotices } from "./character-notices";
import { PinnedMacros, QuestionForm } from "./macros";
import { ManyRolls, type Want } from "./many-rolls";
import { Notices } from "./notices";
import { drag, nextCorner } from "./place";

/** What the player has set on this page alone. */
export interface Choices {
  mode: Mode | undefined;
  paused: boolean;
  /** More than the pill is shown. */
  open: boolean;
  /** Where it has been moved to, ahead of the relay's view. */
  place?: Place;
  /** The tab that the player should open. */
  hint?: string;
  chooser?: Chooser;
}

export interface ControlProps {
  outbox: Outbox;
  choices: Choices;
  shift: Mode;
  rolls: RollAction[];
  post: (label: string, want: Want) => void;
  rollSave: (difficulty: number) => void;
  choose: (change: Partial<Choices>) => void;
}

const modes: [Mode | undefined, string][] = [
  ["disadvantage", "Disadvantage"],
  [undefined, "Normal"],
  ["advantage", "Advantage"],
];

function move({ outbox, choose }: ControlProps, place: Place, isDone: boolean): void {
  choose({ place });
  if (isDone) outbox.set("Moving the control", "placeControl", { ...place, host: location.hostname });
}

function Summary({
  outbox: { view, problem, hidden },
  choices: { paused, mode },
}: ControlProps): JSX.Element {
  if (paused) return <p class="where">Paused: the site rolls by itself</p>;
  if (problem || !view) return <p class="where trouble">{problem ?? "Connecting…"}</p>;
  const { effects = [], turn, token } = view.character ?? {};
  const active = effects
    .filter(({ on, standing }) => on && !standing)
    .map(({ name, left }) => (left ? `${name} (${left})` : name));
  return (
    <p class={view.obstacle ? "where trouble" : "where ready"}>
      <b>{view.obstacle ?? view.destination}</b>{" "}
      <span class={hidden ? "gm" : "everyone"} title={hidden ? secrecyScope : undefined}>
        {hidden ? "GM only" : "Everyone"}
      </span>{" "}
      {mode && <span class={`gm ${mode}`}>{mode}</span>}{" "}
      {active.length > 0 && <span class="active">Effects: {active.join(", ")}</span>}
      {turn && (
        <span class="turn" aria-live="polite">
          {" "}
          {turn.isOwn && <b class="gm advantage">Your turn</b>} {turn.next && `Next: ${turn.next}`}
        </span>
      )}
      {token?.isTrouble && <span class="turn"> Token not in step</span>}
    </p>
  );
}

function Pill(props: ControlProps): JSX.Element {
  const {
    choices: { paused, open },
    choose,
  } = props;
  const toggle = (): void => choose({ open: !open, chooser: undefined });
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
        {paused ? "Resume" : "More"}
      </button>
    </div>
  );
}

function More(props: ControlProps): JSX.Element {
  const { outbox, choices, shift, choose, rolls, post } = props;
  const { character, place } = outbox.view ?? {};
  return (
    <div class="more">
      <div class="modes" role="radiogroup" aria-label="d20 rolls">
        {modes.map(([mode, name]) => (
          <label class={mode}>
            <input
              type="radio"
              name="mode"
              checked={choices.mode === mode}
              onChange={() => choose({ mode })}
            />
            {name}
          </label>
        ))}
      </div>
      <p class="keys">
        <kbd>Shift</kbd> {shift} · <kbd>Ctrl</kbd> {opposite(shift)} · <kbd>Alt</kbd> GM
      </p>
      {outbox.hidden && <p class="keys">{secrecyScope}</p>}
      {character && (
        <EffectChips
          character={character}
          chooser={choices.chooser}
          setChooser={(chooser) => choose({ chooser })}
          loadChoices={() => ask("effectChoices", character.who)}
          setEffect={(request) => outbox.set(request.name, "setEffect", request)}
          setCritical={(request) => outbox.set("Critical hit", "setCritical", request)}
        />
      )}
      {character && (
        <TokenSwitch
          character={character}
          set={(on) => outbox.set("Your token", "keepInStep", { ...character.who, on })}
        />
      )}
      <PinnedMacros outbox={outbox} />
      <ManyRolls rolls={rolls} character={outbox.roller.character} post={post} />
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

export function Control(props: ControlProps): JSX.Element {
  const { outbox, choices, choose } = props;
  const { paused, open, hint } = choices;
  const character = paused ? undefined : outbox.view?.character;
  const closeOnEscape = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key !== "Escape" || !open) return;
    (currentTarget as Element).querySelector<HTMLElement>(".pill button")?.focus();
    choose({ open: false, chooser: undefined });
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
        <QuestionForm outbox={outbox} />
        {!paused && open && <More {...props} />}
      </section>
      <Notices notices={[...outbox.notices.values()]} dismiss={(id) => outbox.dismiss(id)}>
        {character && <CharacterNotices outbox={outbox} character={character} rollSave={props.rollSave} />}
        {outbox.news && (
          <Asked
            prompt={{ about: "this note", text: outbox.news, choices: [] }}
            answer={() => outbox.tell(undefined)}
          />
        )}
      </Notices>
      {hint && character?.needsFeatures && (
        <Asked
          prompt={{
            about: "this hint",
            text: `Open the ${hint} tab once, and Dicewire will know this character's features.`,
            choices: [],
          }}
          answer={() => choose({ hint: undefined })}
        />
      )}
    </>
  );
}
