/** @jsxImportSource preact */
// Tokens and a turn tracker, with the GM's buttons, as both practice tables draw them.
import { render } from "preact";

function Token({ name, current, max, temp, markers, isMoved, isHidden, isSelected, select, actions }) {
  return (
    <li class={isMoved ? "piece moved" : "piece"} aria-label={name}>
      <button
        class={isHidden ? "disc hidden" : "disc"}
        aria-label={`Select ${name}`}
        aria-pressed={!!isSelected}
        onClick={({ shiftKey }) => select(shiftKey)}
      >
        {name[0]}
      </button>
      <b>{name}</b>
      <meter aria-label={`Hit points of ${name}`} value={current || 0} max={max || 1} />
      <span class="points">
        {current} / {max}
        {temp > 0 && ` +${temp}`}
      </span>
      <span class="markers">
        {markers.map((marker) => (
          <i>{marker}</i>
        ))}
      </span>
      <Buttons actions={actions} about={name} />
    </li>
  );
}

function Buttons({ actions, about }) {
  return (
    <span class="gm-buttons">
      {Object.entries(actions).map(([caption, act]) => (
        <button aria-label={about && `${caption}: ${about}`} onClick={act}>
          {caption}
        </button>
      ))}
    </span>
  );
}

export function drawPieces(parent, { tokens, title, rows, actions }) {
  render(
    <>
      <ul class="pieces">
        {tokens.map((token) => (
          <Token {...token} />
        ))}
      </ul>
      <section class="tracker">
        <h2>{title}</h2>
        <ol id="combat-tracker">
          {rows.map(({ name, value, hasTurn }) => (
            <li class={hasTurn ? "has-turn" : ""}>
              {name} <b>{value ?? "–"}</b>
            </li>
          ))}
        </ol>
        <p>The buttons play the GM's part.</p>
        <Buttons actions={actions} />
      </section>
    </>,
    parent,
  );
}
