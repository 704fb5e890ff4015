// What the cards in a game's chat mean here. They raise offers and fill in answers, and do nothing else.

import { testLabel } from "../../src/actions/d20-test";
import { isEqual } from "../../src/base/equal";
import { limits } from "../../src/base/limits";
import { sameName } from "../../src/base/text";
import { callText, describeDamage } from "../../src/chat/announcements";
import { nameAmong, withAnswerFrom } from "../../src/chat/calls";
import type { Announcement, ChatCard } from "../../src/chat/card";
import { chatOf, withChat, type Chat } from "../../src/chat/record";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { withoutPrompt, withPrompt } from "../../src/creatures/prompt-queue";
import { fightIn, labelsOf } from "../../src/fights/members";
import { everyEffect } from "../../src/rules/creature-effects";
import type { Board } from "../../src/tokens/board";
import type { Context } from "../context";
import { encounterIn } from "../creatures/boards";
import { charactersIn } from "../creatures/players";
import type { Consequences } from "../delivery/consequences";
import type { Table } from "../pages/tabs";

const calledPrompt = "called";

/** Others' rolls are read only for a GM who has a fight running here, or has called for a roll. */
export function readsRolls({ store: { documents } }: Context, campaign: string): boolean {
  return !!fightIn(documents.fights, campaign) || !!chatOf(documents.chats, campaign).call;
}

/** A GM's own cards are their monsters', unless they name a character who is not of the fight. */
function isOfPlayer({ store }: Context, table: Table, board: Board, { isOwn, by }: ChatCard): boolean {
  if (!isOwn) return true;
  const fight = encounterIn(store.documents, table.campaign);
  const monsters = [
    ...(fight ? [...labelsOf(fight).values(), ...fight.members.map(({ name }) => name)] : []),
    ...board.tokens.flatMap(({ name, isPlayers }) => (isPlayers ? [] : name)),
  ];
  const isOwnCharacter = store.documents.creatures.some(
    ({ name, monster }) => !monster && sameName(name, by),
  );
  const isPlayersToken = board.tokens.some(
    ({ name, actorName = name, isPlayers }) => isPlayers && sameName(actorName, by),
  );
  return isOwnCharacter || (isPlayersToken && !monsters.some((name) => sameName(name, by)));
}

function afterOutcome(
  before: Creature,
  told: Extract<Announcement, { kind: "outcome" }>,
  names: string[],
  at: number,
): Creature {
  const { test, results, damage, outcome } = told;
  const creature = withoutPrompt(before, calledPrompt);
  const listed = results.map(({ name }) => name);
  const own = names.map((name) => nameAmong(listed, name)).find(Boolean);
  const { degree } = results.find(({ name }) => name === own) ?? {};
  if (!degree || damage.length === 0) return creature;
  const text = `Your ${testLabel(test)} ${/uccess/.test(degree) ? "passed" : "failed"}, against ${describeDamage(damage)}.`;
  return withPrompt(creature, {
    kind: "damage",
    id: `damage ${at}`,
    at,
    text,
    save: test.name,
    degree,
    damage,
    outcome,
  });
}

function afterGift({ store, now: at }: Context, creature: Creature, giver: string, gift: string): Creature {
  const [, points, temporary] = /^(\d{1,4}) (?:healing|(temporary hit points))$/.exec(gift) ?? [];
  const effect = everyEffect(creature, store.documents).find(({ name }) => name === gift)?.name;
  if (sameName(giver, creature.name) || !(points ?? effect)) return creature;
  // Anyone can post one, so a newer offer takes the place of the last, and none can crowd out another prompt.
  const common = { id: effect ? "gift" : "healing", at, text: `${giver} offers ${gift}.` };
  return withPrompt(
    creature,
    effect
      ? { ...common, kind: "gift", effect }
      : { ...common, kind: "healing", points: Number(points), isTemporary: !!temporary },
  );
}

function hear(consequences: Consequences, table: Table, told: Announcement): void {
  const { context } = consequences;
  const { now: at } = context;
  const characters = charactersIn(context, table.campaign).playing.filter(({ owner }) => !owner);
  for (const character of characters)
    consequences.edit(identityOf(character), (creature) => {
      if (told.kind === "gift") return afterGift(context, creature, told.giver, told.gift);
      // A plain roll bears the player's name.
      const names = [creature.name, ...(characters.length === 1 && table.player ? [table.player] : [])];
      if (told.kind === "outcome") return afterOutcome(creature, told, names, at);
      const text = callText(told.test, told.difficulty);
      return withPrompt(creature, { kind: "called", id: calledPrompt, at, text, test: told.test });
    });
}

/** Returns the stored chats as they are afterwards. The history that loads with a game has no effect, and no card has one twice. */
export async function followChat(
  consequences: Consequences,
  table: Table,
  board: Board,
  all: ChatCard[],
): Promise<Chat[]> {
  const { context } = consequences;
  const { chats } = context.store.documents;
  const before = chatOf(chats, table.campaign);
  const rolled = board.isGm
    ? all.filter((card) => !card.announcement && isOfPlayer(context, table, board, card))
    : [];
  await context.cards.replace(table.campaign, rolled);
  let { call, heard } = before;
  for (const card of all.filter(({ id, isLive }) => isLive && !heard.includes(id))) {
    const { announcement: told } = card;
    const isForUs = told && (told.kind === "gift" || !board.isGm);
    const answered = call && card.at >= call.at && rolled.includes(card) ? withAnswerFrom(call, card) : call;
    if (!isForUs && answered === call) continue;
    if (isForUs) hear(consequences, table, told);
    call = answered;
    heard = [...heard, card.id].slice(-2 * limits.cardsRead);
  }
  return isEqual(heard, before.heard) ? chats : withChat(chats, { ...before, call, heard });
}
