// A player's card, applied to a creature at the GM's press.

import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { chatOf, withChat, type Applied } from "../../src/chat/record";
import { healthAsTyped } from "../../src/creatures/health";
import { identityOf } from "../../src/creatures/lookup";
import { memberWithKey } from "../../src/fights/members";
import { withLossUndone } from "../../src/fights/wounds";
import type { Context, Handler } from "../context";
import { Consequences } from "../delivery/consequences";
import { applyHealth } from "../delivery/health";
import { storedFight } from "./requests";

function takeBack(consequences: Consequences, { fight, member: key, lost }: Applied): void {
  const who = identityOf(memberWithKey(storedFight(consequences.context, fight), key));
  consequences.edit(who, (member) => withLossUndone(member, lost));
}

function campaignOfRun(context: Context, fight: string): string {
  return storedFight(context, fight).run?.campaign ?? refuse("That fight is not running.");
}

export const applyBlow: Handler<"applyBlow"> = async (context, request) => {
  const { id, fight, member: key, blow, once, kind, points, insists, replaces } = request;
  const { chats } = context.store.documents;
  const chat = chatOf(chats, campaignOfRun(context, fight));
  if (chat.applied.some((one) => one.id === id)) return;
  const replaced = chat.applied.find((one) => one.id === replaces);
  if (!replaced && (replaces ?? (!insists && chat.applied.some((one) => one.once === once))))
    refuse("That card has been applied already.");
  const consequences = new Consequences(context);
  if (replaced) takeBack(consequences, replaced);
  const who = identityOf(memberWithKey(storedFight(context, fight), key));
  const before =
    consequences.creature(who).health ??
    refuse("Its hit points are not known. Type them first, as a plain number.");
  const health =
    kind === "temporary"
      ? { ...before, temp: Math.max(before.temp ?? 0, points) }
      : healthAsTyped(before, `${kind === "healing" ? "+" : "-"}${points}`);
  applyHealth(consequences, who, health);
  const lost = { current: before.current - health.current, temp: (before.temp ?? 0) - (health.temp ?? 0) };
  const applied = [
    ...chat.applied.filter((one) => one !== replaced),
    { id, blow, once, fight, member: key, points, lost },
  ];
  await consequences.commit({
    documents: { chats: withChat(chats, { ...chat, applied: applied.slice(-limits.cardsApplied) }) },
  });
};

export const undoBlow: Handler<"undoBlow"> = async (context, { fight, applied: id }) => {
  const { chats } = context.store.documents;
  const chat = chatOf(chats, campaignOfRun(context, fight));
  const undone = chat.applied.find((one) => one.id === id);
  if (!undone) return;
  const consequences = new Consequences(context);
  takeBack(consequences, undone);
  const applied = chat.applied.filter((one) => one !== undone);
  await consequences.commit({ documents: { chats: withChat(chats, { ...chat, applied }) } });
};
