// Format 3 kept a monster's state in its fight, tokens' links in their boards, and slots apart from other counters.

import { fightSite, isInFight } from "../../actions/identity";
import { ifValid } from "../../base/validation";
import type { Creature } from "../../creatures/creature";
import { creatureKey } from "../../creatures/lookup";
import { fileSite } from "../../creatures/sheet";
import { slotCounter } from "../../creatures/counts";
import { statBlockSchema } from "../../creatures/stat-block";
import { usualHitPointsOf } from "../../fights/gather";
import { isCastersOwn } from "../../rules/concentration";
import { eachObject, isObject, type Json } from "../json";
import { withCorrectionFields } from "./correction-fields";

const objectsIn = (list: unknown): Json[] => (Array.isArray(list) ? list.filter(isObject) : []);
const objectOf = (value: unknown): Json => (isObject(value) ? value : {});
const keyIn = (creature: Json): string => creatureKey(creature as Creature);

function creatureOf({ inStep, slotsUsed, ...creature }: Json, boards: Json[], now: number): Json {
  const held = objectsIn(creature.effects).find(
    ({ name, on, cast }) => on && (cast ?? isCastersOwn(String(name))),
  );
  const counters = Object.entries(objectOf(slotsUsed)).map(([level, used]) => ({
    ...slotCounter(Number(level)),
    used,
  }));
  const links = boards.flatMap(({ campaign, links: all }) =>
    objectsIn(all).flatMap((link) => (link.key === keyIn(creature) ? { ...link, campaign } : [])),
  );
  const without = (value: Json, field: string): Json => ({ ...value, [field]: undefined });
  return {
    ...creature,
    ...(!!inStep && { isSynced: true }),
    ...(held && { concentration: { spell: held.name, at: now } }),
    ...(counters.length > 0 && { counters }),
    ...(links.length > 0 && { links }),
    ...(isObject(creature.health) && {
      health: without(creature.health, "page"),
      healthOnSheet: creature.site === fileSite ? undefined : creature.health,
    }),
    effects: eachObject(creature.effects, (tick) => without(tick, "cast")),
  };
}

function linkOf({ token, plain, renaming, row, hadRow, isRowMissing, adopts, link }: Json, run: Json): Json {
  const { id, name, scene, hidden } = objectOf(token);
  return {
    ...objectOf(link),
    campaign: run.campaign,
    batch: run.batch,
    token: id,
    seen: token ? { name, scene, hidden } : undefined,
    adopts,
    row: { plain, renaming, value: row, existed: hadRow, isMissing: isRowMissing },
  };
}

function memberOf({ uses, recharges, seat, copy, ...member }: Json, fight: Json, items: Json): Json {
  const block = objectOf(items[`blocks:${String(fight.id)}`])[String(member.block)];
  const usualHitPoints = usualHitPointsOf(ifValid(statBlockSchema, block));
  const { max } = objectOf(member.health);
  // With average hit points, only the GM can have raised the maximum.
  const isRaised = objectOf(fight.choices).hitPoints === "average" && Number(max) > (usualHitPoints ?? 0);
  const counters = objectsIn(uses).map((one) => ({
    ...one,
    mayRecharge: [recharges].flat().includes(one.name) || undefined,
  }));
  return {
    ...member,
    site: fightSite(String(fight.id)),
    monster: true,
    copy: copy === 1 ? undefined : copy,
    usualHitPoints,
    ownHitPoints: member.ownHitPoints ?? (isRaised ? max : undefined),
    counters: counters.length > 0 ? counters : undefined,
    links: isObject(seat) ? [linkOf(seat, objectOf(fight.run))] : undefined,
  };
}

/** For the stored documents with their `blocks:` keys, and for a backup of version 3. */
export function documentsFromFormat3(items: Json, now: number): Json {
  const boards = objectsIn(items.boards);
  const creatures = eachObject(items.creatures ?? [], (creature) => creatureOf(creature, boards, now));
  const members = objectsIn(items.fights).flatMap((fight) =>
    objectsIn(fight.members).map((one) => memberOf(one, fight, items)),
  );
  const shadows = new Map(objectsIn(creatures).map((creature) => [keyIn(creature), creature]));
  const isMember = (creature: unknown): boolean => isObject(creature) && isInFight(creature);
  return {
    ...items,
    creatures: Array.isArray(creatures)
      ? [
          ...(creatures as unknown[]).filter((creature) => !isMember(creature)),
          ...members.map((member) => ({ campaign: null, ...shadows.get(keyIn(member)), ...member })),
        ]
      : creatures,
    ...("sheets" in items && { sheets: withCorrectionFields(items.sheets) }),
    ...("boards" in items && {
      boards: eachObject(items.boards, ({ fight, ...board }) => ({
        ...board,
        links: undefined,
        tracker: fight,
      })),
    }),
  };
}

export function fightFromFormat3(fight: Json): Json {
  const run = isObject(fight.run) ? { ...fight.run, batch: undefined } : undefined;
  return { ...fight, members: undefined, run };
}

export function commandFromFormat3(command: unknown): unknown {
  if (!isObject(command) || typeof command.slot !== "number") return command;
  return { ...command, slot: undefined, costs: [{ counter: slotCounter(command.slot), count: 1 }] };
}
