import { set, state } from "./state.js";

export function Signed({ value }) {
  return (
    <span class="styles_numberDisplay__a1+b2">
      <span aria-label={value < 0 ? "minus" : "plus"}>{value < 0 ? "−" : "+"}</span>
      <span>{Math.abs(value)}</span>
    </span>
  );
}

/** Nobody knows which event the real site rolls on, so this one rolls on all of them. */
export function Rollable({ children }) {
  if (!state.dice) return <span onClick={set({ pane: "number" })}>{children}</span>;
  const roll = (event) => {
    if (event.key && event.key !== "Enter" && event.key !== " ") return;
    state.ownRolls.push(event.type);
  };
  const handlers = [
    "onPointerDown",
    "onMouseDown",
    "onPointerUp",
    "onClick",
    "onKeyDown",
    "onContextMenu",
  ].map((name) => [name, roll]);
  // As in the site's own button, a touch rolls nothing and a long one opens the menu.
  const touches = {
    onTouchStart: ({ timeStamp }) => (state.touchedAt = timeStamp),
    onTouchEnd: ({ timeStamp }) => (state.menuOpen = timeStamp - state.touchedAt >= 650),
  };
  return (
    <button class="Xy12ab_button integrated-dice__container" {...Object.fromEntries(handlers)} {...touches}>
      {children}
    </button>
  );
}

export function Damage({ dice, type, versatile }) {
  return (
    <Rollable>
      <span class={versatile ? "ddbc-damage ddbc-damage--versatile" : "ddbc-damage"}>
        <span class="ddbc-damage__value">{dice}</span>
        {type && <span class="ddbc-damage-type-icon" role="img" aria-label={`${type} damage`} />}
      </span>
    </Rollable>
  );
}
