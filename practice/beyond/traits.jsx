import { set, state } from "./state.js";

export function Conditions() {
  const isPoisoned = state.conditions.includes("Poisoned");
  return (
    <p>
      <button onClick={set({ conditions: isPoisoned ? [] : ["Poisoned"] })}>
        {isPoisoned ? "Recover" : "Drink poison"}
      </button>{" "}
      <span class="ct-conditions-summary">
        {state.conditions.map((name) => (
          <span class="ddbc-condition__name">{name}</span>
        ))}
      </span>
    </p>
  );
}

export function Features() {
  return state.features.map(([kind, name, choice]) => (
    <div class={`ct-feature-snippet--${kind}`}>
      <div>
        {name}
        <small class="styles_reference__a1b2c">
          {" "}
          <span>PHB-2024</span>
        </small>
      </div>
      {choice && <div class="ct-feature-snippet__choice">{choice}</div>}
    </div>
  ));
}
