import { keyOf, ownerOf } from "../../src/actions/identity";
import { sameName } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey, findSheet, identityOf } from "../../src/creatures/lookup";
import { fileSite, type Sheet } from "../../src/creatures/sheet";
import { justMe } from "../../src/delivery/campaign-key";
import type { Context } from "../context";
import { lastSeen } from "../storage/entries";
import { liveBoard } from "./boards";

// Which characters play in a game. No site says whose a sheet is, so it is told from what the user has done.

const eveningMs = 12 * 3_600_000;

/** Anyone may roll at "Just me", and that says nothing of where they play. */
const asGame = (campaign: string | null): string | null => (campaign === justMe.id ? null : campaign);

/** The same object if it already plays there. */
export function withGame(creature: Creature, given: string | null): Creature {
  const campaign = asGame(given);
  const { playsIn } = creature;
  if (playsIn && (campaign === null || playsIn.includes(campaign))) return creature;
  return { ...creature, playsIn: [...(playsIn ?? []), ...(campaign ? [campaign] : [])].slice(-10) };
}

const hasRolls = ({ file, apart, sheetId, checks }: Sheet): boolean =>
  !!file || !!apart || (!!sheetId && checks.length > 0);

/** The names that the user may speak as there, or whose tokens they control. */
function namesIn(context: Context, campaign: string | null): string[] {
  const speakers = context.tabs.tables.flatMap((table) =>
    table.campaign === campaign ? table.speakers : [],
  );
  return [
    ...speakers,
    ...(liveBoard(context, campaign)?.tokens ?? []).flatMap(({ actorName = [] }) => actorName),
  ];
}

/** Without a campaign, those that play anywhere. `playing` has the one that rolled last first, and `tiedElsewhere` cannot be added. */
export function charactersIn(
  context: Context,
  given: string | null,
): Record<"playing" | "others" | "tiedElsewhere", Creature[]> {
  const campaign = asGame(given);
  const { creatures, sheets } = context.store.documents;
  const names = namesIn(context, campaign);
  const withRolls = creatures.flatMap((creature) => {
    const sheet = !creature.monster && findSheet(sheets, identityOf(creature));
    return sheet && hasRolls(sheet) ? { creature, seen: lastSeen(sheet) } : [];
  });
  const isTiedElsewhere = ({ campaign: tie }: Creature): boolean =>
    campaign !== null && (tie ?? campaign) !== campaign;
  const known = withRolls.filter(({ creature }) => !isTiedElsewhere(creature));
  const all = known.filter(({ creature }) => !creature.owner);
  const playsHere = ({ campaign: tie, playsIn, site, name }: Creature): boolean =>
    tie !== null ||
    (campaign === null || !playsIn?.length ? !!playsIn || site === fileSite : playsIn.includes(campaign)) ||
    names.some((one) => sameName(one, name));
  const sure = all.filter(({ creature }) => playsHere(creature));
  // Opening a sheet is enough. Of an evening's sheets, the user's own is likeliest to have been the first.
  const latest = Math.max(...all.map(({ seen }) => seen));
  const guessed = all
    .filter(({ seen }) => latest - seen < eveningMs)
    .sort((first, second) => first.seen - second.seen);
  const chosen = (sure.length > 0 ? sure : guessed.slice(0, 1)).map(({ creature }) => creature);
  const companionsOf = (owner: Creature): Creature[] =>
    known.flatMap(({ creature }) => {
      const own = ownerOf(identityOf(creature));
      return own && keyOf(own) === creatureKey(owner) ? creature : [];
    });
  return {
    playing: chosen.flatMap((creature) => [creature, ...companionsOf(creature)]),
    others: all.map(({ creature }) => creature).filter((creature) => !chosen.includes(creature)),
    tiedElsewhere: withRolls.flatMap(({ creature }) =>
      !creature.owner && isTiedElsewhere(creature) ? creature : [],
    ),
  };
}
