import type { JSX } from "preact";
import type { Mode, RollAction } from "../../../../src/actions/action";
import { secrecyScope } from "../../../../src/protocol/views";
import { EffectChips } from "../../../../ui/effect-chips";
import { opposite } from "../keys";
import type { Outbox } from "../outbox";
import { CriticalNotice } from "./critical-notice";
import { PinnedMacros } from "./macros";
import { ManyRolls, type Want } from "./many-rolls";
import { Notices } from "./notices";

/** What the player has set on this page alone. */
export interface Choices {
  mode: Mode | undefined;
  paused: boolean;
  /** The rest of the control is shown. */
  open: boolean;
  /** It sits in the left corner, since it was in the way on the right. */
  left: boolean;
}

export interface ControlProps {
  outbox: Outbox;
  choices: Choices;
  shift: Mode;
  rolls: RollAction[];
  post: (label: string, want: Want) => void;
  choose: (change: Partial<Choices>) => void;
}

const modes: [Mode | undefined, string][] = [
  ["disadvantage", "Disadvantage"],
  [undefined, "Normal"],
  ["advantage", "Advantage"],
];

function Destination({ outbox: { view, problem, hidden }, choices }: ControlProps): JSX.Element {
  if (choices.paused) return <p class="where">Paused: the site rolls by itself</p>;
  if (problem || !view) return <p class="where trouble">{problem ?? "Connecting…"}</p>;
  return (
    <p class={view.obstacle ? "where trouble" : "where ready"}>
      <b>{view.obstacle ?? view.destination}</b>{" "}
      <span class={hidden ? "gm" : "everyone"} title={hidden ? secrecyScope : undefined}>
        {hidden ? "GM only" : "Everyone"}
      </span>
    </p>
  );
}

function Basics({ outbox, choices, shift, choose }: ControlProps): JSX.Element {
  const active = outbox.view?.character?.effects.filter(({ on }) => on).map(({ name }) => name) ?? [];
  return (
    <>
      <div class="row">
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
        <button aria-expanded={choices.open} onClick={() => choose({ open: !choices.open })}>
          More
        </button>
      </div>
      <p class="keys">
        <kbd>Shift</kbd> {shift} · <kbd>Ctrl</kbd> {opposite(shift)} · <kbd>Alt</kbd> GM
      </p>
      {choices.open && <p class="keys">{secrecyScope}</p>}
      {active.length > 0 && <p class="active">Effects: {active.join(", ")}</p>}
      <PinnedMacros outbox={outbox} />
    </>
  );
}

function More({ outbox, choices, choose, rolls, post }: ControlProps): JSX.Element {
  const character = outbox.view?.character;
  return (
    <div class="more">
      {character && (
        <EffectChips
          character={character}
          setEffect={(request) => outbox.set(request.name, "setEffect", request)}
          setCritical={(request) => outbox.set("Critical hit", "setCritical", request)}
        />
      )}
      <ManyRolls rolls={rolls} character={outbox.roller.character} post={post} />
      <p>
        <button onClick={() => choose({ left: !choices.left })}>
          Move to the {choices.left ? "right" : "left"}
        </button>
      </p>
    </div>
  );
}

export function Control(props: ControlProps): JSX.Element {
  const { outbox, choices, choose } = props;
  const { paused, open } = choices;
  const character = outbox.view?.character;
  return (
    <>
      <Notices notices={[...outbox.notices.values()]} dismiss={(id) => outbox.dismiss(id)}>
        {character && !paused && <CriticalNotice outbox={outbox} character={character} />}
      </Notices>
      <section class="panel" aria-label="Dicewire" onPointerEnter={() => open && choose({})}>
        <div class="row">
          <Destination {...props} />
          <button onClick={() => choose({ paused: !paused })}>{paused ? "Resume" : "Pause"}</button>
        </div>
        {!paused && <Basics {...props} />}
        {!paused && open && <More {...props} />}
      </section>
    </>
  );
}
