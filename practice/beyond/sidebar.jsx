import { Rollable } from "./parts.jsx";
import { state } from "./state.js";

function Pane({ title, children }) {
  return (
    <div class="ct-sidebar__inner">
      <header class="ct-sidebar__header">
        <h1 class="ct-sidebar__heading">{title}</h1>
      </header>
      {children}
    </div>
  );
}

const panes = {
  "Sacred Spark": () => (
    <Pane title="Sacred Spark">
      <div>
        <span class="ct-spell-detail__level-school-item">Evocation</span>
        <span class="ct-spell-detail__level-school-item">Cantrip</span>
      </div>
      <div role="list">
        <div>
          <b>Range/Area:</b>
          <span>60 ft.</span>
        </div>
      </div>
      <div class="ct-spell-detail__description">
        <p>Light falls on a foe.</p>
        <p>Cover does not help.</p>
      </div>
    </Pane>
  ),
  Warhammer: () => (
    <Pane title="Warhammer">
      <div role="list">
        <div>
          <b>Weight:</b>
          <span>2 lb.</span>
        </div>
      </div>
      <div class="ct-item-detail__description">
        <p>A plain hammer.</p>
      </div>
    </Pane>
  ),
  rest: () => (
    <Pane title="Short Rest">
      <div class="ct-reset-pane">
        <div class="ct-reset-pane__hitdie">
          <div>
            <span class="ct-reset-pane__hitdie-heading-class">Cleric</span> (Hit Die: 1d8+2 • Total: 3)
          </div>
          <div class="ct-reset-pane__hitdie-manager-dice">
            <Rollable>2d8+4</Rollable>
          </div>
        </div>
      </div>
    </Pane>
  ),
  health: () => (
    <Pane title="HP Management">
      <div class="styles_heading__q9Z">
        <h2>Death Saves</h2>
        <Rollable>Roll</Rollable>
      </div>
    </Pane>
  ),
};

export function Sidebar() {
  if (!state.pane) return null;
  return <div class="ct-sidebar">{panes[state.pane]?.() ?? <Pane title="Details" />}</div>;
}
