import type { JSX } from "preact";
import type { Health } from "../../../src/creatures/health";
import type { Check, Sheet } from "../../../src/creatures/sheet";
import { checkButton, weaponButtons, type SheetButton } from "../../../src/reading/files/buttons";

/** What each button that is drawn rolls. */
export const buttonsDrawn = new WeakMap<Element, SheetButton>();

/** The number stands beside the button, which is stretched over both, so that the button's name is what it says. */
function Roll({ button, weapon = "" }: { button: SheetButton; weapon?: string }): JSX.Element {
  const { name, caption, action } = button;
  return (
    <span class="roll">
      <button
        aria-label={name}
        aria-description={caption}
        title={action.note ?? name}
        ref={(element) => void (element && buttonsDrawn.set(element, button))}
      >
        {name.startsWith(weapon) ? name.slice(weapon.length).replace(/^:? /, "") : name}
      </button>{" "}
      <b>
        {caption}
        {!weapon && action.note && "*"}
      </b>
    </span>
  );
}

function Checks({ title, checks }: { title: string; checks: Check[] }): JSX.Element {
  return (
    <section>
      <h2>{title}</h2>
      <div class="checks">
        {checks.map((check) => (
          <Roll button={checkButton(check)} />
        ))}
      </div>
    </section>
  );
}

function Weapons({ sheet: { weapons, game } }: { sheet: Sheet }): JSX.Element {
  return (
    <section>
      <h2>Attacks</h2>
      <ul class="weapons">
        {weapons.map((weapon) => {
          const { attacks, damage } = weaponButtons(weapon, game);
          return (
            <li>
              <b>{weapon.name}</b>
              {[attacks, damage].map((buttons) => (
                <div>
                  {buttons.map((button) => (
                    <Roll button={button} weapon={weapon.name} />
                  ))}
                  {buttons === damage && buttons.length === 0 && weapon.damage}
                </div>
              ))}
              {weapon.note && <p class="muted">{weapon.note}</p>}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

interface SheetProps {
  sheet: Sheet;
  health: Health | undefined;
  setHealth: (health: Health) => void;
}

function HitPoints({ health, setHealth }: SheetProps & { health: Health }): JSX.Element {
  const field = (part: "current" | "temp", label: string): JSX.Element => {
    const changed = (input: HTMLInputElement): void => {
      input.dataset.shown = input.value;
      if (input.value && input.validity.valid) setHealth({ ...health, [part]: input.valueAsNumber });
      else input.value = `${health[part] ?? 0}`;
    };
    // A redraw leaves a field alone while it is being typed in.
    const show = (input: HTMLInputElement | null): void => {
      if (!input || (input.matches(":focus") && input.value !== input.dataset.shown)) return;
      input.value = input.dataset.shown = `${health[part] ?? 0}`;
    };
    return (
      <label>
        {label}
        <input
          ref={show}
          type="number"
          min="0"
          max="99999"
          onChange={(event) => changed(event.currentTarget)}
        />
        {part === "current" && ` of ${health.max}`}
      </label>
    );
  };
  return (
    <div class="health">
      {field("current", "Hit points")}
      {field("temp", "Temporary")}
    </div>
  );
}

export function SheetPage(props: SheetProps): JSX.Element {
  const { sheet, health } = props;
  const { name, checks, weapons } = sheet;
  const { summary, program, notes = [] } = sheet.file ?? {};
  const ofKind = (...kinds: Check["kind"][]): Check[] => checks.filter(({ kind }) => kinds.includes(kind));
  return (
    <>
      <header>
        <div>
          <h1>{name}</h1>
          <p class="muted">
            {summary} · from {program}
          </p>
        </div>
        {health && <HitPoints {...props} health={health} />}
      </header>
      <Checks title="Initiative and saves" checks={ofKind("initiative", "save")} />
      {weapons.length > 0 && <Weapons sheet={sheet} />}
      <Checks title="Skills" checks={ofKind("skill")} />
      <Checks title="Abilities" checks={ofKind("ability")} />
      <footer class="muted">
        {checks.some(({ note }) => note) && <p>* The roll's card says more, such as what is not included.</p>}
        {notes.map((note) => (
          <p>{note}</p>
        ))}
      </footer>
    </>
  );
}
