import { RollButton, Section, Table } from "./parts.jsx";
import { Spells } from "./spells.jsx";
import { bonus, handler, signed, state, toggle } from "./state.js";
import { Weapons } from "./weapons.jsx";

function Check({ name, value, text = bonus(value) }) {
  return (
    <RollButton label={`${name} check`} formula={`1d20${signed(value)}`}>
      {text}
    </RollButton>
  );
}

export function Heading({ character: { name, race, classes } }) {
  return (
    <div class="character-summary">
      {name && <span class="character-name">{name}</span>}
      <span class="character-race-name">{race}</span>
      {classes.map(([title, level, subclass]) => (
        <span>
          <span class="class-name">{title}</span> <span class="level">({level})</span>{" "}
          <span class="sub-class-name">{subclass}</span>
        </span>
      ))}
    </div>
  );
}

function Summary({ character: { abilities, skills, saves } }) {
  const rows = (values, nameClass) =>
    Object.entries(values).map(([name, value]) => (
      <tr>
        <td>
          <span class={nameClass}>{name}</span>
        </td>
        <td>
          <Check name={name} value={value} />
        </td>
      </tr>
    ));
  return (
    <div>
      <div class="ability-scores">
        {Object.entries(abilities).map(([name, value]) => (
          <div>
            <div class="ability-score-name uppercase">{name}</div>
            <div class="ability-score">{typeof value === "number" ? 10 + 2 * value : "?"}</div>
            <div class="ability-score-modifier">
              <Check name={name} value={value} />
            </div>
          </div>
        ))}
      </div>
      <div class="halves">
        <div class="skills">
          <Table title="Skills">{rows(skills, "skill-name")}</Table>
        </div>
        <Table title="Saving Throws">{rows(saves, "saving-throw-name")}</Table>
      </div>
    </div>
  );
}

/** As on the site, each key that is typed counts at once. */
function HitPoints({ character }) {
  const { current, max } = character.health;
  return (
    <div class="-max -hit -points">
      <div class="flex">
        <input
          type="number"
          aria-label="Current hit points"
          style="width: 60px"
          value={current}
          onInput={handler(({ target }) => (character.health.current = target.value))}
        />
        <span>/</span>
        <span>{max}</span>
      </div>
    </div>
  );
}

function Combat({ character }) {
  return (
    <div>
      <div class="flex">
        <div class="f-s-18 f-w-b">Max Hit Points</div>
        <HitPoints character={character} />
      </div>
      <div class="flex">
        <div class="f-s-18 f-w-b">Initiative</div>
        <div class="-initiative">
          <Check name="Initiative" value={character.abilities.dex} text={signed(character.abilities.dex)} />
        </div>
      </div>
      <Section title="Attacks" entries={character.attacks} />
      <Weapons character={character} />
    </div>
  );
}

function Proficiencies({ character: { skills, tools } }) {
  return (
    <div class="details-columns">
      <Table title="Skills">
        {Object.entries(skills).map(([name, value]) => (
          <tr>
            <td>{name}</td>
            <td>
              <Check name={name} value={value} />
            </td>
          </tr>
        ))}
      </Table>
      <Table title="Tools">
        {Object.entries(tools).map(([name, value]) => (
          <tr>
            <td>{name}</td>
            <td>{bonus(value)}</td>
            <td>
              <Check name={name} value={value} text="Roll" />
            </td>
          </tr>
        ))}
      </Table>
    </div>
  );
}

function Features({ character }) {
  return (
    <div>
      <Section title="Actions" entries={character.actions} />
      <Section title="Features, Traits, and Feats" entries={character.features} />
    </div>
  );
}

function Equipment({ character: { id, items } }) {
  return (
    <Table title="Other Magic Items" body="other-magic-items">
      {items.map(({ name, kind, text }, index) => (
        <>
          <tr class="pointer" onClick={toggle(`${id} item ${index}`)}>
            <td class="f-w-b">{name}</td>
            <td>{kind}</td>
          </tr>
          {state.expanded.has(`${id} item ${index}`) && (
            <tr>
              <td colspan="3">
                {text.map((paragraph) => (
                  <p>{paragraph}</p>
                ))}
              </td>
            </tr>
          )}
        </>
      ))}
    </Table>
  );
}

const tabs = {
  summary: Summary,
  combat: Combat,
  proficiencies: Proficiencies,
  spells: Spells,
  features: Features,
  equipment: Equipment,
};

const icons = {
  summary: "stabbed-note",
  combat: "sword-clash",
  proficiencies: "juggler",
  spells: "spell-book",
  features: "vitruvian-man",
  equipment: "backpack",
};

export function Sheet({ character }) {
  const Tab = tabs[state.tab];
  return (
    <div class={state.phone ? "" : "halves"}>
      {!state.phone && <Summary character={character} />}
      <div>
        <nav>
          {Object.keys(tabs)
            .slice(state.phone ? 0 : 1)
            .map((tab) => (
              <button
                class={tab === state.tab ? "b-orange" : "b-gray"}
                onClick={handler(() => (state.tab = tab))}
              >
                <img src={`/image/${icons[tab]}.svg`} alt="" hidden />
                {tab}
              </button>
            ))}
        </nav>
        <Tab character={character} />
      </div>
    </div>
  );
}
