import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ordinal } from "../../../src/base/text";
import type { Counted } from "../../../src/creatures/counting";
import type { Health } from "../../../src/creatures/health";
import type { Choice, Row } from "../../../src/deck/row";
import { rowsOf, uncorrectedRows } from "../../../src/deck/rows";
import type { RequestOf } from "../../../src/protocol/messages";
import { Answers } from "../../../ui/sheet/answers";
import { useDeleting } from "../../../ui/sheet/deleting";
import type { EditingProps } from "../../../ui/sheet/editing";
import { HitPointsField } from "../../../ui/sheet/hit-points";
import { OwnForm } from "../../../ui/sheet/own-form";
import { isEditable, RowEditor } from "../../../ui/sheet/row-editor";
import { SlotCounts } from "../../../ui/sheet/slots";
import { RowTags, VariantSelect } from "../../../ui/sheet/tags";
import { Tile } from "./tiles";

interface SheetProps extends Omit<EditingProps, "close"> {
  health: Health | undefined;
  changeHealth: (typed: string, part?: "temp") => Promise<unknown>;
  creature: Counted;
  setCounters: (counters: RequestOf<"setCounters">["counters"]) => void;
  cast: (choice: Choice, event: MouseEvent) => void;
}

interface LineProps extends SheetProps {
  row: Row;
  /** The same row without corrections. */
  plain: Row;
  remove: (row: Row) => void;
}

/** A row with all of its choices. */
function Line({ row, plain, ...props }: LineProps): JSX.Element {
  const [variant, setVariant] = useState<string>();
  const [isEditing, setEditing] = useState(false);
  const choices = row.choices(variant);
  return (
    <li>
      <b>
        {row.name} <RowTags row={row} />
      </b>
      <div>
        <VariantSelect row={row} value={variant} onChange={setVariant} />
        {choices.map((choice) => (
          <Tile row={row} choice={choice} cast={props.cast} />
        ))}
      </div>
      {isEditable(plain) && (
        <button
          class="quiet"
          aria-label={`Edit ${row.name}`}
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          Edit
        </button>
      )}
      {row.remark && <p class="muted">{row.remark}</p>}
      {isEditing && (
        <div class="editing">
          <RowEditor {...props} row={plain} variant={variant} close={() => setEditing(false)} />
        </div>
      )}
    </li>
  );
}

function Header({ sheet, health, changeHealth }: SheetProps): JSX.Element {
  return (
    <header>
      <div>
        <h1>{sheet.name}</h1>
        <p class="muted">
          {sheet.file?.summary} · from {sheet.file?.program}
        </p>
      </div>
      <div class="health">
        {sheet.armourClass !== undefined && (
          <span>
            Armour class <b>{sheet.armourClass}</b>
          </span>
        )}
        {health && (
          <>
            <label>
              Hit points <HitPointsField label="Hit points" points={health.current} change={changeHealth} />{" "}
              of {health.max}
            </label>
            <label>
              Temporary{" "}
              <HitPointsField
                label="Temporary"
                points={health.temp ?? 0}
                change={(typed) => changeHealth(typed, "temp")}
              />
            </label>
          </>
        )}
      </div>
    </header>
  );
}

const levelName = (level: number | undefined): string =>
  level === undefined ? "Other spells" : level === 0 ? "Cantrips" : `${ordinal(level)} level`;

export function SheetPage(props: SheetProps): JSX.Element {
  const { sheet, creature, setCounters } = props;
  const plain = useMemo(() => uncorrectedRows(sheet), [sheet]);
  const rows = useMemo(() => rowsOf(sheet, plain), [plain]);
  const [isCorrecting, setCorrecting] = useState(false);
  const [isAdding, setAdding] = useState(false);
  const { remove, strays, undoLine } = useDeleting(props, plain);
  const lines = (some: Row[]): JSX.Element => (
    <ul class="weapons">
      {some.map((row) => (
        <Line key={row.key} {...props} row={row} plain={plain[rows.indexOf(row)] ?? row} remove={remove} />
      ))}
    </ul>
  );
  const section = (title: string, wanted: Row["section"]): JSX.Element | false => {
    const some = rows.filter((row) => row.section === wanted);
    const isTile = (row: Row): boolean =>
      !isCorrecting && wanted !== "Attacks" && !row.ownId && !row.isCorrected && row.choices().length === 1;
    const tiles = some.filter(isTile);
    const others = some.filter((row) => !isTile(row));
    return (
      some.length > 0 && (
        <section>
          <h2>{title}</h2>
          <div class="checks">
            {tiles.flatMap((row) =>
              row
                .choices()
                .map((choice) => <Tile row={row} choice={choice} text={row.name} cast={props.cast} />),
            )}
          </div>
          {others.length > 0 && lines(others)}
        </section>
      )
    );
  };
  const spells = rows.filter((row) => row.section === "Spells");
  return (
    <>
      <Header {...props} />
      {strays}
      {section("Saves", "Saves")}
      {section("Attacks and initiative", "Attacks")}
      {section("Skills", "Skills")}
      {section("Abilities", "Abilities")}
      {spells.length > 0 && (
        <section>
          <h2>Spells</h2>
          <SlotCounts sheet={sheet} creature={creature} setCounters={setCounters} />
          {[...new Set(spells.map(({ level }) => level))].map((level) => (
            <>
              <h3>{levelName(level)}</h3>
              {lines(spells.filter((row) => row.level === level))}
            </>
          ))}
        </section>
      )}
      {section("Feats and features", "Features")}
      <footer>
        <div class="actions">
          <button aria-expanded={isAdding} onClick={() => setAdding(!isAdding)}>
            Add a roll
          </button>
          <button aria-pressed={isCorrecting} onClick={() => setCorrecting(!isCorrecting)}>
            Correct a save or a skill
          </button>
        </div>
        {isAdding && <OwnForm {...props} close={() => setAdding(false)} />}
        {undoLine}
        <Answers sheet={sheet} save={props.save} />
        {rows.some((row) => row.section !== "Attacks" && row.choices()[0]?.play.note) && (
          <p class="muted">* The roll's card names something that holds only sometimes.</p>
        )}
        {sheet.file?.notes.map((note) => (
          <p class="muted">{note}</p>
        ))}
      </footer>
    </>
  );
}
