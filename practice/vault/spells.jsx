import { Field, RollButton } from "./parts.jsx";
import { handler, signed, state, toggle } from "./state.js";

const ordinal = (level) => `${level}${["", "st", "nd", "rd"][level] ?? "th"}`;

export function SpellText({ spell: { name, level, school, text }, titled }) {
  return (
    <div class="m-l-10 l-h-19">
      <div class="p-b-20">
        {titled && <span class="f-s-24 f-w-b">{name}</span>}
        <div class="i">{level ? `${ordinal(level)}-level ${school}` : ` ${school} cantrip`}</div>
      </div>
      <Field name="Casting Time">1 action</Field>
      <Field name="Range">60 feet</Field>
      <div class="m-t-10">
        <div>
          {text.map((paragraph) => (
            <p>{paragraph}</p>
          ))}
        </div>
      </div>
    </div>
  );
}

function Cast({ spell, slots }) {
  const levels = Object.keys(slots).filter((level) => level >= spell.level && slots[level] > 0);
  const spend = ({ target }) =>
    levels.length > 0 && slots[target.closest("td").querySelector("select").value]--;
  return (
    <div class="flex">
      <label>
        Cast at level{" "}
        <select>
          {levels.map((level) => (
            <option value={level}>{level}</option>
          ))}
        </select>
      </label>
      <button class={`form-button ${levels.length > 0 ? "" : "disabled"}`} onClick={handler(spend)}>
        cast spell
      </button>
    </div>
  );
}

function SpellRows({ spell, character: { casting, classes, slots }, position }) {
  const formula = `1d20${signed(casting.hit)}`;
  return (
    <>
      <tr class="spell pointer" onClick={toggle(position)}>
        <td class="f-w-b">{spell.name}</td>
        {[classes[0][0], casting.ability, casting.dc, signed(casting.hit)].map((cell) => (
          <td>{cell}</td>
        ))}
        <td>
          <RollButton label={`${spell.name} attack`} formula={formula}>
            {formula}
          </RollButton>
        </td>
      </tr>
      {state.expanded.has(position) && (
        <tr>
          <td colspan="7">
            <div class="p-10">
              {spell.level > 0 && <Cast spell={spell} slots={slots} />}
              <SpellText spell={spell} />
            </div>
          </td>
        </tr>
      )}
    </>
  );
}

export function Spells({ character }) {
  const shown = character.spells.filter(({ prepared }) => prepared || !state.hideUnprepared);
  return (
    <div>
      <button class="form-button" onClick={handler(() => (state.hideUnprepared = !state.hideUnprepared))}>
        {state.hideUnprepared ? "Show All" : "Hide Unprepared"}
      </button>
      {[...new Set(shown.map(({ level }) => level))].map((level) => (
        <div class="m-t-10 m-b-30">
          <div class="flex justify-cont-s-b">
            <span class="f-w-b i">{level ? `${ordinal(level)} Level` : "Cantrip"}</span>
            {level > 0 && <span class="f-w-b">{character.slots[level]} remaining</span>}
          </div>
          <table>
            <tbody class="spells">
              <tr>
                {["Name", "Source", "Ability", "DC", "Mod.", "Attack"].map((heading) => (
                  <th>{heading}</th>
                ))}
              </tr>
              {shown
                .filter((spell) => spell.level === level)
                .map((spell, index) => (
                  <SpellRows
                    spell={spell}
                    character={character}
                    position={`${character.id} spell ${level} ${index}`}
                  />
                ))}
            </tbody>
          </table>
        </div>
      ))}
    </div>
  );
}
