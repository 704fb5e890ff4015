import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { StatBlock } from "../../src/creatures/stat-block";
import { asPlainText } from "../../src/reading/stat-blocks/pasted";
import { blocksIn, Preview, useBlocks } from "./pasted-text";

const focusText = (form: HTMLElement | null): void => form?.querySelector("textarea")?.focus();

interface FormProps {
  block: StatBlock;
  save: (corrected: StatBlock) => Promise<unknown>;
  close: () => void;
}

export function CorrectionForm({ block, save, close }: FormProps): JSX.Element {
  const [text, setText] = useState(() => asPlainText(block));
  const [refusal, setRefusal] = useState<string>();
  const { blocks, problem = blocks.length > 1 ? "That is more than one stat block." : refusal } =
    useBlocks(text);
  const submit = (event: Event): void => {
    event.preventDefault();
    const [read] = blocksIn(text).blocks;
    if (!read) return;
    save({ ...read, name: block.name }).then(close, (error) => setRefusal(reasonOf(error)));
  };
  return (
    <form class="editor" ref={focusText} aria-label={`Correct ${block.name}`} onSubmit={submit}>
      <label>
        Stat block
        <textarea
          rows={9}
          value={text}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            setRefusal(undefined);
          }}
        />
      </label>
      <div class="actions">
        <button class="primary" disabled={blocks.length !== 1}>
          Save
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
      <p role="alert" class="fault">
        {problem}
      </p>
      {blocks.length === 1 && blocks.map((read) => <Preview block={{ ...read, name: block.name }} />)}
    </form>
  );
}
