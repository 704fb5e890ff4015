import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { campaignKey } from "../../src/delivery/campaign-key";
import { finished } from "../../src/delivery/transitions";
import { selfHostedAs, tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import { campaignsInUse, type Handler } from "../context";
import { isForClipboard } from "../posts";

// How campaigns and their hosts come and go, other than by a game's own poll.

export const addCampaign: Handler<"addCampaign"> = ({ store }, { tabletop, game, name, connection }) => {
  const id = campaignKey(tabletop, game);
  if (!tabletopOf(id)?.setup) refuse("That tabletop's campaigns appear when their game is open.");
  const { campaigns, connections } = store.documents;
  const others = connections.filter(({ campaign }) => campaign !== id);
  if (others.length >= limits.campaigns) refuse(`You can add at most ${limits.campaigns} campaigns.`);
  return store.commit({
    documents: {
      campaigns: [...campaigns.filter((campaign) => campaign.id !== id), { id, name }],
      connections: [...others, { campaign: id, details: connection }],
    },
  });
};

/** Its connection always goes. While the campaign is in use it stays listed, so that its rolls go to no other game. */
export const removeCampaign: Handler<"removeCampaign"> = (context, { id }) => {
  const { campaigns, connections } = context.store.documents;
  return context.store.commit({
    documents: {
      campaigns: campaigns.filter((campaign) => campaign.id !== id || campaignsInUse(context).has(id)),
      connections: connections.filter(({ campaign }) => campaign !== id),
    },
  });
};

export const forgetCampaign: Handler<"forgetCampaign"> = (context, request, origin) =>
  campaignsInUse(context).has(request.id)
    ? refuse("That campaign is chosen, tied to a character, or has rolls in the queue.")
    : removeCampaign(context, request, origin);

export const setHostRole: Handler<"setHostRole"> = async (context, { pattern, role }) => {
  const { hosts } = context.store.documents;
  const known = hosts.find((host) => host.pattern === pattern);
  const others = hosts.filter((host) => host !== known);
  await context.store.commit({
    documents: { hosts: role ? [...others, known ?? { pattern, role }] : others },
  });
  context.hostsChanged();
};

export const tabletopFound: Handler<"tabletopFound"> = async (context, { tabletop: role }, { pattern }) => {
  if (!selfHostedAs(role) || !pattern) refuse("This page cannot be a game.");
  const hosts = context.store.documents.hosts.map((host) =>
    host.pattern === pattern ? { pattern, role } : host,
  );
  await context.store.commit({ documents: { hosts } });
  context.hostsChanged();
};

export const copied: Handler<"copied"> = async (context, { id }) => {
  const command = context.store.queue.find(id);
  if (!command || !isForClipboard(command)) return;
  const note = `Paste it into ${tabletopName(command.campaign)}'s chat.`;
  await context.store.commit({ finished: [finished(command, { state: "copied", note }, context.now)] });
};
