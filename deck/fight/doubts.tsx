// What a creature's stat block leaves in doubt, and the form that corrects it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import { plural, randomId } from "../../src/base/text";
import type { StatBlock } from "../../src/creatures/stat-block";
import type { MemberView } from "../../src/protocol/views";
import { asPlainText } from "../../src/reading/stat-blocks/pasted";
import { focusFirst } from "../editing/editing";
import { firstControl } from "../box/finder";
import type { DeckLink } from "../link";
import { blocksIn, Preview, useBlocks } from "./pasted-text";
import { DoubtList, doubtsAndGaps } from "./understood";

interface FormProps {
  link: DeckLink;
  blockId: string;
  block: StatBlock;
  close: () => void;
}

function CorrectionForm({ link, blockId, block, close }: FormProps): JSX.Element {
  const [text, setText] = useState(() => asPlainText(block));
  const [refusal, setRefusal] = useState<string>();
  const { blocks, problem = blocks.length > 1 ? "That is more than one stat block." : refusal } =
    useBlocks(text);
  const save = (event: Event): void => {
    event.preventDefault();
    const [read] = blocksIn(text).blocks;
    if (!read) return;
    const request = { id: randomId(), fight: link.view?.fight?.fight.id ?? "", block: blockId };
    link
      .ask("correctStatBlock", { ...request, corrected: { ...read, name: block.name } })
      .then(close, (error) => setRefusal(reasonOf(error)));
  };
  return (
    <form class="editor" ref={focusFirst} aria-label={`Correct ${block.name}`} onSubmit={save}>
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

interface DoubtsProps {
  link: DeckLink;
  of: MemberView;
  /** In a list it shows only if there are doubts, and only for the first creature of its stat block. */
  isAlwaysShown?: boolean;
}

export function Doubts({ link, of: { key, member }, isAlwaysShown }: DoubtsProps): JSX.Element | null {
  const [editedId, setEditedId] = useState<string>();
  const monster = link.fight.monsterOf(member);
  if (!monster || !member.block) return null;
  const { length } = doubtsAndGaps(monster);
  const first = link.view?.fight?.members.find((one) => one.member.block === member.block);
  if (!isAlwaysShown && (length === 0 || first?.key !== key)) return null;
  const close = (): void => {
    setEditedId(undefined);
    queueMicrotask(() => firstControl()?.focus());
  };
  return (
    <details class="doubts">
      <summary class={length > 0 ? "fault" : "muted"}>
        {length > 0 ? `${plural(length, "thing")} to check in its stat block` : "Its stat block"}
      </summary>
      {editedId === member.block ? (
        <CorrectionForm link={link} blockId={member.block} block={monster.block} close={close} />
      ) : (
        <>
          <DoubtList monster={monster} />
          <button aria-description={member.name} onClick={() => setEditedId(member.block)}>
            Correct the stat block
          </button>
        </>
      )}
    </details>
  );
}
