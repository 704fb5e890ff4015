import { creatureFor } from "../../src/creatures/lookup";
import type { Fight, Member } from "../../src/fights/fight";
import { fightIn, fightOf, identityIn, labelsOf, memberKey } from "../../src/fights/members";
import { basisOfSeat } from "../../src/fights/seats";
import type { Received } from "../../src/protocol/messages";
import type { FightView, MemberView } from "../../src/protocol/views";
import { everyEffect, sheetOf } from "../../src/rules/creature-effects";
import { conditionNames } from "../../src/rules/features/conditions";
import type { Trait } from "../../src/rules/features/detect";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Followed } from "../../src/tokens/board";
import { marksOf } from "../../src/tokens/marks";
import { roundOf } from "../../src/tokens/tracker";
import type { Context, Origin } from "../context";
import { boardOf, liveBoard } from "../creatures/boards";
import { obstacleToFight } from "../fights/requests";
import { routeFromTab } from "../pages/games";

/** A fight that a page has added to is what the deck opens with for this long. */
const freshMs = 3_600_000;

/** One that runs in another game is that game's. */
export const fightsFor = ({ store }: Context, { campaign }: Origin): Fight[] =>
  store.documents.fights.filter(({ run }) => !run || run.campaign === (campaign ?? run.campaign));

/** The one that the deck asks for. Unasked, a running one, and otherwise the latest unless the user seems to be a player here. */
export function fightToShow(
  context: Context,
  fights: Fight[],
  { who, fight: id }: Received<"deckView">,
  { campaign = routeFromTab(context, undefined) ?? undefined }: Origin,
  hasCharacters: boolean,
): Fight | undefined {
  const asked = fights.find((fight) => fight.id === id) ?? (who && fightOf(fights, who));
  const [[latest], board] = [fights, boardOf(context, campaign ?? null)];
  const isFresh = context.now - (latest?.gatheredAt ?? 0) < freshMs && board?.isGm !== false;
  return asked ?? fightIn(fights, campaign) ?? (isFresh || !hasCharacters ? latest : undefined);
}

function memberViews({ store: { documents } }: Context, fight: Fight): MemberView[] {
  const labels = labelsOf(fight);
  return fight.members.map((member) => {
    const [key, who] = [memberKey(member), identityIn(fight, member)];
    const marks = marksOf(creatureFor(documents.creatures, who), documents, true);
    return {
      ...{ key, who, member, label: labels.get(key) ?? member.name },
      effects: marks.map(({ name, number }) => (number ? `${name} (${number})` : name)),
      isUpdating: !!member.seat && member.seat.link.basis !== basisOfSeat(fight, member, marks),
    };
  });
}

function turnOf(fight: Fight, order: Followed | undefined): FightView["turn"] {
  if (!order || order.closed || !fight.run || fight.run.isEnding) return undefined;
  const row = order.rows[order.current];
  return row && { round: roundOf(order), now: labelsOf(fight).get(fight.run.turn ?? "") ?? row.name };
}

export function fightView(
  context: Context,
  fight: Fight,
  campaign: string | null,
  shown: Member | undefined,
): FightView {
  const { documents } = context.store;
  const [style, board] = [tabletopOf(campaign)?.tokens, liveBoard(context, campaign)];
  const creature = shown && creatureFor(documents.creatures, identityIn(fight, shown));
  const effects = creature ? everyEffect(creature, documents) : [];
  // Only 5e has a long list, with the features of every class in it.
  const takesAll = creature && sheetOf(creature, documents).game !== "dnd5e";
  const isCondition = ({ name, rounds }: Trait): boolean =>
    takesAll || !!rounds || conditionNames.some((one) => name.startsWith(one));
  return {
    fight,
    members: memberViews(context, fight),
    obstacle: obstacleToFight(context, fight, campaign),
    table: style && {
      bars: style.bars,
      hidesRows: style.hidesRows,
      tokens: board?.isGm ? board.tokens : [],
      selected: board?.gm?.selected,
      spell: board?.gm?.spell,
    },
    turn: turnOf(fight, style ? board?.fight : fight.run?.order),
    conditions: effects.filter(isCondition).map(({ name }) => name),
  };
}
