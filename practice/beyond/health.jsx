import { set, state } from "./state.js";

const change = (values) => set({ health: { ...state.health, ...values } })();

function damage(amount) {
  const { current, temp } = state.health;
  change({ current: Math.max(0, current - Math.max(0, amount - temp)), temp: Math.max(0, temp - amount) });
}

/** A click turns the number into a field, which counts once it is left. */
function Points({ part, label }) {
  const value = state.health[part];
  const done = ({ target }) => {
    state.editing = undefined;
    change({
      [part]: Math.min(part === "temp" ? 999 : state.health.max, Math.max(0, target.valueAsNumber || 0)),
    });
  };
  return (
    <div>
      <label for={part}>{label}</label>
      {state.editing === part ? (
        <div>
          <input
            id={part}
            type="number"
            defaultValue={value}
            ref={(input) => input?.focus()}
            onBlur={done}
            onKeyDown={({ key, target }) => key === "Enter" && target.blur()}
          />
        </div>
      ) : (
        <button id={part} onClick={set({ editing: part })}>
          {value || "--"}
        </button>
      )}
    </div>
  );
}

function Desktop() {
  const { current, max } = state.health;
  return (
    <section class="ct-quick-info__health">
      {current === 0 ? (
        <div class="styles_deathSaves__g9JA3">Death saves</div>
      ) : (
        <>
          <Points part="current" label="Current" />
          <div>
            Max <span data-testid="max-hp">{max}</span>
          </div>
          <Points part="temp" label="Temp" />
        </>
      )}
    </section>
  );
}

function Small() {
  const { current, max, temp } = state.health;
  const name = "ct-status-summary-mobile";
  return (
    <div class={name}>
      {current === 0 ? (
        <div class={`${name}__deathsaves`}>Death saves</div>
      ) : (
        <div class={temp > 0 ? `${name}__hp--has-temp` : ""}>
          <span class={`${name}__hp-current`}>{current + temp}</span>/
          <span class={`${name}__hp-max`}>{max + temp}</span>
        </div>
      )}
    </div>
  );
}

export function Health() {
  return (
    <div class="health">
      {state.layout === "desktop" ? <Desktop /> : <Small />}
      <button onClick={() => damage(8)}>Take 8 damage</button>
      <button onClick={() => change({ current: state.health.max })}>Heal fully</button>
    </div>
  );
}
