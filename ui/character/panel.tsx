import type { ComponentChildren, JSX } from "preact";
import { keyOf } from "../../src/actions/identity";
import { Check } from "../check";
import { EffectChips } from "./effect-chips";
import type { CharacterProps } from "./link";
import { ModeSwitch } from "./mode-switch";

function TokenSwitch({ character: { who, token }, link }: CharacterProps): JSX.Element | undefined {
  return (
    token && (
      <div class="token">
        <Check checked={token.on} onChange={(on) => link.set("Your token", "syncToken", { ...who, on })}>
          Sync my token
        </Check>
        <p class={token.isTrouble ? "trouble" : ""} aria-live="polite">
          {token.status}
        </p>
      </div>
    )
  );
}

export function OwnModeSwitch({ character: { who, mode }, link }: CharacterProps): JSX.Element {
  return (
    <ModeSwitch
      value={mode}
      onChange={(chosen) => link.set("Advantage", "setMode", { ...who, mode: chosen })}
    />
  );
}

/**
 * What the user can set for a creature, the same on a sheet and in the popup. What changes by itself comes last, so that
 * it moves nothing. `modeSwitch` takes the place of the creature's own.
 */
export function CharacterPanel({
  modeSwitch,
  ...props
}: CharacterProps & { modeSwitch?: ComponentChildren }): JSX.Element {
  return (
    <div class="character">
      {modeSwitch ?? <OwnModeSwitch {...props} />}
      <EffectChips key={keyOf(props.character.who)} {...props} />
      <TokenSwitch {...props} />
    </div>
  );
}
