import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import { ConfirmButton } from "../ui/confirm-button";
import { draftOf, useDraft } from "./drafts";

interface LibraryProps<Entry> {
  /** "effect" */
  noun: string;
  entries: Entry[];
  blank: Entry;
  describe: (entry: Entry) => string;
  /** The caption of the button that removes it, if it can be removed. */
  removal?: (entry: Entry) => string | undefined;
  fields: (draft: Entry, change: (change: Partial<Entry>) => void) => ComponentChildren;
  /** Rejects with the reason when the entry is refused. */
  save: (entry: Entry, replaces: string | undefined) => Promise<unknown>;
  remove: (name: string) => void;
}

interface EditorProps<Entry> extends LibraryProps<Entry> {
  original: Entry | undefined;
  close: () => void;
}

const draftKey = (noun: string, name = ""): string => `${noun}:${name}`;

function Editor<Entry extends { name: string }>({
  noun,
  blank,
  original,
  fields,
  save,
  close,
}: EditorProps<Entry>): JSX.Element {
  const [draft, setDraft] = useDraft(draftKey(noun, original?.name), original ?? blank);
  const finish = (): void => {
    setDraft(undefined);
    close();
  };
  const [problem, setProblem] = useState("");
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector("input")?.focus(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    save(draft, original?.name).then(finish, (error) => setProblem(reasonOf(error)));
  };
  return (
    <form class="card" ref={form} aria-label={`${original ? "Edit" : "New"} ${noun}`} onSubmit={submit}>
      {fields(draft, (change) => setDraft({ ...draft, ...change }))}
      <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
      <div class="actions">
        <button class="primary">Save {noun}</button>
        <button type="button" onClick={finish}>
          Cancel
        </button>
      </div>
    </form>
  );
}

/** A list of named things with an editor: effects, macros, triggers. */
export function Library<Entry extends { name: string }>(props: LibraryProps<Entry>): JSX.Element {
  const { noun, entries, describe, removal = () => "Delete", remove } = props;
  const [editing, setEditing] = useDraft<{ original?: Entry } | undefined>(`editing:${noun}`, undefined);
  const unsaved = (name?: string): JSX.Element | false =>
    !(editing && editing.original?.name === name) &&
    !!draftOf(draftKey(noun, name)) && <span class="tag held">Unsaved changes</span>;
  const newButton = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setEditing(undefined);
    newButton.current?.focus();
  };
  return (
    <>
      <p class="actions">
        <button
          class={editing ? "" : "primary"}
          ref={newButton}
          onClick={() => setEditing({ original: undefined })}
        >
          New {noun}
        </button>
        {unsaved()}
      </p>
      {editing && (
        <Editor key={editing.original?.name} {...props} original={editing.original} close={close} />
      )}
      <ul class="rows">
        {entries.map((entry) => {
          const caption = removal(entry);
          return (
            <li class="line" key={entry.name}>
              <div class="grow">
                <b>{entry.name}</b>
                <p class="muted">{describe(entry)}</p>
              </div>
              {unsaved(entry.name)}
              {caption && (
                <ConfirmButton caption={caption} subject={entry.name} onConfirm={() => remove(entry.name)} />
              )}
              <button aria-label={`Edit ${entry.name}`} onClick={() => setEditing({ original: entry })}>
                Edit
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}
