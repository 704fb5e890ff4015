// Taking back the end of a fight, or the removal of a creature or a player.

import { refuse } from "../base/refusal";
import { sameName } from "../base/text";
import type { Creature } from "../creatures/creature";
import { isDown } from "../creatures/health";
import type { Board } from "../tokens/board";
import { isHealthField } from "../tokens/hit-points";
import { memberKey } from "../tokens/tracker";
import type { FightChange } from "./changes";
import type { Encounter, Fight } from "./fight";
import {
  asPrepared,
  fightIn,
  labelsOf,
  linkOfMember,
  memberWithKey,
  presentIn,
  withMembers,
} from "./members";

const playersLost = (before: Encounter["players"], after: Encounter["players"]): Encounter["players"] =>
  before.filter(({ name }) => !after.some((other) => sameName(other.name, name)));

/** What the GM is told beside Undo. Undefined for a change that takes nothing away. */
export function lossOf(before: Encounter, change: FightChange): string | undefined {
  if (change.type === "end")
    return before.run && !before.run.isEnding ? `Ended “${before.name}”.` : undefined;
  if (change.type === "remove") return `Removed ${labelsOf(before).get(change.member)}.`;
  const [player] = change.type === "players" ? playersLost(before.players, change.players) : [];
  return player && `Removed ${player.name}.`;
}

/** The fight with what an undo of its end must put back into the tracker. */
export function withTrackerNoted(fight: Encounter, { gm, tracker }: Partial<Board> = {}): Encounter {
  const isOwn = (token: string): boolean =>
    fight.members.some((member) => linkOfMember(member)?.token === token);
  const rows = (gm?.isOurs ? gm.rows : []).flatMap(({ token, value }, place) =>
    token && value !== undefined && !isOwn(token)
      ? { token, value, takesTurn: place === tracker?.current }
      : [],
  );
  const round = gm?.isOurs ? tracker?.round : undefined;
  return { ...fight, run: fight.run && { ...fight.run, restores: { turn: fight.run.turn, round, rows } } };
}

/** Its row and its markers may have come off the table since, and are then written again. */
function backIn(fight: Encounter, member: Creature): Creature {
  const link = linkOfMember(member);
  const kept = fight.members.find((other) => memberKey(other) === memberKey(member))?.links;
  if (kept || !link) return { ...member, links: kept };
  const isTaken = link.token && fight.members.some((other) => linkOfMember(other)?.token === link.token);
  if (isTaken) return { ...member, links: undefined, initiative: undefined };
  const row = { ...link.row, value: { agreed: null }, isMissing: undefined };
  // The Dead marker has stayed on, and is still ours.
  const fields = Object.entries(link.fields).filter(([key]) => isDown(member) || isHealthField(key));
  return {
    ...member,
    links: [{ ...link, fields: Object.fromEntries(fields), lent: {}, batch: undefined, row }],
  };
}

interface Changed {
  before: Encounter;
  change: FightChange;
}

export function withChangeUndone(fight: Encounter, { before, change }: Changed, all: Fight[]): Encounter {
  const isRunning = !!fight.run && !fight.run.isEnding;
  if (change.type === "players") {
    const lost = playersLost(before.players, change.players);
    return { ...fight, players: [...fight.players, ...playersLost(lost, fight.players)] };
  }
  if (change.type === "remove") {
    const member = memberWithKey(before, change.member);
    const isTaken = presentIn(fight).some((other) => memberKey(other) === change.member);
    const copy = isTaken ? Math.max(...fight.members.map((other) => other.copy ?? 1)) + 1 : member.copy;
    const isSameRun = isRunning === !!before.run;
    return withMembers(fight, [
      isSameRun ? backIn(fight, { ...member, copy }) : asPrepared({ ...member, copy }),
    ]);
  }
  const { run, isOpen, saves, players } = before;
  if (isRunning) refuse("It has been begun again.");
  const other = fightIn(all, run?.campaign);
  if (other && other.id !== fight.id) refuse(`“${other.name}” is running in that game. End that first.`);
  const members = presentIn(before).map((member) => backIn(fight, member));
  return {
    ...withMembers(fight, members),
    run: run && { ...run, hasJoiners: true, trackerOrder: "" },
    players,
    isOver: undefined,
    isOpen,
    saves,
  };
}
