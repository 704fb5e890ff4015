// Those that have rolled initiative, in its order.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isDown } from "../../src/creatures/health";
import { linkOfMember } from "../../src/fights/members";
import type { FightView, MemberView } from "../../src/protocol/deck-views";
import { playerRow } from "../../src/tokens/tracker";
import { Check } from "../../ui/check";
import { ConfirmButton } from "../../ui/confirm-button";
import { rollOptionsOf } from "../box/finder";
import { HitPoints } from "../hit-points";
import type { DeckLink } from "../link";
import { ApplyButton, VerdictTag } from "../table/blows";
import { HealthBar } from "../vitals";
import { Doubts } from "./doubts";
import { MemberMenu, ChoicesButton, Troubles } from "./parts";

interface RosterProps {
  link: DeckLink;
  view: FightView;
  showResult: () => void;
}

function stateOf({ member, label, alias, effects, isUpdating }: MemberView): string {
  if (member.isLeaving) return "leaving";
  return [
    alias !== label && alias,
    isDown(member) && "down",
    linkOfMember(member)?.seen?.hidden && "hidden",
    ...effects,
    isUpdating && "updating…",
  ]
    .filter(Boolean)
    .join(", ");
}

function OrderButtons({ link, view: { fight } }: Pick<RosterProps, "link" | "view">): JSX.Element {
  return (
    <>
      {fight.run?.order && (
        <button class="quiet" onClick={() => link.fight.roll("Previous turn", "passTurn", { by: -1 })}>
          Previous turn
        </button>
      )}
      <button class="quiet" onClick={() => link.fight.roll("Turn order", "announceOrder", {})}>
        Announce the order
      </button>
    </>
  );
}

export function Roster({ link, view, showResult }: RosterProps): JSX.Element | null {
  const { fight, table, turn, obstacle } = view;
  const { ticks, setTicks, sharedAttacks, ticked } = link.fight;
  const [open, setOpen] = useState<string>();
  const members = view.members.filter(({ member }) => member.initiative !== undefined);
  if (!fight.run) return null;
  const standing = members.filter(({ member }) => !isDown(member) && !member.isLeaving);
  const selected = standing.filter(({ member }) =>
    table?.selected?.includes(linkOfMember(member)?.token ?? ""),
  );
  const areAllTicked = standing.every(({ key }) => ticks.includes(key));
  const tick = (some: MemberView[]): void => setTicks(some.map(({ key }) => key));
  const { order } = fight.run;
  const players = (table ? [] : fight.players).map(({ name, initiative }) => ({
    isFirst: false,
    initiative: initiative ?? 0,
    row: (
      <li
        key={playerRow(name)}
        class={order?.rows[order.current]?.id === playerRow(name) ? "chosen" : undefined}
      >
        <div class="entry player">
          <b class="initiative">{initiative}</b> {name}
        </div>
      </li>
    ),
  }));
  const creatures = members.map((one) => ({
    isFirst: link.blows.all.length > 0 && selected.includes(one),
    initiative: one.member.initiative ?? 0,
    row: (
      <li
        key={one.key}
        class={one.key === fight.run?.turn ? "chosen" : undefined}
        aria-current={one.key === fight.run?.turn}
      >
        <div class={standing.includes(one) ? "entry" : "entry down"}>
          <input
            type="checkbox"
            aria-label={`Tick ${one.label}`}
            disabled={!standing.includes(one)}
            checked={standing.includes(one) && ticks.includes(one.key)}
            onChange={({ currentTarget }) =>
              setTicks(currentTarget.checked ? [...ticks, one.key] : ticks.filter((key) => key !== one.key))
            }
          />
          <b class="initiative">{one.member.initiative}</b>
          <button class="main" title={stateOf(one)} onClick={() => link.show(one.who)}>
            <span class="name">
              {one.label} <span class="muted">{stateOf(one)}</span>
            </span>
            <span class="under">
              <HealthBar health={one.member.health} />
              <span class="armour">AC {link.fight.monsterOf(one.member)?.armourClass ?? "?"}</span>{" "}
              <VerdictTag link={link} of={one} />
            </span>
          </button>
          <ApplyButton link={link} of={one} />
          <HitPoints link={link} label={`Hit points of ${one.label}`} of={{ ...one, ...one.member }} />
          <ChoicesButton of={one} open={open} setOpen={setOpen} />
        </div>
        {open === one.key && <MemberMenu link={link} of={one} />}
        <Troubles link={link} of={one} />
        <Doubts link={link} of={one} />
      </li>
    ),
  }));
  return (
    <section class="roster">
      <div class="tabs buttons">
        <Check
          checked={!!fight.isOpen}
          title="Everyone sees attacks and their damage, and none of the text"
          onChange={(isOpen) => link.fight.change("Show attack rolls to players", { type: "open", isOpen })}
        >
          Show attack rolls to players
        </Check>
        <button class="quiet" onClick={() => tick(areAllTicked ? [] : standing)}>
          {areAllTicked ? "Tick none" : "Tick all"}
        </button>
        {table && (
          <button class="quiet" disabled={selected.length === 0} onClick={() => tick(selected)}>
            Tick the selected
          </button>
        )}
      </div>
      <ul aria-label="Turn order">
        {[...players, ...creatures]
          .sort(
            (first, second) =>
              Number(second.isFirst) - Number(first.isFirst) || second.initiative - first.initiative,
          )
          .map(({ row }) => row)}
      </ul>
      {sharedAttacks.length > 0 && (
        <div class="tabs buttons" role="group" aria-label="Attack together">
          <span class="muted">All {ticked.length} ticked:</span>
          {sharedAttacks.map((name) => (
            <button key={name} onClick={(event) => link.attackTogether(name, rollOptionsOf(link, event))}>
              {name}
            </button>
          ))}
        </div>
      )}
      <div class="tabs buttons">
        {!table && <OrderButtons link={link} view={view} />}
        {fight.saves && (
          <button class="quiet" onClick={showResult}>
            Show the last saves
          </button>
        )}
        <ConfirmButton
          caption="End the fight"
          onConfirm={() => link.fight.change(fight.name, { type: "end" })}
        />
      </div>
      {table && !turn && !obstacle && (
        <p class="tabs muted">Open or begin the game's turn tracker, and the deck follows it.</p>
      )}
    </section>
  );
}
