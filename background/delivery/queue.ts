import { refuse } from "../../src/base/refusal";
import { plural } from "../../src/base/text";
import type { Hit } from "../../src/creatures/hit";
import type { Command } from "../../src/delivery/command";
import { givenBack } from "../../src/delivery/give-back";
import { finished, requeued } from "../../src/delivery/transitions";
import { gameRules } from "../../src/rules/games/list";
import { tabletopName } from "../../src/tabletops/lookup";
import type { Handler } from "../context";
import { route } from "../pages/games";
import { isForClipboard, postFor } from "./posts";
import { landedIn, routed } from "./routing";
import { statusesOf } from "./statuses";

// What the user does with the queue.

export const statuses: Handler<"statuses"> = (context, { ids }) => statusesOf(context, ids);

export const chatText: Handler<"chatText"> = (context, { id }) =>
  postFor(context, context.store.queue.find(id) ?? refuse("It has left the queue.")).text;

export const chooseAccount: Handler<"chooseAccount"> = async (context, { campaign: id, key }) => {
  const { store, tabs } = context;
  const account =
    tabs.accountsIn(id).find((open) => open.key === key) ?? refuse("That account has left the game.");
  await store.commit({
    documents: {
      campaigns: store.documents.campaigns.map((campaign) =>
        campaign.id === id ? { ...campaign, account } : campaign,
      ),
    },
  });
  context.nudgeTables();
};

export const copied: Handler<"copied"> = async (context, { id }) => {
  const command = context.store.queue.find(id);
  if (!command || !isForClipboard(command)) return;
  const note = `Paste it into ${tabletopName(command.campaign)}'s chat.`;
  await context.store.commit({ finished: [finished(command, { state: "copied", note }, context.now)] });
};

/** Another tabletop may throw other dice for an attack than Dicewire did. */
const thrownAnew = (hits: Hit[], { id, throws, action }: Command): Hit[] =>
  hits.map((hit) =>
    hit.id === id && throws && action.kind === "attack" && gameRules[action.game].naturalHigh === "critical"
      ? { ...hit, critical: "unknown" }
      : hit,
  );

export const send: Handler<"send"> = async (context, { id, stays }, { repeat }) => {
  const command = context.store.queue.find(id);
  if (!command || command.state === "sending") return;
  // If the first try got through, the command may be unconfirmed anew, and the user has not seen that.
  if (repeat && command.state === "unconfirmed" && command.resends > 0) return;
  const campaign = (stays && command.campaign) || (route(context, command.action) ?? command.campaign);
  await context.store.commit({
    commands: [landedIn(context, requeued(command, campaign, context.now), campaign)],
    documents:
      campaign === command.campaign ? {} : { hits: thrownAnew(context.store.documents.hits, command) },
  });
  context.nudgeTables();
};

/** One that is unconfirmed may be in the chat already, so that is sent only by its own button. */
export const sendAll: Handler<"sendAll"> = async (context) => {
  const held = context.store.queue.commands.filter(({ state }) => state === "held");
  const commands = held.map((command) =>
    routed(context, requeued(command, command.campaign, context.now), command.campaign),
  );
  await context.store.commit({ commands });
  context.nudgeTables();
};

export const discard: Handler<"discard"> = async (context, { ids }) => {
  const { store, bin, now } = context;
  const wanted = new Set(ids);
  const commands = store.queue.commands.filter(({ id, state }) => wanted.has(id) && state !== "sending");
  const [only, other] = commands;
  if (!only) return;
  await bin.put({
    text: `Discarded ${other ? plural(commands.length, "roll") : only.action.label}.`,
    commands,
  });
  // What waited behind them may go now.
  context.nudgeTables();
  await store.commit({
    finished: commands.map((command) => finished(command, { state: "discarded" }, now)),
    documents: givenBack(store.documents, commands),
  });
};
