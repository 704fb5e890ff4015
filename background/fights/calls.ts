// The GM asks the party for a roll and tells how it came out. A player offers the party a boon.

import { testLabel } from "../../src/actions/d20-test";
import { refuse } from "../../src/base/refusal";
import { truncate } from "../../src/base/text";
import { callText, describeDamage, giftText, outcomeText } from "../../src/chat/announcements";
import { degreeOf } from "../../src/chat/calls";
import { chatOf, withChat, type Call } from "../../src/chat/record";
import { fairDie } from "../../src/dice/fair-die";
import { damageIn } from "../../src/fights/saves";
import { asEntities } from "../../src/reading/macro/entities";
import type { Line } from "../../src/typed/line";
import type { Context, Handler, Origin } from "../context";
import { liveBoard } from "../creatures/boards";
import { whoIn } from "../creatures/change";
import { enqueue, numbered, type Draft } from "../delivery/enqueue";
import { drafted } from "../delivery/rolls";
import { destinationAt, route, routeFromTab } from "../pages/games";

const campaignAt = (context: Context, origin: Origin, inHeader: string | undefined): string =>
  origin.campaign ??
  inHeader ??
  routeFromTab(context, undefined) ??
  refuse("No game is open, or none is chosen. Open one, or choose a campaign in the menu.");

/** The user has asked for it to be said to all, whatever they have set for their rolls. */
const announcement = (
  id: string,
  campaign: string | null,
  channel: Line["channel"],
  text: string,
): Draft => ({
  id,
  campaign,
  action: { kind: "line", character: "", channel, label: truncate(text, 60), text: asEntities(text) },
  secrecy: { asked: false, isForTable: true },
});

export const callFor: Handler<"callFor"> = async (context, request, origin) => {
  const { id, use, damage: typed, campaign: inHeader, ...terms } = request;
  const campaign = campaignAt(context, origin, inHeader);
  if (liveBoard(context, campaign)?.isGm === false) refuse("Only a GM of this game can ask the party.");
  await enqueue(context, id, origin.repeat, () => {
    const { call: open } = chatOf(context.store.documents.chats, campaign);
    if (open?.damage.length)
      refuse(`The damage of the ${testLabel(open.test)} is still open. Post its outcome or end it first.`);
    const damage = damageIn(typed, fairDie);
    const fields = [
      ...(use?.action.fields ?? []),
      ...(damage.length > 0 ? [{ name: "Damage", value: `${describeDamage(damage)}, from ${typed}` }] : []),
    ];
    const made =
      use &&
      drafted(context, context.store.documents, {
        ...use,
        id: numbered(id, 1),
        action: { ...use.action, fields },
        campaign,
        secrecy: { asked: true },
      });
    const { documents } = made ?? context.store;
    const call: Call = { ...terms, id, at: context.now, source: use?.action.name, damage, answers: [] };
    const request = announcement(
      id,
      campaign,
      "description",
      callText(call.test, call.showsDifficulty ? call.difficulty : undefined),
    );
    // Where no secret can be kept, the deck alone shows the dice.
    const cards = made && destinationAt(context, campaign).keepsSecrets ? [made.draft] : [];
    const chats = withChat(documents.chats, { ...chatOf(documents.chats, campaign), call });
    return { drafts: [request, ...cards], documents: { ...documents, chats } };
  });
};

function openCall({ store }: Context, id: string): { campaign: string; call: Call } | undefined {
  const { campaign, call } = store.documents.chats.find((chat) => chat.call?.id === id) ?? {};
  return campaign && call ? { campaign, call } : undefined;
}

function chatsWith(
  { store: { documents } }: Context,
  campaign: string,
  call: Call | undefined,
): Pick<typeof documents, "chats"> {
  return { chats: withChat(documents.chats, { ...chatOf(documents.chats, campaign), call }) };
}

export const changeCall: Handler<"changeCall"> = async (context, { call: id, terms, name, answer }) => {
  const { campaign, call } = openCall(context, id) ?? refuse("That call is over.");
  const isListed = call.answers.some((one) => one.name === name);
  const answers = [
    ...call.answers.flatMap((one) => (one.name === name ? (answer ?? []) : one)),
    ...(answer && !isListed ? [answer] : []),
  ];
  await context.store.commit({
    documents: chatsWith(context, campaign, {
      ...call,
      ...(terms && { difficulty: undefined }),
      ...terms,
      answers,
    }),
  });
};

export const endCall: Handler<"endCall"> = async (context, { id, call: callId, posts }, origin) => {
  const { campaign, call } = openCall(context, callId) ?? {};
  if (!campaign || !call) return;
  const documents = chatsWith(context, campaign, undefined);
  if (!posts) return context.store.commit({ documents });
  if (call.answers.length === 0) refuse("Nobody has answered yet.");
  const results = call.answers.map((answer) => ({
    name: answer.name,
    degree: degreeOf(call, answer) ?? refuse("Give the DC first."),
  }));
  const text = outcomeText({ ...call, results }, call.showsDifficulty ? call.difficulty : undefined);
  await enqueue(context, id, origin.repeat, () => ({
    drafts: [announcement(id, campaign, "description", text)],
    documents,
  }));
};

export const offerGift: Handler<"offerGift"> = (context, { id, gift, ...request }, origin) => {
  const who = whoIn(request, origin);
  if (who.monster) refuse("That would tell the players its name.");
  const draft = announcement(
    id,
    origin.campaign ?? route(context, who),
    "outOfCharacter",
    giftText(who.character, gift),
  );
  return enqueue(context, id, origin.repeat, () => ({ drafts: [draft] }));
};
