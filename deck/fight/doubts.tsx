// What a creature's stat block leaves in doubt, and the way to correct it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, randomId } from "../../src/base/text";
import type { MemberView } from "../../src/protocol/deck-views";
import { CorrectionForm } from "../../ui/stat-block/correction-form";
import { DoubtList, doubtsAndGaps } from "../../ui/stat-block/understood";
import { firstControl } from "../box/finder";
import type { DeckLink } from "../link";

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
        <CorrectionForm
          block={monster.block}
          close={close}
          save={(corrected) =>
            link.ask("correctStatBlock", {
              id: randomId(),
              fight: link.view?.fight?.fight.id ?? "",
              block: editedId ?? "",
              corrected,
            })
          }
        />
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
