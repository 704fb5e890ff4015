import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Sheet } from "../../src/creatures/sheet";
import { sheetSites } from "../../src/sites/list";
import { ConfirmButton } from "../../ui/confirm-button";
import { SiteLinks } from "../../ui/site-links";
import type { PageProps } from "../page-props";
import { EmptyForm } from "./empty-form";
import { FromFile, FromText } from "./from-file";
import { addressOf, Keeping, useKeeping } from "./keeping";
import { PaperForm } from "./paper-form";

const ways = {
  file: "From a PDF or a file",
  paper: "From paper",
  text: "From Pathbuilder",
  empty: "For another game",
};

type Way = keyof typeof ways;

export function CharactersPage({ view: { sheets }, act }: PageProps): JSX.Element {
  const [way, setWay] = useState<Way>("file");
  const [editedId, setEditedId] = useState<string>();
  /** Goes up with each character that is kept, which empties the forms. */
  const [round, setRound] = useState(0);
  const keeping = useKeeping(sheets, () => {
    setEditedId(undefined);
    setRound((before) => before + 1);
  });
  const edited = sheets.find(({ id }) => id === editedId);
  const choose = (next: Way, id?: string): void => {
    keeping.forget();
    setWay(next);
    if (id) setEditedId(id);
  };
  const keep = (sheet: Sheet): void => keeping.attempt(sheet.name, () => Promise.resolve([sheet]));
  // What was typed into one form is still there after a look at another.
  const forms: Record<Way, JSX.Element> = {
    file: <FromFile keeping={keeping} kept={sheets} />,
    paper: (
      <PaperForm
        key={editedId}
        original={edited}
        keep={keep}
        cancel={edited && (() => setEditedId(undefined))}
      />
    ),
    text: <FromText keeping={keeping} />,
    empty: <EmptyForm keeping={keeping} />,
  };
  return (
    <>
      <section>
        <h2>Add a character</h2>
        <p class="lead">
          A sheet on <SiteLinks sites={sheetSites} /> needs no adding: open it once. For a sheet on another
          site, turn that on under <a href="#sites">Sites</a>.
        </p>
        <div class="ways" role="group" aria-label="Ways to add a character">
          {(Object.keys(ways) as Way[]).map((one) => (
            <button key={one} aria-pressed={one === way} onClick={() => choose(one)}>
              {ways[one]}
            </button>
          ))}
        </div>
        {(Object.keys(ways) as Way[]).map((one) => (
          <div key={`${one} ${round}`} class="card" hidden={one !== way}>
            {forms[one]}
          </div>
        ))}
        <Keeping keeping={keeping} />
      </section>
      {sheets.length > 0 && (
        <section>
          <h2 id="your-characters">Your characters</h2>
          <ul class="rows" aria-label="Your characters">
            {sheets.map(({ id, name, summary, program, paper }) => (
              <li class="line" key={id}>
                <span class="grow">
                  <a href={addressOf(id)} target="_blank">
                    {name}
                  </a>{" "}
                  <span class="muted">
                    {summary} · {program}
                  </span>
                </span>
                {paper && (
                  <button aria-label={`Edit ${name}`} onClick={() => choose("paper", id)}>
                    Edit
                  </button>
                )}
                <ConfirmButton
                  caption="Remove"
                  subject={name}
                  onConfirm={() => void act("removeSheet", { id })}
                />
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
