// What a fight's own screen and a creature's have in common.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural } from "../../src/base/text";
import type { MemberView } from "../../src/protocol/views";
import { isHealthField } from "../../src/tokens/hit-points";
import { ConfirmButton } from "../../ui/confirm-button";
import type { DeckLink } from "../link";

interface OfMember {
  link: DeckLink;
  of: MemberView;
}

export function Wounds({ link, of }: OfMember): JSX.Element {
  const { health } = of.member;
  const [typed, setTyped] = useState<string>();
  const shown = `${health?.current ?? ""}`;
  const commit = (): void => {
    // "34-5" is what the field holds after typing at its end.
    const change = typed?.trim().replace(new RegExp(`^${shown} ?(?=[-−+])`), "");
    if (change) link.fight.wound(of, change);
    setTyped(undefined);
  };
  return (
    <span class="stat">
      HP{" "}
      <input
        aria-label={`Hit points of ${of.label}`}
        title="Type a number, or -7 or -7 fire for damage, or +7 for healing"
        value={typed ?? shown}
        maxLength={60}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={commit}
      />
      <span class="most">
        {health?.max !== undefined && `/${health.max}`}
        {!!health?.temp && ` +${health.temp}`}
      </span>
    </span>
  );
}

export const hasTrouble = ({ member: { seat } }: MemberView): boolean =>
  !!seat?.link.changed || !!seat?.link.problems.length;

/** What the table has changed or refused. Nothing is overwritten until the GM answers. */
export function Troubles({ link, of }: OfMember): JSX.Element | null {
  const { seat } = of.member;
  if (!seat || !hasTrouble(of)) return null;
  const { changed, problems, fields } = seat.link;
  const isRefused =
    seat.renaming?.isRefused ??
    [...Object.values(fields), seat.row].some((field) => field?.refused !== undefined);
  const answer = (caption: string, keeps: "deck" | "table"): JSX.Element => (
    <button
      aria-description={of.label}
      onClick={() => link.fight.change(of.label, { type: "settle", member: of.key, keeps })}
    >
      {caption}
    </button>
  );
  return (
    <div class="notice asked">
      <div>
        {[changed?.text, ...problems].filter(Boolean).join(" ")}
        <div class="buttons">
          {Object.keys(changed?.values ?? {}).some(isHealthField) && answer("Take the token's", "table")}
          {changed
            ? answer("Overwrite the token", "deck")
            : seat.isRowMissing
              ? answer("Put it back", "deck")
              : isRefused && answer("Try again", "deck")}
        </div>
      </div>
    </div>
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

interface MoreProps {
  of: MemberView;
  /** The key of the one whose menu is open. */
  open: string | undefined;
  setOpen: (key: string | undefined) => void;
}

export function MoreButton({ of: { key, label }, open, setOpen }: MoreProps): JSX.Element {
  return (
    <button
      class="dots"
      aria-label={`More for ${label}`}
      aria-expanded={open === key}
      onClick={() => setOpen(open === key ? undefined : key)}
    >
      ⋯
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
