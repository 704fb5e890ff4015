// The last step of every way to add a character.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { reasonOf } from "../../src/base/refusal";
import { sheetPage, type Sheet } from "../../src/creatures/sheet";
import { besideNamesake, placed } from "../../src/creatures/namesakes";
import type { OptionsView } from "../../src/protocol/views";
import { ask } from "../../ui/extension";

export const addressOf = (id: string): string => `${sheetPage}?${new URLSearchParams({ id })}`;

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
  return kept
    .flatMap(({ name, isNew, note = [] }) => [`${isNew ? "Added" : "Updated"} ${name}.`].concat(note))
    .join(" ");
}

export interface KeepingState {
  outcome?: { text: string; isBad?: boolean };
  /** Sheets that wait for the user's word on a namesake. */
  asking?: Placed;
  /** Keeps the sheets that `read` gives, or says why `what` was not imported. */
  attempt(what: string, read: () => Promise<Sheet[]>): void;
  settle(read: Placed, replaces: boolean): void;
  forget(): void;
}

export function useKeeping(kept: OptionsView["sheets"], onKept: () => void): KeepingState {
  const [state, setState] = useState<Pick<KeepingState, "outcome" | "asking">>({});
  const run = (what: string, task: () => Promise<unknown>): void => {
    setState({});
    task().catch((error) =>
      setState({ outcome: { text: `${what} was not imported. ${reasonOf(error)}`, isBad: true } }),
    );
  };
  const keep = async (sheets: Sheet[]): Promise<void> => {
    setState({ outcome: { text: await importAll(sheets) } });
    onKept();
  };
  return {
    ...state,
    attempt: (what, read) =>
      run(what, async () => {
        // A character that was made here has an id of its own, whatever becomes of its class.
        const asking: Placed = (await read()).map((sheet) =>
          sheet.file?.paper ? { sheet } : placed(sheet, kept),
        );
        if (asking.some(({ namesake }) => namesake)) setState({ asking });
        else if (asking.length > 0) await keep(asking.map(({ sheet }) => sheet));
      }),
    settle: (read, replaces) =>
      run("The file", async () => {
        for (const { namesake } of read)
          if (namesake && replaces) await ask("removeSheet", { id: namesake.id });
        await keep(
          read.map(({ sheet, namesake }) => (namesake && !replaces ? besideNamesake(sheet) : sheet)),
        );
      }),
    forget: () => setState({}),
  };
}

const bringIntoView = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

export function Keeping({ keeping }: { keeping: KeepingState }): JSX.Element {
  const { outcome, asking } = keeping;
  return (
    <>
      <div role="status">
        {outcome && (
          <p ref={bringIntoView} class={outcome.isBad ? "banner bad" : "banner delivered"}>
            {outcome.text}
          </p>
        )}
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
        <div class="actions" ref={bringIntoView}>
          <button class="primary" onClick={() => keeping.settle(asking, false)}>
            Keep both
          </button>
          <button onClick={() => keeping.settle(asking, true)}>Replace the old one</button>
          <button onClick={() => keeping.forget()}>Cancel</button>
        </div>
      )}
    </>
  );
}
