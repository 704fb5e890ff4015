import { Health } from "./health.jsx";
import { Damage, Rollable, Signed } from "./parts.jsx";
import { Conditions, Features } from "./traits.jsx";
import { Sidebar } from "./sidebar.jsx";
import { set, state } from "./state.js";

const abilities = { Strength: 2, Dexterity: -1, Constitution: 2, Intelligence: 0, Wisdom: 3, Charisma: 1 };
const skills = [
  ["Insight", "WIS", 5],
  ["Intimidation", "STR", 2],
  ["Stealth", "DEX", -1, "disadvantage"],
];

const Bonus = ({ value }) => (
  <Rollable>
    <Signed value={value} />
  </Rollable>
);

function Ability({ name, value }) {
  const [top, bottom] = state.scoresOnTop
    ? [10 + 2 * value, <Signed value={value} />]
    : [<Signed value={value} />, 10 + 2 * value];
  return (
    <div class="ddbc-ability-summary">
      <span class="ddbc-ability-summary__label">{name}</span>
      <div class="ddbc-ability-summary__primary">
        <Rollable>{top}</Rollable>
      </div>
      <div class="ddbc-ability-summary__secondary">{bottom}</div>
    </div>
  );
}

function Initiative() {
  const box = (
    <>
      <h2>Initiative</h2>
      <Bonus value={-1} />
    </>
  );
  if (state.layout === "phone") {
    return (
      <div class="ct-combat-mobile__extras">
        <section>
          <h2>Proficiency</h2>
          <Signed value={2} />
        </section>
        <section>{box}</section>
      </div>
    );
  }
  return (
    <div
      class={
        state.layout === "tablet"
          ? "ct-combat-tablet__extra--initiative"
          : "ct-combat__summary-group--initiative"
      }
    >
      {box}
    </div>
  );
}

function Row({ kind, name, hit, save, cast, children }) {
  const spend = () => state.slots--;
  return (
    <div class={`${kind} ${state.critical === name ? `${kind}--crit` : ""}`}>
      {cast && (
        <div class="ct-spells-spell__action">
          <button onClick={spend}>Cast</button>
        </div>
      )}
      <div class={`${kind}__label`} onClick={set({ pane: name })}>
        {name}
      </div>
      {hit && (
        <div class={`${kind}__tohit`}>
          <Bonus value={hit} />
        </div>
      )}
      {save && (
        <div class={`${kind}__save`}>
          <span class={`${kind}__save-label`}>{save}</span> <span class={`${kind}__save-value`}>13</span>
        </div>
      )}
      <div class={`${kind}__damage`}>{children}</div>
    </div>
  );
}

function Actions() {
  const count = state.critical === "Warhammer" ? 2 : 1;
  return (
    <div>
      <Row kind="ddbc-combat-attack" name="Warhammer" hit={4}>
        <Damage dice={`${count}d8+2`} type="bludgeoning" />
        <Damage dice={`${count}d10+2`} versatile />
      </Row>
      <Row kind="ddbc-combat-attack" name="Sacred Spark" save="dex">
        <Damage dice="1d8" type="radiant" />
      </Row>
      <div class="ct-feature-snippet">
        <div class="ct-feature-snippet__heading">Kind Word</div>
        <div class="ddbc-snippet__content">
          <p>
            An ally regains 1d4 + <span class="ddbc-snippet__tag">3</span> hit points.
          </p>
        </div>
      </div>
    </div>
  );
}

function Spells() {
  return [1, 2].map((level) => (
    <div class="ct-content-group">
      <h2 class="ct-content-group__header-content">{level === 1 ? "1st" : "2nd"} Level</h2>
      <Row kind="ct-spells-spell" name="Guiding Bolt" hit={5} cast>
        <Damage dice={`${3 + level}d6`} type="radiant" />*
      </Row>
      <Row kind="ct-spells-spell" name="Mend Wounds" cast>
        <Rollable>
          <span class="ddbc-spell-damage-effect__healing ddbc-spell-damage-effect__healing--hp">
            {level}d8+3
          </span>
        </Rollable>
      </Row>
      <Row kind="ct-spells-spell" name="Bless" cast>
        Buff
      </Row>
      <Row kind="ct-spells-spell" name="Halt" save="wis" cast>
        Control
      </Row>
    </div>
  ));
}

const tabs = { Actions, Spells, "Features & Traits": Features };

export function Sheet() {
  const Tab = tabs[state.tab];
  return (
    <div class={`ct-character-sheet ${state.dice ? "ct-character-sheet--dice-enabled" : ""}`}>
      <div class="ddbc-character-tidbits__heading">
        <h1>{state.name}</h1>
        <p>
          <span class="ddbc-character-summary__race">{state.species}</span>{" "}
          <span class="ddbc-character-summary__classes">{state.classes}</span>
        </p>
        <button onClick={set({ pane: "rest" })}>Short Rest</button>
        <button onClick={set({ pane: "health" })}>Hit Points</button>
        <button onClick={set({ dice: !state.dice })}>Turn dice {state.dice ? "off" : "on"}</button>
      </div>
      <div class="abilities">
        {Object.entries(abilities).map(([name, value]) => (
          <Ability name={name} value={value} />
        ))}
      </div>
      <div class="columns">
        <div>
          <h2>Saving Throws</h2>
          {[
            ["Wisdom", 5],
            ["Dexterity", -1],
            ["Constitution", 2],
          ].map(([name, value]) => (
            <div class="ddbc-saving-throws-summary__ability">
              <abbr title={name}>{name.slice(0, 3).toLowerCase()}</abbr>
              <div class="ddbc-saving-throws-summary__ability-modifier">
                <Bonus value={value} />
              </div>
            </div>
          ))}
          <h2>Skills</h2>
          <div class="ct-skills__header">
            <span class="ct-skills__col--skill">Skill</span>
            <span class="ct-skills__col--modifier">Bonus</span>
          </div>
          {skills.map(([name, ability, value, mark]) => (
            <div class="ct-skills__item">
              <div class="ct-skills__col--stat">{ability}</div>
              <div class="ct-skills__col--skill">{name}</div>
              {mark && <span class={`ddbc-${mark}-icon`}>D</span>}
              <div class="ct-skills__col--modifier">
                <Bonus value={value} />
              </div>
            </div>
          ))}
          <div class="new-feature">
            Luck <Rollable>1d100</Rollable>
          </div>
        </div>
        <div>
          <Health />
          <Initiative />
          <Conditions />
          <nav>
            {Object.keys(tabs).map((tab) => (
              <button onClick={set({ tab })}>{tab}</button>
            ))}
          </nav>
          <section class={`ct-${state.tab.split(" ")[0].toLowerCase()}`}>
            <Tab />
          </section>
        </div>
        <Sidebar />
      </div>
    </div>
  );
}
