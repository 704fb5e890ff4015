import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { OptionsView } from "../../src/protocol/views";
import type { Setup } from "../../src/tabletops/tabletop";
import { ask } from "../../ui/extension";
import { SelectField, TextField } from "../fields";
import type { PageProps } from "../page-props";

interface EditFormProps extends Pick<PageProps, "act"> {
  campaign: OptionsView["added"][number];
  setup: Setup;
  close: () => void;
}

export function EditForm({ campaign, setup: { fields, editing }, act, close }: EditFormProps): JSX.Element {
  const { id, name, destination } = campaign;
  const [values, setValues] = useState(campaign.values);
  const [problem, setProblem] = useState("");
  const save = async (): Promise<void> => {
    await ask("editCampaign", {
      id,
      connection: await editing?.change(values, (...input) => fetch(...input)),
    });
    close();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    save().catch((error) => setProblem(reasonOf(error)));
  };
  return (
    <form class="card" aria-label={`Edit ${name}`} autocomplete="off" spellcheck={false} onSubmit={submit}>
      <div class="fields pairs">
        {fields
          .filter(({ key }) => key in values)
          .map(({ key, label, hint, keptHint = hint }) => (
            <TextField
              key={key}
              label={label}
              hint={keptHint}
              value={values[key] ?? ""}
              onChange={(value) => setValues((before) => ({ ...before, [key]: value }))}
            />
          ))}
        {!destination.keepsSecrets && (
          <SelectField
            label="A monster's roll"
            options={{ "": "Ask each time", everyone: "Roll openly", me: "Show only me" }}
            value={destination.monstersGoTo ?? ""}
            onChange={(to) => void act("setMonsterAudience", { id, to: to || undefined })}
          />
        )}
      </div>
      <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
      <div class="actions">
        <button class="primary">Save changes</button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
