import { Field, RollButton, Table } from "./parts.jsx";
import { handler, signed, state, toggle } from "./state.js";

function Row({ weapon: { name, hit, damage, versatile, type }, position }) {
  return (
    <tr class="weapon pointer" onClick={toggle(position)}>
      <td class="f-w-b">{name}</td>
      <td>
        <div>melee</div>
        {state.expanded.has(position) && (
          <div class="m-t-10 i">
            <Field name="Damage Type">{type}</Field>
          </div>
        )}
      </td>
      <td>
        <RollButton
          label={`${name} attack`}
          formula={`1d20${signed(hit)}`}
        >{`1d20${signed(hit)}`}</RollButton>
      </td>
      <td>
        <RollButton label={`${name} damage`} formula={damage}>
          {damage}
        </RollButton>
        {versatile && (
          <RollButton label={`${name} versatile damage`} formula={versatile}>{`v ${versatile}`}</RollButton>
        )}
      </td>
    </tr>
  );
}

function Tiles({ weapon: { name, hit, damage, versatile, type, extra, critical }, position }) {
  const dice = versatile && state.expanded.has(position) ? versatile : damage;
  return (
    <div class="weapon-row">
      <div class="weapon-row-main">
        <div class="weapon-cell-name">
          <span class="weapon-name">{name}</span>
          {versatile && (
            <span class="weapon-switch">
              <button class="weapon-switch-option" onClick={handler(() => state.expanded.delete(position))}>
                1H
              </button>
              <button class="weapon-switch-option" onClick={handler(() => state.expanded.add(position))}>
                2H
              </button>
            </span>
          )}
        </div>
        <RollButton class="weapon-hit-tile" label={`${name} attack`} formula={`1d20${signed(hit)}`}>
          <span class="weapon-tile-body">{signed(hit)}</span>
          <span class="weapon-strip">
            {critical ? (
              <>
                crit<span>{critical}+</span>
              </>
            ) : (
              "hit"
            )}
          </span>
        </RollButton>
        {type === "none" ? (
          <div class="weapon-no-roll">No damage</div>
        ) : (
          <RollButton class="weapon-damage-tile" label={`${name} damage`} formula={dice}>
            <span class="weapon-tile-body">
              <span>{dice}</span>
              {extra && <span class="weapon-more">{extra}</span>}
            </span>
            <span class={`weapon-strip typed dt-${type}`}>{type}</span>
          </RollButton>
        )}
      </div>
    </div>
  );
}

export function Weapons({ character }) {
  const Weapon = state.tiles ? Tiles : Row;
  const weapons = character.weapons.map((weapon, index) => (
    <Weapon weapon={weapon} position={`${character.id} weapon ${index}`} />
  ));
  if (!state.tiles) {
    return (
      <Table title="Weapons" body="weapons">
        <tr>
          {["Name", "Details", "Attack", "Damage"].map((heading) => (
            <th>{heading}</th>
          ))}
        </tr>
        {weapons}
      </Table>
    );
  }
  return (
    <div class="weapons-section m-t-20">
      <div class="weapon-mode">
        {["Normal", "Advantage", "Disadvantage"].map((mode) => (
          <button
            role="radio"
            aria-label={mode}
            aria-checked={state.tileMode === mode}
            onClick={handler(() => (state.tileMode = mode))}
          >
            {mode}
          </button>
        ))}
      </div>
      <div class="weapon-rows">{weapons}</div>
    </div>
  );
}
