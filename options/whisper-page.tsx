import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { Typed } from "../src/protocol/views";
import { listCompletions } from "../src/typed/completion";
import type { Passage, Whisper } from "../src/typed/whisper-schema";
import { Check } from "../ui/check";
import { ask } from "../ui/extension";
import { Preview } from "../ui/preview";
import { Receipts } from "../ui/receipts";
import { useDraft } from "./drafts";
import { TextArea, TextField } from "./fields";
import type { PageProps } from "./page-props";

interface PassagesProps {
  noun: "aside" | "button";
  readers: string[];
  passages: Passage[];
  onChange: (passages: Passage[]) => void;
}

function Passages({ noun, readers, passages, onChange }: PassagesProps): JSX.Element {
  const isAside = noun === "aside";
  return (
    <>
      {passages.map((passage, index) => {
        const set = (change: Partial<Passage>): void =>
          onChange(passages.with(index, { ...passage, ...change }));
        const chosen = passage.readers ?? readers;
        return (
          <fieldset class="part" key={index}>
            <legend>
              {isAside ? "Aside" : "Button"} {index + 1}
            </legend>
            <TextField
              label={isAside ? "Text" : "Label and what it runs"}
              hint={isAside ? "One is false." : "Pay|Macro, Pay|!command or Look|local|Perception"}
              value={passage.text}
              onChange={(text) => set({ text })}
            />
            <div class="actions">
              For
              {readers.map((name) => (
                <Check
                  key={name}
                  checked={chosen.includes(name)}
                  onChange={(on) =>
                    set({
                      readers: readers.filter((other) => (other === name ? on : chosen.includes(other))),
                    })
                  }
                >
                  {name}
                </Check>
              ))}
              <span class="grow" />
              {isAside && (
                <Check checked={!!passage.told} onChange={(told) => set({ told })}>
                  Tell them it is an aside
                </Check>
              )}
              <button type="button" class="quiet" onClick={() => onChange(passages.toSpliced(index, 1))}>
                Remove {noun} {index + 1}
              </button>
            </div>
          </fieldset>
        );
      })}
      <p>
        <button
          type="button"
          class="quiet"
          onClick={() => onChange([...passages, { text: "", readers: isAside ? [] : undefined }])}
        >
          Add {isAside ? "an aside" : "a button"}
        </button>
      </p>
    </>
  );
}

const blank = { message: "", title: "", asides: [] as Passage[], buttons: [] as Passage[] };

export function WhisperPage({ view }: PageProps): JSX.Element {
  const [form, setForm] = useDraft("whisper", { ...blank, names: "", speaker: "" });
  /** The form as it was sent. It is emptied only once every reader has it. */
  const [sentForm, setSentForm] = useState<typeof form>();
  const [outcome, setOutcome] = useState<string | Typed>();
  const [busy, setBusy] = useState(false);
  const change = (part: Partial<typeof form>): void => {
    setForm({ ...form, ...part });
    if (form !== sentForm) setOutcome(undefined);
  };
  const delivered = (): void => {
    if (form === sentForm) setForm({ ...form, ...blank });
  };
  const readers = [
    ...new Set(
      form.names
        .split("\n")
        .map((name) => name.trim())
        .filter(Boolean),
    ),
  ];
  const whisper: Whisper = {
    readers,
    speaker: form.speaker.trim() || undefined,
    title: form.title.trim() || undefined,
    passages: [{ text: form.message }, ...form.asides.map((aside) => ({ ...aside, text: ` ${aside.text}` }))],
    buttons: form.buttons,
  };
  const offered = listCompletions(form.names, view.readers);
  const written = { line: "", answers: [], whisper };
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    setBusy(true);
    const sent = await ask("sendTyped", { id: randomId(), ...written }).catch(reasonOf);
    setOutcome(sent);
    setSentForm(form);
    setBusy(false);
  };
  return (
    <section>
      <h2>Whisper</h2>
      <p class="lead">Each reader gets a whisper of their own, with only the asides that are for them.</p>
      <form class="card" onSubmit={(event) => void submit(event)}>
        <div class="fields">
          <TextArea
            label="Readers, one name a line"
            hint={"GM\nAsh Calder"}
            value={form.names}
            onChange={(names) => change({ names })}
          />
          <TextField
            label="Speak as"
            hint="optional"
            value={form.speaker}
            onChange={(speaker) => change({ speaker })}
          />
          <TextField
            label="Title, to make it a card"
            hint="optional"
            value={form.title}
            onChange={(title) => change({ title })}
          />
        </div>
        {offered.length > 0 && (
          <div class="actions" role="group" aria-label="Add a reader">
            {offered.map(({ name, line }) => (
              <button type="button" key={name} onClick={() => change({ names: line })}>
                {name}
              </button>
            ))}
          </div>
        )}
        <TextArea
          label="Message for all readers"
          value={form.message}
          onChange={(message) => change({ message })}
        />
        <Passages
          noun="aside"
          readers={readers}
          passages={form.asides}
          onChange={(asides) => change({ asides })}
        />
        <Passages
          noun="button"
          readers={readers}
          passages={form.buttons}
          onChange={(buttons) => change({ buttons })}
        />
        {(form.message || form.asides.length > 0) && <Preview written={written} basis={view.settings} />}
        <div role="status">
          {typeof outcome === "string" && <p class="banner bad">Not sent. {outcome}</p>}
          {typeof outcome === "object" && (
            <>
              {outcome.news && <p class="muted">{outcome.news}</p>}
              <Receipts key={outcome.ids[0]} ids={outcome.ids} onDelivered={delivered} />
            </>
          )}
        </div>
        <p>
          <button class="primary" disabled={busy}>
            Send whisper
          </button>
        </p>
      </form>
    </section>
  );
}
