import { roll } from "../table/dice.js";
import { handler, state } from "./state.js";

function rollHere(label, formula) {
  const total = /^\d/.test(formula) ? roll(formula.replace("−", "-")).total : "?";
  state.ownRolls.push(`${label}: ${formula} = ${total}`);
}

export function RollButton({ label, formula, class: extra = "", children }) {
  const button = (
    <button class={`roll-button ${extra}`} onClick={handler(() => rollHere(label, formula))}>
      {children}
    </button>
  );
  if (state.phone || extra) return button;
  return (
    <div class="tooltip">
      {button}
      <span class="tooltiptext">Hold Ctrl or Shift to roll twice</span>
    </div>
  );
}

export function Field({ name, children }) {
  return (
    <div>
      <span class="f-w-b">{name}:</span>
      <span class="m-l-10">{children}</span>
    </div>
  );
}

export function Table({ title, body, children }) {
  return (
    <div class="m-t-20">
      <div>
        <span class="f-w-b f-s-18">{title}</span>
      </div>
      <div>
        <table>
          <tbody class={body}>{children}</tbody>
        </table>
      </div>
    </div>
  );
}

export function Section({ title, entries }) {
  if (Object.keys(entries).length === 0) return null;
  return (
    <div class="m-t-20">
      <div class="flex justify-cont-s-b">
        <div>
          <span class="f-s-16 f-w-600">{title}</span>
        </div>
      </div>
      <div>
        <span class="f-s-24 f-w-600">
          <div class="f-s-14">
            {Object.entries(entries).map(([name, text]) => (
              <p class="m-t-10">
                <span class="f-w-600 i">{name}</span>
                <span class="f-w-n m-l-10 wsp-prw">{text}</span>
              </p>
            ))}
          </div>
        </span>
      </div>
    </div>
  );
}
