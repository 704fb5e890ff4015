import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { shorten } from "../../src/base/text";
import type { Tally } from "../../src/statistics/tally";
import { tabletops } from "../../src/tabletops/list";
import { Choice } from "../../ui/choice";
import { ask } from "../../ui/extension";
import { useLive } from "../../ui/relay";
import { FileField } from "../fields";
import type { PageProps } from "../page-props";
import { Report } from "./report";
import { useArchive } from "./use-archive";

export function StatisticsPage(props: PageProps): JSX.Element {
  const { loaded, progress, problem, open, cancel } = useArchive();
  const { view: own } = useLive(() => ask("ownRolls", {}));
  /** The archive that the user has turned away from. A newly imported one is shown. */
  const [setAside, setSetAside] = useState<Tally>();
  const archive = loaded?.tally === setAside ? undefined : loaded;
  const tally = archive?.tally ?? own;
  return (
    <>
      <section>
        <h2>Statistics</h2>
        <p class="lead">
          Whose dice are cursed? See your own rolls, or the whole table's from a chat archive. The file never
          leaves your browser.
        </p>
        <div class="card">
          <FileField
            label="Import a chat archive, or drop it on this page"
            accept=".html,.htm"
            onChoose={open}
          />
          {!problem && (
            <p class="muted">
              {tabletops.flatMap(({ howToSaveArchive = [] }) => howToSaveArchive).join(" ")}
            </p>
          )}
          {progress !== undefined && (
            <div class="line">
              <progress class="grow" aria-label="Reading the archive" value={progress} />
              <button onClick={cancel}>Cancel</button>
            </div>
          )}
          <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
          {loaded && (
            <Choice
              legend="Show"
              options={{ own: "My rolls", archive: shorten(loaded.name, 36) }}
              value={archive ? "archive" : "own"}
              onChange={(source) => setSetAside(source === "own" ? loaded.tally : undefined)}
            />
          )}
        </div>
      </section>
      {tally && <Report {...props} tally={tally} />}
    </>
  );
}
