// What a fight's own screen and a creature's have in common.
import { Ellipsis } from "lucide";
import type { JSX } from "preact";
import { plural } from "../../src/base/text";
import type { MemberView } from "../../src/protocol/deck-views";
import { PromptNote } from "../../ui/character/prompts";
import { ConfirmButton } from "../../ui/confirm-button";
import { Icon } from "../icon";
import type { DeckLink } from "../link";

interface OfMember {
  link: DeckLink;
  of: MemberView;
}

export const hasTrouble = ({ prompts, problems }: MemberView): boolean =>
  prompts.length + problems.length > 0;

export function Problems({ of: { problems } }: Pick<OfMember, "of">): JSX.Element | null {
  return problems.length > 0 ? <div class="notice asked">{problems.join(" ")}</div> : null;
}

/** All that waits for the GM about one creature. */
export function Troubles({ link, of }: OfMember): JSX.Element {
  return (
    <>
      <Problems of={of} />
      {of.prompts.map((prompt) => (
        <PromptNote key={prompt.id} prompt={prompt} link={link} />
      ))}
    </>
  );
}

/** Only where the deck keeps the turn order itself. */
export function NextTurn({ link }: { link: DeckLink }): JSX.Element | null {
  const { table, fight } = link.view?.fight ?? {};
  if (table || !fight?.run) return null;
  return (
    <button class="primary" onClick={() => link.fight.roll("Next turn", "passTurn", { by: 1 })}>
      {fight.run.order ? "Next turn" : "First turn"}
    </button>
  );
}

export function ToFight({ link }: { link: DeckLink }): JSX.Element {
  const { fight, members = [] } = link.view?.fight ?? {};
  const { length } = members.filter((one) => one !== link.fight.shown && hasTrouble(one));
  return (
    <button
      aria-description={length > 0 ? `${plural(length, "creature")} to look at` : undefined}
      onClick={() => link.showFight(fight?.id ?? "")}
    >
      Fight
      {length > 0 && (
        <b class="count" aria-hidden="true">
          {length}
        </b>
      )}
    </button>
  );
}

interface ChoicesProps {
  of: MemberView;
  /** The key of the one whose menu is open. */
  open: string | undefined;
  setOpen: (key: string | undefined) => void;
}

export function ChoicesButton({ of: { key, label }, open, setOpen }: ChoicesProps): JSX.Element {
  return (
    <button
      class="tool"
      aria-label={`Choices for ${label}`}
      aria-expanded={open === key}
      onClick={() => setOpen(open === key ? undefined : key)}
    >
      <Icon of={Ellipsis} />
    </button>
  );
}

export function MemberMenu({ link, of: { key, label, member } }: OfMember): JSX.Element {
  return (
    <div class="inside">
      <div class="buttons">
        <button onClick={() => link.fight.change(label, { type: "another", member: key })}>
          Add another {member.name}
        </button>
        <ConfirmButton
          caption="Remove"
          subject={label}
          onConfirm={() => link.fight.change(label, { type: "remove", member: key })}
        />
      </div>
    </div>
  );
}
