const scores = { STR: [18, "+4", "+4"], DEX: [8, "−1", "−1"], CON: [16, "+3", "+6"] };

function Line({ root, kind, label, children }) {
  return (
    <div class={`${root}__${kind}`}>
      <b>{label}</b> {children}
    </div>
  );
}

function Abilities({ modern }) {
  if (modern) {
    return (
      <table class="stat-table physical">
        <tbody>
          {Object.entries(scores).map(([name, [score, check, save]]) => (
            <tr>
              <th>{name}</th>
              <td>{score}</td>
              <td class="modifier">{check}</td>
              <td class="modifier">{save}</td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  }
  return (
    <div class="abilities">
      {Object.entries(scores).map(([name, [score, check]]) => (
        <div class="ability-block__stat">
          <div>{name}</div>
          <div>
            {score} <span class="ability-block__modifier">({check})</span>
          </div>
        </div>
      ))}
    </div>
  );
}

/** An invented monster in the 2014 layout or the 2024 one. */
export function Monster({ modern, name = "Old Tom" }) {
  const root = modern ? "mon-stat-block-2024" : "mon-stat-block";
  const hit = (
    <span data-dicenotation="1d20+7" data-rolltype="to hit">
      +7
    </span>
  );
  return (
    <div class={root}>
      <div class={`${root}__name`}>{name}</div>
      <Line root={root} kind="attribute" label="AC">
        15{" "}
        {modern && (
          <>
            <b>Initiative</b> +2 (12)
          </>
        )}
      </Line>
      <Line root={root} kind="attribute" label={modern ? "HP" : "Hit Points"}>
        68 (8d10 + 24)
      </Line>
      <Abilities modern={modern} />
      {!modern && (
        <Line root={root} kind="tidbit" label="Saving Throws">
          CON +6
        </Line>
      )}
      <Line root={root} kind="tidbit" label="Skills">
        <a>Sleight of Hand</a> +2, <a>Perception</a> +3
      </Line>
      <div class={`${root}__description-block-content`}>
        <p>
          <em>
            <strong>Mossy Hide.</strong>
          </em>{" "}
          He looks like a boulder while he sleeps.
        </p>
        <p>He sleeps a lot.</p>
        <p>
          <em>
            <strong>Slam (Awake Only).</strong>
          </em>{" "}
          {modern ? <>Melee Attack Roll: {hit},</> : <>Melee Weapon Attack: {hit} to hit,</>} reach 5 ft.{" "}
          <em>Hit:</em> 13{" "}
          <span data-dicenotation="2d8+4" data-rolltype="damage">
            (2d8 + 4)
          </span>{" "}
          bludgeoning damage plus 3 (1d6) poison damage.
        </p>
        <p>
          <strong>
            <em>Spore Cloud (Recharge 5–6).</em>
          </strong>{" "}
          Each creature near him takes 14 (4d6) poison damage.
        </p>
      </div>
    </div>
  );
}
