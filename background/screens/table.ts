import { limits } from "../../src/base/limits";
import { blowsIn, latestDemand } from "../../src/chat/blows";
import { nameAmong } from "../../src/chat/calls";
import { chatOf } from "../../src/chat/record";
import type { Encounter } from "../../src/fights/fight";
import type { ChatView } from "../../src/protocol/deck-views";
import type { Context } from "../context";
import { liveBoard } from "../creatures/boards";

/** For a GM, or for anyone where the tabletop does not tell who is one. */
export async function chatView(
  context: Context,
  campaign: string | null,
  fight: Encounter | undefined,
): Promise<ChatView | undefined> {
  const board = liveBoard(context, campaign);
  if (!campaign || board?.isGm === false) return undefined;
  const { call, applied } = chatOf(context.store.documents.chats, campaign);
  const cards = board ? await context.cards.of(campaign) : [];
  const blows = blowsIn(cards).slice(0, limits.cardsRead);
  const party = [
    ...(board?.tokens ?? []).flatMap(({ name, actorName = name, isPlayers }) =>
      isPlayers && actorName ? actorName : [],
    ),
    ...(board ? [] : (fight?.players ?? []).map(({ name }) => name)),
  ];
  const answered = call?.answers.map(({ name }) => name) ?? [];
  return {
    blows,
    applied: applied.filter(({ once }) => blows.some((blow) => blow.once === once)),
    demand: latestDemand(cards),
    call,
    awaited: call ? [...new Set(party)].filter((name) => !nameAmong(answered, name)) : [],
  };
}
