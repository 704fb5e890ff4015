import type { JSX } from "preact";
import { ordinal } from "../../src/base/text";
import type { Sheet } from "../../src/creatures/sheet";
import { numbersOf, printedAs, type Row } from "../../src/deck/row";
import { rowsOf } from "../../src/deck/rows";

function numbersOfRow(row: Row): string {
  const [first] = row.choices();
  if (!first) return "";
  const { play } = first;
  const damage = play.kind === "attack" && play.damage?.length ? printedAs(play.damage, true) : "";
  return [numbersOf(first), damage].filter(Boolean).join(", ");
}

/** From the deck's own rows, so that it shows what will be rolled. */
export function SheetSummary({ sheet }: { sheet: Sheet }): JSX.Element {
  const { file, armourClass, slots = [], uses = [] } = sheet;
  const rows = rowsOf(sheet);
  const itemsOf = (section: Row["section"]): [string, string][] =>
    rows
      .filter((row) => row.section === section)
      .map((row) => {
        const count = uses.find(({ name }) => name === row.name);
        const numbers = section === "Features" ? "" : row.isUnknown ? "?" : numbersOfRow(row);
        return [
          section === "Saves" ? row.name.replace(/ save$/, "") : row.name,
          count ? `${count.most} a ${count.renews} rest` : numbers,
        ];
      });
  const parts: [string, [string, string][]][] = [
    ...(["Abilities", "Saves", "Skills", "Attacks", "Spells"] as const).map(
      (section): [string, [string, string][]] => [section, itemsOf(section)],
    ),
    ["Slots", slots.map(({ level, most }) => [ordinal(level), `×${most}`])],
    ["Features", itemsOf("Features")],
  ];
  const { health } = file ?? {};
  const vitals = [
    file?.summary,
    armourClass && `AC ${armourClass}`,
    health && `${health.current} of ${health.max} hit points`,
  ];
  return (
    <div class="summary" role="group" aria-label="What was read">
      <h3>{vitals.filter(Boolean).join(" · ")}</h3>
      <dl>
        {parts
          .filter(([, items]) => items.length > 0)
          .map(([heading, items]) => (
            <>
              <dt>{heading}</dt>{" "}
              <dd>
                {items.map(([name, numbers]) => (
                  <>
                    <span>
                      {name} {numbers && <b>{numbers}</b>}
                    </span>{" "}
                  </>
                ))}
              </dd>
            </>
          ))}
      </dl>
      {rows.some(({ isUnknown }) => isUnknown) && (
        <p class="muted">
          A spell with a question mark is not in Dicewire's tables. Its first cast asks what it rolls.
        </p>
      )}
    </div>
  );
}
