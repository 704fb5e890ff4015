import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { campaignKey } from "../../src/delivery/campaign-key";
import { campaignName } from "../../src/tabletops/campaign-name";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Handler } from "../context";
import { campaignsInUse, connectionOf } from "../pages/games";
import { removeUndoably } from "./undo";

// How campaigns come and go, other than by a game's own poll.

export const addCampaign: Handler<"addCampaign"> = ({ store }, { tabletop, game, name, connection }) => {
  const key = campaignKey(tabletop, game);
  const setup = tabletopOf(key)?.setup ?? refuse("That tabletop's campaigns appear when their game is open.");
  const { campaigns, connections } = store.documents;
  // Ties and fights stay with a campaign whose address is replaced.
  const id =
    connections.find(
      ({ campaign, details }) =>
        tabletopOf(campaign) === tabletopOf(key) && setup.editing?.continues(details, connection),
    )?.campaign ?? key;
  const others = connections.filter(({ campaign }) => campaign !== id);
  if (others.length >= limits.campaigns) refuse(`You can add at most ${limits.campaigns} campaigns.`);
  const known = campaigns.find((campaign) => campaign.id === id);
  const stored = connections.find(({ campaign }) => campaign === id);
  const details = stored && setup.editing ? setup.editing.merge(stored.details, connection) : connection;
  return store.commit({
    documents: {
      campaigns: [...campaigns.filter((campaign) => campaign !== known), { ...known, id, name }],
      connections: [...others, { campaign: id, details }],
    },
  });
};

export const editCampaign: Handler<"editCampaign"> = (context, { id, connection }) => {
  const { campaigns, connections } = context.store.documents;
  const stored = connectionOf(context, id);
  if (!campaigns.some((campaign) => campaign.id === id)) refuse("That campaign has been removed.");
  const editing = tabletopOf(id)?.setup?.editing ?? refuse("That campaign has nothing to edit.");
  const edited = { ...stored, campaign: id, details: editing.merge(stored?.details, connection) };
  return context.store.commit({
    documents: {
      connections: stored ? connections.with(connections.indexOf(stored), edited) : [...connections, edited],
    },
  });
};

export const setMonsterAudience: Handler<"setMonsterAudience"> = ({ store }, { id, to }) => {
  const campaigns = store.documents.campaigns.map((campaign) =>
    campaign.id === id ? { ...campaign, monstersGoTo: to } : campaign,
  );
  return store.commit({ documents: { campaigns } });
};

/** Its connection always goes. While the campaign is in use it stays listed, so that its rolls go to no other game. */
export const removeCampaign: Handler<"removeCampaign"> = (context, { id }) => {
  const { campaigns, connections } = context.store.documents;
  return removeUndoably(context, `Removed “${campaignName(id, campaigns)}”.`, {
    campaigns: campaigns.filter((campaign) => campaign.id !== id || campaignsInUse(context).has(id)),
    connections: connections.filter(({ campaign }) => campaign !== id),
  });
};

export const forgetCampaign: Handler<"forgetCampaign"> = (context, request, origin) =>
  campaignsInUse(context).has(request.id)
    ? refuse("That campaign is chosen, tied to a character, or has rolls in the queue.")
    : removeCampaign(context, request, origin);

export const setCampaignStyle: Handler<"setCampaignStyle"> = ({ store }, { id, style }) => {
  const campaigns = store.documents.campaigns.map((campaign) =>
    campaign.id === id ? { ...campaign, style, cameOutEmpty: undefined, emptyOnPage: undefined } : campaign,
  );
  return store.commit({ documents: { campaigns } });
};
