import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { reasonOf, refuse } from "../../src/base/refusal";
import type { Setup, Tabletop } from "../../src/tabletops/tabletop";
import { ask } from "../../ui/extension";
import { accessFor } from "../../ui/grants";
import { TextField } from "../fields";

type Progress = "checking" | { added: string } | { refusal: string };

export function SetupForm({ tabletop, setup }: { tabletop: Tabletop; setup: Setup }): JSX.Element {
  const [values, setValues] = useState<Record<string, string>>({});
  const [progress, setProgress] = useState<Progress>();

  const add = async (): Promise<string> => {
    setup.check?.(values);
    const access = accessFor(tabletop);
    // The browser asks only during the click, so nothing may be awaited before this.
    if (access && !(await browser.permissions.request(access)))
      refuse(`The browser did not let Dicewire reach ${tabletop.name}.`);
    const connected = await setup.connect(values, (...input) => fetch(...input));
    await ask("addCampaign", { tabletop: tabletop.id, ...connected });
    setValues({});
    return connected.name;
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (progress === "checking") return;
    setProgress("checking");
    add().then(
      (added) => setProgress({ added }),
      (error) => setProgress({ refusal: reasonOf(error) }),
    );
  };
  const outcome = typeof progress === "object" ? progress : undefined;
  return (
    <form
      class="card"
      aria-label={`Add to ${tabletop.name}`}
      autocomplete="off"
      spellcheck={false}
      onSubmit={submit}
    >
      <div class="fields pairs">
        {setup.fields.map(({ key, label, hint }) => (
          <TextField
            key={key}
            label={label}
            hint={hint}
            value={values[key] ?? ""}
            onChange={(value) => setValues((before) => ({ ...before, [key]: value }))}
          />
        ))}
      </div>
      <div class="line">
        <button class="primary">{setup.button}</button>
        <span class="muted grow" role="status">
          {progress === "checking" && "Checking…"}
          {outcome &&
            "added" in outcome &&
            `Added “${outcome.added}”. Choose it in the popup, under “Rolls go to”.`}
        </span>
      </div>
      <div role="alert">{outcome && "refusal" in outcome && <p class="banner bad">{outcome.refusal}</p>}</div>
    </form>
  );
}
