import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { limits } from "../src/base/limits";
import { reasonOf } from "../src/base/refusal";
import { sheetPage } from "../src/creatures/sheet";
import { readCharacterFile } from "../src/reading/files/read";
import { ConfirmButton } from "../ui/confirm-button";
import { ask } from "../ui/relay";
import { FileField } from "./fields";
import { assertSize } from "./files";
import type { PageProps } from "./page-props";

const addressOf = (id: string): string => `${sheetPage}?${new URLSearchParams({ id })}`;

/** Of a GM's portfolio of many, the rest are a click away. */
const mostOpened = 6;

async function importFrom(file: File): Promise<string> {
  assertSize(file, limits.characterFileBytes);
  const kept = await ask("importSheets", {
    sheets: readCharacterFile(new Uint8Array(await file.arrayBuffer())),
  });
  for (const [index, { id, tab }] of kept.slice(0, mostOpened).entries()) {
    const active = index === 0;
    await (tab === undefined
      ? browser.tabs.create({ url: addressOf(id), active })
      : active && browser.tabs.update(tab, { active }));
  }
  return kept.map(({ name, isNew }) => `${isNew ? "Added" : "Updated"} ${name}.`).join(" ");
}

export function CharactersPage({ view: { sheets }, act }: PageProps): JSX.Element {
  const [outcome, setOutcome] = useState<{ text: string; isBad?: boolean }>();
  const chosen = (file: File): void =>
    void importFrom(file).then(
      (text) => setOutcome({ text }),
      (error) => setOutcome({ text: `“${file.name}” was not imported. ${reasonOf(error)}`, isBad: true }),
    );
  return (
    <section>
      <h2>Characters from files</h2>
      <p class="lead">
        Choose a Hero Lab portfolio (.por) or its XML, or Pathbuilder 2e's exported JSON. Each character opens
        as a sheet to roll from. Import the file again to update it.
      </p>
      <div class="card">
        <FileField label="Import a character file" accept=".por,.xml,.json,.txt" onChoose={chosen} />
        <div role="status">
          {outcome && <p class={outcome.isBad ? "banner bad" : "banner delivered"}>{outcome.text}</p>}
        </div>
      </div>
      {sheets.length > 0 && (
        <ul class="rows" aria-label="Your characters">
          {sheets.map(({ id, name, summary, program }) => (
            <li class="line" key={id}>
              <span class="grow">
                <a href={addressOf(id)} target="_blank">
                  {name}
                </a>{" "}
                <span class="muted">
                  {summary} · {program}
                </span>
              </span>
              <ConfirmButton
                caption="Remove"
                subject={name}
                onConfirm={() => void act("removeSheet", { id })}
              />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
