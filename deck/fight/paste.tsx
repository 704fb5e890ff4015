import type { JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { reasonOf } from "../../src/base/refusal";
import { oneLine, randomId } from "../../src/base/text";
import type { Fight } from "../../src/fights/fight";
import { focusFirst } from "../editing/editing";
import type { DeckLink } from "../link";
import { blocksIn, Preview, useBlocks } from "../../ui/stat-block/pasted-text";

export function PasteForm({
  link,
  fight,
  close,
}: {
  link: DeckLink;
  fight: Fight;
  close: () => void;
}): JSX.Element {
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const [id] = useState(randomId);
  const { blocks, problem = refusal } = useBlocks(text);
  const keep = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const { count, name = "" } = Object.fromEntries(new FormData(event.currentTarget)) as Record<
      string,
      string
    >;
    const creatures = blocksIn(text).blocks.map((block) => ({
      name: oneLine(name) || block.name,
      count: Number(count),
      block,
    }));
    link
      .ask("addToFight", { id, fight: fight.id, creatures })
      .then(close, (error) => setRefusal(reasonOf(error)));
  };
  return (
    <form class="editor" ref={focusFirst} aria-label="Paste a stat block" onSubmit={keep}>
      <label>
        Stat block
        <textarea
          rows={4}
          placeholder="Paste it from a book, a PDF or a page, with its name first."
          value={text}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            setRefusal(undefined);
          }}
        />
      </label>
      {blocks.length === 1 && (
        <label>
          Name{" "}
          <input
            name="name"
            key={blocks[0]?.name}
            defaultValue={blocks[0]?.name}
            maxLength={limits.titleLength}
          />
        </label>
      )}
      <div class="actions">
        <label class="line">
          How many{" "}
          <input name="count" type="number" min="1" max={limits.fightCreatures} defaultValue={1} required />
        </label>
        <button class="primary" disabled={blocks.length === 0}>
          Add to fight
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
      <p role="alert" class="fault">
        {problem}
      </p>
      {blocks.map((block, index) => (
        <Preview key={index} block={block} />
      ))}
    </form>
  );
}
