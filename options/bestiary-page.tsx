import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { gameNames } from "../src/actions/parts";
import { limits } from "../src/base/limits";
import { reasonOf } from "../src/base/refusal";
import { plural, withCommas } from "../src/base/text";
import type { StatBlock } from "../src/creatures/stat-block";
import { beastsLike, describeBeast, type Beast } from "../src/fights/bestiary";
import { ConfirmButton } from "../ui/confirm-button";
import { ask } from "../ui/extension";
import { useLive } from "../ui/relay";
import { CorrectionForm } from "../ui/stat-block/correction-form";
import type { PageProps } from "./page-props";

/** A search narrows the rest. */
const mostShown = 50;

export function BestiaryPage({ act }: PageProps): JSX.Element {
  const { view: bestiary = [] } = useLive(() => ask("bestiary", {}));
  const [search, setSearch] = useState("");
  const [edited, setEdited] = useState<{ id: string; block: StatBlock }>();
  const [problem, setProblem] = useState("");
  const found = search.trim() ? beastsLike(bestiary, search) : bestiary.toReversed();
  const remove = (beasts: Beast[]): void => void act("deleteBeasts", { beasts: beasts.map(({ id }) => id) });
  const edit = ({ id }: Beast): void =>
    void ask("readBeast", { beast: id }).then(
      (block) => setEdited({ id, block }),
      (error) => setProblem(reasonOf(error)),
    );
  const close = (): void => {
    setEdited(undefined);
    document.querySelector<HTMLElement>("[type=search]")?.focus();
  };
  return (
    <section>
      <h2>Bestiary</h2>
      <p class="lead">
        Every creature that you add to a fight stays here, up to {withCommas(limits.bestiaryCreatures)}. In
        the deck, type <code>add 2 goblin</code> to bring them in.
      </p>
      <div class="card bestiary">
        <div class="line">
          <input
            type="search"
            class="grow"
            aria-label="Search the bestiary"
            placeholder={`Search ${plural(bestiary.length, "creature")}`}
            value={search}
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
          />
          {found.length > 1 && (
            <ConfirmButton caption={`Delete these ${found.length}`} onConfirm={() => remove(found)} />
          )}
        </div>
        <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
        <ul aria-label="Creatures">
          {found.slice(0, mostShown).map((beast) => (
            <li key={beast.id}>
              <div class="line">
                <span class="grow">
                  <b>{beast.name}</b>{" "}
                  <span class="muted">
                    {describeBeast(beast)} · {gameNames[beast.game]}
                  </span>
                </span>
                <button class="quiet" aria-description={beast.name} onClick={() => edit(beast)}>
                  Correct
                </button>
                <ConfirmButton caption="Delete" subject={beast.name} onConfirm={() => remove([beast])} />
              </div>
              {edited?.id === beast.id && (
                <CorrectionForm
                  block={edited.block}
                  save={(corrected) => ask("correctBeast", { beast: beast.id, corrected })}
                  close={close}
                />
              )}
            </li>
          ))}
        </ul>
        <p class="muted" role="status">
          {found.length > mostShown &&
            `And ${withCommas(found.length - mostShown)} more. Search to find them.`}
          {found.length === 0 &&
            (search.trim()
              ? "None has that name."
              : "It is empty. Press “Add to fight” on a stat block, or “Keep all in the bestiary” under Tools on its page.")}
        </p>
      </div>
    </section>
  );
}
