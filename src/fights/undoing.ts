// Taking back the end of a fight, or the removal of a creature or a player.

import { refuse } from "../base/refusal";
import { sameName } from "../base/text";
import { newLink } from "../tokens/in-step";
import type { FightChange } from "./changes";
import type { Blocks, Fight, Member } from "./fight";
import { asPrepared, fightIn, labelsOf, memberKey, memberWithKey, presentIn } from "./members";

const playersLost = (before: Fight["players"], after: Fight["players"]): Fight["players"] =>
  before.filter(({ name }) => !after.some((other) => sameName(other.name, name)));

/** What the GM is told beside Undo. Undefined for a change that takes nothing away. */
export function lossOf(before: Fight, change: FightChange): string | undefined {
  if (change.type === "end")
    return before.run && !before.run.isEnding ? `Ended “${before.name}”.` : undefined;
  if (change.type === "remove") return `Removed ${labelsOf(before).get(change.member)}.`;
  const [player] = change.type === "players" ? playersLost(before.players, change.players) : [];
  return player && `Removed ${player.name}.`;
}

/** Its row and its markers may have come off the table since, and are then written again. */
function backIn(fight: Fight, member: Member): Member {
  const key = memberKey(member);
  const { seat } = member;
  const kept = fight.members.find((other) => memberKey(other) === key)?.seat;
  if (kept || !seat) return { ...member, seat: kept };
  const isTaken = seat.token && fight.members.some((other) => other.seat?.token?.id === seat.token?.id);
  if (isTaken) return { ...member, seat: undefined, initiative: undefined };
  return { ...member, seat: { ...seat, link: newLink(key), row: { agreed: null }, isRowMissing: undefined } };
}

function withMembers(fight: Fight, members: Member[]): Fight {
  const keys = members.map(memberKey);
  const others = fight.members.filter((member) => !keys.includes(memberKey(member)));
  return { ...fight, members: [...others, ...members].sort((first, second) => first.place - second.place) };
}

interface Changed {
  before: Fight;
  blocks: Blocks;
  change: FightChange;
}

export function withChangeUndone(fight: Fight, { before, blocks, change }: Changed, all: Fight[]): Fight {
  const isRunning = !!fight.run && !fight.run.isEnding;
  if (change.type === "players") {
    const lost = playersLost(before.players, change.players);
    return { ...fight, players: [...fight.players, ...playersLost(lost, fight.players)] };
  }
  if (change.type === "remove") {
    const member = memberWithKey(before, change.member);
    const isTaken = presentIn(fight).some((other) => memberKey(other) === change.member);
    const copy = isTaken ? Math.max(...fight.members.map((other) => other.copy)) + 1 : member.copy;
    const isSameRun = isRunning === !!before.run;
    return withMembers(fight, [
      isSameRun ? backIn(fight, { ...member, copy }) : asPrepared(before, { ...member, copy }, blocks),
    ]);
  }
  const { run, isOpen, saves } = before;
  if (isRunning) refuse("It has been begun again.");
  const other = fightIn(all, run?.campaign);
  if (other && other.id !== fight.id) refuse(`“${other.name}” is running in that game. End that first.`);
  const members = presentIn(before).map((member) => backIn(fight, member));
  return {
    ...withMembers(fight, members),
    run: run && { ...run, batch: undefined, hasJoiners: true },
    isOver: undefined,
    isOpen,
    saves,
  };
}
