import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { ImportChange } from "../src/library/import-changes";
import { ask } from "../ui/extension";
import { FileField } from "./fields";
import { downloadJson, readJson } from "./files";

type Step = { problem: string } | { done: string } | { file: unknown; changes: ImportChange[] };

export function Transfer(): JSX.Element {
  const [step, setStep] = useState<Step>();
  const attempt = (task: () => Promise<Step | undefined>): void =>
    void task().then(setStep, (error) => setStep({ problem: `Nothing was changed. ${reasonOf(error)}` }));

  const save = (format: "pack" | "backup"): void =>
    attempt(async () => {
      downloadJson(`dicewire-${format}.json`, await ask("exportFile", { format }));
      return undefined;
    });
  const preview = (chosen: File): void =>
    attempt(async () => {
      const file = await readJson(chosen);
      const changes = await ask("importFile", { file, apply: false });
      return changes.length > 0 ? { file, changes } : { done: "You already have everything in that file." };
    });
  const apply = (file: unknown): void =>
    attempt(() => ask("importFile", { file, apply: true }).then(() => ({ done: "Imported." })));

  return (
    <section>
      <h2>Export and import</h2>
      <p class="lead">
        A pack holds your effects, macros and triggers, to share. A backup also holds your settings,
        campaigns, characters, statistics and list of sites. An import adds to what you have, and can be
        undone.
      </p>
      <div class="card">
        <div class="actions">
          <button onClick={() => save("pack")}>Export pack</button>
          <button onClick={() => save("backup")}>Export backup</button>
        </div>
        <FileField label="Import a pack or backup" accept=".json,application/json" onChoose={preview} />
        <div role="status">
          {step && "problem" in step && <p class="banner bad">{step.problem}</p>}
          {step && "done" in step && <p class="banner delivered">{step.done}</p>}
        </div>
        {step && "changes" in step && (
          <>
            <ul class="rows" aria-label="What the import will do">
              {step.changes.map(({ summary, detail }, index) => (
                <li key={index}>
                  <b>{summary}</b>
                  <p class="muted lines">{detail}</p>
                </li>
              ))}
            </ul>
            <div class="actions">
              <button class="primary" onClick={() => apply(step.file)}>
                Import these
              </button>
              <button onClick={() => setStep(undefined)}>Cancel</button>
            </div>
          </>
        )}
      </div>
    </section>
  );
}
