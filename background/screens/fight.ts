import { identityOf } from "../../src/creatures/lookup";
import type { Encounter, Fight } from "../../src/fights/fight";
import { fightIn, fightOf, labelsOf, linkOfMember } from "../../src/fights/members";
import { memberFingerprint } from "../../src/fights/sync";
import { publicName } from "../../src/fights/turns";
import type { Received } from "../../src/protocol/messages";
import type { FightView, MemberView } from "../../src/protocol/deck-views";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { TrackerState } from "../../src/tokens/board";
import { marksOf } from "../../src/tokens/marks";
import { memberKey, roundOf } from "../../src/tokens/tracker";
import type { Context, Origin } from "../context";
import { boardOf, liveBoard } from "../creatures/boards";
import { promptViews } from "../creatures/prompts";
import { tokenQuestions } from "../creatures/token-questions";
import { effectsOn } from "../creatures/view";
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
  const [latest] = fights;
  const board = boardOf(context, campaign ?? null);
  const isFresh = context.now - (latest?.gatheredAt ?? 0) < freshMs && board?.isGm !== false;
  return asked ?? fightIn(fights, campaign) ?? (isFresh || !hasCharacters ? latest : undefined);
}

function memberViews(context: Context, fight: Encounter): MemberView[] {
  const labels = labelsOf(fight);
  return fight.members.map((member) => {
    const key = memberKey(member);
    const marks = marksOf(member, context.store.documents, true);
    const link = linkOfMember(member);
    const isAsked = !!link && tokenQuestions(member, link).length > 0;
    return {
      key,
      who: identityOf(member),
      member,
      label: labels.get(key) ?? member.name,
      alias: link ? link.row?.plain : fight.run && publicName(fight, member, labels),
      effects: marks.map(({ name, number }) => (number ? `${name} (${number})` : name)),
      effectsOn: effectsOn(member),
      prompts: promptViews(context, [member]),
      problems: link && !isAsked ? [link.changed?.text ?? [], link.problems].flat() : [],
      isUpdating: !!link && (!!link.batch || link.fingerprint !== memberFingerprint(fight, member, marks)),
    };
  });
}

function turnOf(fight: Encounter, order: TrackerState | undefined): FightView["turn"] {
  if (!order || order.closed || !fight.run || fight.run.isEnding) return undefined;
  const row = order.rows[order.current];
  return row && { round: roundOf(order), now: labelsOf(fight).get(fight.run.turn ?? "") ?? row.name };
}

export function fightView(context: Context, fight: Encounter, campaign: string | null): FightView {
  const style = tabletopOf(campaign)?.tokens;
  const board = liveBoard(context, campaign);
  return {
    fight,
    members: memberViews(context, fight),
    obstacle: obstacleToFight(context, fight, campaign),
    table: style && {
      bars: style.bars,
      hidesRows: style.hidesRows,
      tokens: board?.isGm ? board.tokens : [],
      selected: board?.gm?.selected,
      needsTokens: board?.gm?.needsTokens,
    },
    turn: turnOf(fight, style ? board?.tracker : fight.run?.order),
  };
}
