import type { JSX } from "preact";
import type { Mode, RollAction } from "../../../src/action";
import { opposite } from "../keys";
import type { Outbox } from "../outbox";
import { CriticalNotice, Effects } from "./effects";
import { PinnedMacros } from "./macros";
import { ManyRolls, type Want } from "./many-rolls";
import { Notices } from "./notices";

/** What the player has set on this page alone. */
export interface Choices {
  mode: Mode | undefined;
  paused: boolean;
  /** The lower part of the control is shown. */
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
      <span class={hidden ? "gm" : "everyone"}>{hidden ? "GM only" : "Everyone"}</span>
    </p>
  );
}

export function Control(props: ControlProps): JSX.Element {
  const { outbox, choices, shift, choose, rolls, post } = props;
  const character = choices.paused ? undefined : outbox.view?.character;
  const active = character?.effects.filter(({ on }) => on).map(({ name }) => name) ?? [];
  return (
    <>
      <Notices notices={[...outbox.notices.values()]} dismiss={(id) => outbox.dismiss(id)}>
        {character && <CriticalNotice outbox={outbox} character={character} />}
      </Notices>
      <section class="panel" aria-label="Dicewire" onPointerEnter={() => choices.open && choose({})}>
        <div class="row">
          <Destination {...props} />
          <button onClick={() => choose({ paused: !choices.paused })}>
            {choices.paused ? "Resume" : "Pause"}
          </button>
        </div>
        {!choices.paused && (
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
        )}
        {!choices.paused && <PinnedMacros outbox={outbox} />}
        {!choices.open && active.length > 0 && <p class="keys">Effects: {active.join(", ")}</p>}
        {choices.open && character && <Effects outbox={outbox} character={character} />}
        {!choices.paused && choices.open && (
          <ManyRolls rolls={rolls} character={outbox.roller.character} post={post} />
        )}
        {!choices.paused && choices.open && (
          <div class="row">
            <div class="keys">
              <p>
                <kbd>Shift</kbd> {shift}
              </p>
              <p>
                <kbd>Ctrl</kbd> or <kbd>⌘</kbd> {opposite(shift)}
              </p>
              <p>
                <kbd>Alt</kbd> GM only
              </p>
            </div>
            <button onClick={() => choose({ left: !choices.left })}>
              Move {choices.left ? "right" : "left"}
            </button>
          </div>
        )}
      </section>
    </>
  );
}
