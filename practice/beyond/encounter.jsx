/** @jsxImportSource preact */
// An encounter's page lists names and numbers, and draws only the stat block that has been clicked.
import { useState } from "preact/hooks";
import { Monster } from "./monster.jsx";

const counts = { "Old Tom": 1, Mossling: 3 };

export function Encounter() {
  const [shown, setShown] = useState("Old Tom");
  return (
    <div>
      {Object.entries(counts).map(([name, count]) => (
        <div class="encounter-details-monster" onClick={() => setShown(name)}>
          <button class="encounter-details-monster__name">{name}</button>{" "}
          <span class="encounter-details-monster__quantity">
            x<span aria-label="quantity">{count}</span>
          </span>
        </div>
      ))}
      <Monster name={shown} />
    </div>
  );
}
