import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { limits } from "../src/base/limits";
import { reasonOf } from "../src/base/refusal";
import { sheetPage, type Sheet } from "../src/creatures/sheet";
import { besideNamesake, placed } from "../src/library/namesakes";
import { readCharacterFile } from "../src/reading/files/read";
import { ConfirmButton } from "../ui/confirm-button";
import { ask } from "../ui/extension";
import { FileField } from "./fields";
import { assertSize } from "./files";
import type { PageProps } from "./page-props";

const addressOf = (id: string): string => `${sheetPage}?${new URLSearchParams({ id })}`;

/** Of a GM's portfolio of many, the rest are a click away. */
const mostOpened = 6;

type Placed = ReturnType<typeof placed>[];

async function importAll(sheets: Sheet[]): Promise<string> {
  const kept = await ask("importSheets", { sheets });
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
  const [asking, setAsking] = useState<Placed>();
  const attempt = (what: string, task: () => Promise<string | undefined>): void => {
    setAsking(undefined);
    task().then(
      (text) => setOutcome(text ? { text } : undefined),
      (error) => setOutcome({ text: `${what} was not imported. ${reasonOf(error)}`, isBad: true }),
    );
  };
  const chosen = (file: File): void =>
    attempt(`“${file.name}”`, async () => {
      assertSize(file, limits.characterFileBytes);
      const read = readCharacterFile(new Uint8Array(await file.arrayBuffer())).map((one) =>
        placed(one, sheets),
      );
      if (!read.some(({ namesake }) => namesake)) return importAll(read.map(({ sheet }) => sheet));
      setAsking(read);
      return undefined;
    });
  const keepBoth = (read: Placed): void =>
    attempt("The file", () =>
      importAll(read.map(({ sheet, namesake }) => (namesake ? besideNamesake(sheet) : sheet))),
    );
  const replace = (read: Placed): void =>
    attempt("The file", async () => {
      for (const { namesake } of read) if (namesake) await ask("removeSheet", { id: namesake.id });
      return importAll(read.map(({ sheet }) => sheet));
    });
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
          {asking?.map(
            ({ sheet, namesake }) =>
              namesake && (
                <p class="banner">
                  You have another {sheet.name} ({namesake.summary}). The one in this file is{" "}
                  {sheet.file?.summary}.
                </p>
              ),
          )}
        </div>
        {asking && (
          <div class="actions">
            <button class="primary" onClick={() => keepBoth(asking)}>
              Keep both
            </button>
            <button onClick={() => replace(asking)}>Replace the old one</button>
            <button onClick={() => setAsking(undefined)}>Cancel</button>
          </div>
        )}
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
